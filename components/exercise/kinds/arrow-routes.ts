import type { Tail } from "./wiring";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Point = [x: number, y: number];

/** Where things stand on the board. */
export interface Board {
  tail: (id: string) => Box | undefined;
  objects: Box[];
  width: number;
}

const HEAD = 7;
/** Between two arrows that run side by side. */
const LANE = 7;

/** The room that this many arrows from slots need, below their object or right of all objects. */
export function roomFor(arrows: number): number {
  return 14 + arrows * LANE;
}

function share(from: number, to: number, index: number, count: number): number {
  return from + ((to - from) * (index + 1)) / (count + 1);
}

/** The two ends of each arrow from a name, which enters its object from the left. */
export function nameRoutes(tails: Tail[], board: Board): [Point, Point][] {
  const drawn = tails.filter(({ object }) => object === null);
  return drawn.flatMap((tail): [Point, Point][] => {
    const [from, to] = [board.tail(tail.id), board.objects[tail.to ?? -1]];
    if (!from || !to) return [];
    const fellows = drawn.filter((other) => other.to === tail.to);
    const y = share(to.top, to.bottom, fellows.indexOf(tail), fellows.length);
    const start: Point = [from.right, (from.top + from.bottom) / 2];
    return [[start, [to.left - HEAD, y]]];
  });
}

/**
 * The corners of each arrow from a slot. It drops below its object, runs up or down right of all
 * objects, and enters from the right. Each stretch has a lane that no other arrow uses.
 */
export function slotRoutes(tails: Tail[], board: Board): Point[][] {
  const arrows = tails.flatMap((tail) => {
    const from = board.tail(tail.id);
    const [owner, to] = [board.objects[tail.object ?? -1], board.objects[tail.to ?? -1]];
    return from && owner && to ? { from, owner, to, isUp: to.top <= owner.top } : [];
  });
  // Short arrows take the inner lanes, so that long ones go around them.
  const length = ({ owner, to }: (typeof arrows)[number]) => Math.abs(owner.top - to.top);
  arrows.sort((a, b) => length(a) - length(b) || (a.isUp ? 1 : -1) * (b.from.left - a.from.left));
  const inner = Math.max(...board.objects.map(({ right }) => right)) + 2 * HEAD;
  const lane = Math.min(LANE, (board.width - inner) / arrows.length);
  const drops: Point[] = [];

  return arrows.map((arrow, index) => {
    const { from, owner, to, isUp } = arrow;
    let x = (from.left + from.right) / 2;
    // Slots in a second row can stand right below those of the first.
    const isTaken = () => drops.some(([at, top]) => top === owner.top && Math.abs(at - x) < 4);
    while (isTaken()) x += 4;
    drops.push([x, owner.top]);
    const siblings = arrows.filter((other) => other.owner === owner);
    const toTheRight = siblings.filter(
      (other) => (other.from.left - from.left || other.from.top - from.top) > 0,
    );
    const below = owner.bottom + LANE * (toTheRight.length + 1);
    const fellows = arrows.filter((other) => other.to === to);
    const [down, up] = [fellows.filter((it) => !it.isUp), fellows.filter((it) => it.isUp)];
    const entry = isUp ? fellows.length - 1 - up.indexOf(arrow) : down.indexOf(arrow);
    const y = share(to.top, to.bottom, entry, fellows.length);
    const side = inner + lane * (index + 0.5);
    return [
      [x, from.bottom],
      [x, below],
      [side, below],
      [side, y],
      [to.right + HEAD, y],
    ];
  });
}
