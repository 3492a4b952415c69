import type { ObjectId } from "@/engine/trace/types";
import type { Card, Link, Scene, Size } from "./types";

/** From one scene to another, both included. */
export interface Span {
  first: number;
  last: number;
}

/** An unbroken run of scenes that show an object. It keeps one place, big enough for all of them. */
export interface Stay extends Span, Size {
  /** The length of the longest chain of arrows that ever leads to it. */
  depth: number;
  incoming: Tie[];
  outgoing: Tie[];
}

/** An unbroken run of scenes in which one cell points to one object. */
export interface Tie extends Span, Pick<Link, "port" | "y"> {
  from: Stay | null;
  to: Stay;
}

export interface History {
  /** In order of appearance. */
  stays: Stay[];
  stayAt: (object: ObjectId, scene: number) => Stay;
}

/** Holders before what they hold. A cycle is broken at the arrow that leads back to its oldest member. */
function holdersFirst(stays: Stay[]): Stay[] {
  const seen = new Set<Stay>();
  const finished: Stay[] = [];
  for (const root of stays) {
    if (seen.has(root)) continue;
    seen.add(root);
    const path = [{ stay: root, next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const held = top.stay.outgoing[top.next++]?.to;
      if (!held) {
        finished.push(top.stay);
        path.pop();
      } else if (!seen.has(held)) {
        seen.add(held);
        path.push({ stay: held, next: 0 });
      }
    }
  }
  return finished.reverse();
}

function measureDepths(stays: Stay[]): void {
  const done = new Set<Stay>();
  for (const stay of holdersFirst(stays)) {
    done.add(stay);
    for (const { to } of stay.outgoing)
      if (!done.has(to)) to.depth = Math.max(to.depth, stay.depth + 1);
  }
}

export function historyOf(scenes: Scene[]): History {
  const stays: Stay[] = [];
  const byObject = new Map<ObjectId, Stay[]>();
  const stayAt = (object: ObjectId, scene: number): Stay => {
    const stay = byObject.get(object)?.findLast(({ first }) => first <= scene);
    if (!stay) throw new RangeError(`Object ${object} is not in scene ${scene}`);
    return stay;
  };

  const current = new Map<ObjectId, Stay>();
  const latestTies = new Map<Stay, Map<string, Tie>>();
  const extend = ({ object: { id }, width, height }: Card, now: number) => {
    const stay = current.get(id);
    if (stay?.last === now - 1) {
      stay.last = now;
      stay.width = Math.max(stay.width, width);
      stay.height = Math.max(stay.height, height);
      return;
    }
    const fresh = { first: now, last: now, width, height, depth: 0, incoming: [], outgoing: [] };
    stays.push(fresh);
    current.set(id, fresh);
    latestTies.set(fresh, new Map());
    byObject.set(id, [...(byObject.get(id) ?? []), fresh]);
  };

  for (const [now, { cards, links }] of scenes.entries()) {
    for (const card of cards.values()) extend(card, now);
    for (const { port, y, holder, target } of links) {
      const to = current.get(target) ?? stayAt(target, now);
      const tie = latestTies.get(to)?.get(port);
      if (tie && tie.last >= now - 1) tie.last = now;
      else {
        const from = holder === null ? null : stayAt(holder, now);
        const fresh = { first: now, last: now, port, y, from, to };
        to.incoming.push(fresh);
        from?.outgoing.push(fresh);
        latestTies.get(to)?.set(port, fresh);
      }
    }
  }
  measureDepths(stays);
  return { stays, stayAt };
}
