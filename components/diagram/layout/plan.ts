import { type Appearance, lengthOf, type Span } from "./appearances";
import { PITCH, type Room, roomFor, snap, snapUp } from "./boxes";
import { type Hold, layersOf, type Node } from "./layers";
import { Shelf } from "./shelf";
import type { Block, Member } from "./structures/block";
import { structuresOf } from "./structures/structures";
import type { Scene, Size } from "./types";

/** Shrinking a picture this far reads better than folding it. */
const TOLERATED_SCALE = 0.8;
/** Below this the text is too small to read, and the picture scrolls. */
export const SMALLEST_SCALE = 0.72;
export const LARGEST_SCALE = 1.15;
/** Around a card, with room for one arrow to pass. */
const CLEARANCE = 2 * PITCH;
/** Below a card's top, where an arrow would best arrive. */
const DOOR = 2 * PITCH;
const MOST_AIR = 4;
const MANY_NAMES = 6;
const INDENT = 2 * PITCH;
/** Cards of one depth are lined up, if that moves them no further than this. */
const ALIGNMENT = 8 * PITCH;
/** A line of cards that each stand under the last starts again at the top after so many. */
const LONGEST_FOLD = 30;

/** Where everything stands for the whole trace. */
export interface Plan extends Size {
  frameWidth: number;
  places: Map<Appearance, Member & { block: Block }>;
}

/** Between a box and what it points to: wider for more arrows, since each needs its own track. */
function channel(arrows: number, { terse }: Room, air = 0): number {
  const tracks = Math.min(Math.max(0, arrows - 1), terse ? 3 : 7);
  return ((terse ? 3 : 4) + tracks + air) * PITCH;
}

function most<Item>(items: Iterable<Item>, measure: (item: Item) => number): number {
  let largest = 0;
  for (const item of items) largest = Math.max(largest, measure(item));
  return largest;
}

function fanOut({ appearance }: Member): number {
  return most(appearance.cards, ({ links }) => links.length);
}

/** The hold that a block stands level with: a slot before a name, and the one that lasts longest. */
function anchorOf({ incoming }: Node): Hold | undefined {
  const held = incoming.filter(({ from }) => from);
  return (held.length > 0 ? held : incoming).reduce<Hold | undefined>(
    (best, hold) => (best && lengthOf(best.tie) >= lengthOf(hold.tie) ? best : hold),
    undefined,
  );
}

/** Sets each `x`, to the right of all holders. Returns the blocks that go under their holder instead. */
function placeAcross(
  layers: Node[][],
  start: number,
  limit: number,
  room: Room,
  air = 0,
): Set<Node> {
  const folded = new Set<Node>();
  const channels = new Map<Member, number>();
  const after = ({ from }: Hold) => {
    if (!from) return start;
    if (!channels.has(from.member))
      channels.set(from.member, channel(fanOut(from.member), room, air));
    return from.node.x + from.node.block.width + (channels.get(from.member) ?? 0);
  };
  for (const layer of layers) {
    for (const node of layer) {
      const { width, kind } = node.block;
      const holder = anchorOf(node)?.from;
      const furthest = snap(limit - width);
      node.x = Math.max(start, most(node.incoming, after));
      const hangs = holder && ["chain", "tree"].includes(holder.node.block.kind);
      if (holder && (hangs || node.x > furthest)) {
        folded.add(node);
        node.x = Math.max(
          start,
          Math.min(furthest, holder.node.x + (hangs ? holder.member.x : INDENT)),
        );
      }
      // A grid cannot fold, so one that is too wide goes under the frames.
      if (kind === "grid" && node.x > furthest + CLEARANCE)
        node.x = Math.max(2 * CLEARANCE, furthest);
    }
    const beside = layer.filter((node) => !folded.has(node));
    const edge = most(beside, ({ x }) => x);
    for (const node of beside)
      if (edge - node.x <= ALIGNMENT && edge + node.block.width <= limit) node.x = edge;
  }
  return folded;
}

/**
 * Sets each `y`. A layered drawing (Sugiyama, Tagawa and Toda) with time as a further dimension:
 * depth by depth, each block goes level with what points to it, or as little lower as it can.
 * An arrow that passes a depth keeps a lane free in the same way.
 */
function placeDown(
  layers: Node[][],
  folded: Set<Node>,
  frames: { width: number; bottom: (span: Span) => number },
): void {
  const shelf = new Shelf();
  const lanes = new Map<Hold, number>();
  const levelOf = (hold: Hold | undefined) =>
    hold
      ? (lanes.get(hold) ?? hold.tie.y + (hold.from ? hold.from.node.y + hold.from.member.y : 0))
      : Infinity;
  const under = new Map<Node, Node[]>();
  const passing = layers.map((): Hold[] => []);
  for (const node of layers.flat()) {
    const anchor = anchorOf(node);
    if (anchor?.from && folded.has(node))
      under.set(anchor.from.node, [...(under.get(anchor.from.node) ?? []), node]);
    for (const hold of folded.has(node) ? [] : node.incoming) {
      const depth = (hold.from?.node.depth ?? -1) + 1;
      if (depth < node.depth && lengthOf(hold.tie) >= lengthOf(node.block) / 2)
        passing[depth]?.push(hold);
    }
  }

  function place(root: Node, level: number): void {
    const waiting = [{ node: root, wanted: level, folds: 0 }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { node, wanted, folds } = next;
      const { first, last, width, height, kind } = node.block;
      const top = Math.max(
        wanted,
        node.x < frames.width ? frames.bottom(node.block) + CLEARANCE : CLEARANCE,
      );
      const margin =
        kind === "chain" || kind === "tree"
          ? 2 * CLEARANCE
          : CLEARANCE + (folded.has(node) || under.has(node) ? PITCH : 0);
      node.y = shelf.book(
        { first, last, left: node.x, right: node.x + width + CLEARANCE, height: height + margin },
        top,
      );
      const below = (under.get(node) ?? []).sort(
        (a, b) => (anchorOf(b)?.tie.y ?? 0) - (anchorOf(a)?.tie.y ?? 0),
      );
      for (const each of below)
        waiting.push({ node: each, wanted: folds < LONGEST_FOLD ? node.y : 0, folds: folds + 1 });
    }
  }

  function keepLane(hold: Hold, level: number): void {
    const { tie, from, to } = hold;
    const left = from ? from.node.x + from.node.block.width + CLEARANCE : frames.width;
    lanes.set(
      hold,
      shelf.book({ first: tie.first, last: tie.last, left, right: to.x, height: PITCH }, level),
    );
  }

  for (const [depth, layer] of layers.entries()) {
    const blocks = layer
      .filter((node) => !folded.has(node))
      .map((node) => {
        const level = snap(levelOf(anchorOf(node)));
        // What nothing points to comes last, and takes the first gap.
        return { level, settle: () => place(node, level === Infinity ? 0 : level - DOOR) };
      });
    const arrows = (passing[depth] ?? []).map((hold) => {
      const level = snap(levelOf(hold));
      return { level, settle: () => keepLane(hold, level) };
    });
    for (const { settle } of [...arrows, ...blocks].sort((a, b) => a.level - b.level)) settle();
  }
}

export function planOf(appearances: Appearance[], scenes: Scene[], width: number): Plan {
  const room = roomFor(width);
  const frameWidth = most(scenes, ({ frames }) => most(frames, (frame) => frame.width));
  const bottoms = scenes.map(({ frames }) => most(frames, ({ y, height }) => y + height));
  const names = most(
    scenes,
    ({ links }) =>
      new Set(links.flatMap(({ holder, target }) => (holder === null ? target : []))).size,
  );
  const limit = snap(width / TOLERATED_SCALE) - CLEARANCE;
  // On a phone, many names get their tracks only if the widest card still fits.
  const slack = limit - frameWidth - CLEARANCE - most(appearances, (each) => each.width);
  const wanted = names > MANY_NAMES ? Math.min(snap(slack), (names + 2) * PITCH, 10 * PITCH) : 0;
  const start = frameWidth + Math.max(channel(names, room), wanted);

  const layers = layersOf(structuresOf(appearances, { room, beside: limit - start, whole: limit }));
  const folded = placeAcross(layers, start, limit, room);
  // Room that is left over widens the channels.
  const spare = width / LARGEST_SCALE - most(layers.flat(), ({ x, block }) => x + block.width);
  const air = Math.min(MOST_AIR, Math.floor(spare / PITCH / (layers.length + 1)));
  if (air > 0 && folded.size === 0) placeAcross(layers, start + air * PITCH, limit, room, air);
  const bottom = ({ first, last }: Span) => most(bottoms.slice(first, last + 1), (y) => y);
  placeDown(layers, folded, { width: start, bottom });

  const places = new Map<Appearance, Member & { block: Block }>();
  for (const { block, x, y } of layers.flat())
    for (const member of block.members)
      places.set(member.appearance, { ...member, block, x: x + member.x, y: y + member.y });
  // An arrow that leads down or back leaves by the right, and needs room there to turn.
  const rightOf = (place: Member) => {
    const turns = place.appearance.outgoing.some(
      ({ to }) => (places.get(to)?.x ?? 0) < place.x + place.width,
    );
    return (
      place.x + place.width + (turns ? Math.min(fanOut(place) + 1, room.terse ? 3 : 6) * PITCH : 0)
    );
  };
  return {
    frameWidth,
    places,
    width: snapUp(Math.max(frameWidth, most(places.values(), rightOf))),
    height: Math.max(
      most(bottoms, (y) => y),
      most(places.values(), ({ y, height }) => y + height),
    ),
  };
}
