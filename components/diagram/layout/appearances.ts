import type { ObjectId } from "@/engine/trace/types";
import type { Card, Link, Scene, Size } from "./types";

/** From one scene to another, both included. */
export interface Span {
  first: number;
  last: number;
}

/** An unbroken run of scenes that show an object. It keeps one place, big enough for all of them. */
export interface Appearance extends Span, Size {
  /** The length of the longest chain of arrows that ever leads to it. */
  depth: number;
  incoming: Tie[];
  outgoing: Tie[];
}

/** An unbroken run of scenes in which one cell points to one object. */
export interface Tie extends Span, Pick<Link, "port" | "y"> {
  from: Appearance | null;
  to: Appearance;
}

export interface History {
  /** In order of appearance. */
  appearances: Appearance[];
  appearanceAt: (object: ObjectId, scene: number) => Appearance;
}

/** Holders before what they hold. A cycle is broken at the arrow that leads back to its oldest member. */
function holdersFirst(appearances: Appearance[]): Appearance[] {
  const seen = new Set<Appearance>();
  const finished: Appearance[] = [];
  for (const root of appearances) {
    if (seen.has(root)) continue;
    seen.add(root);
    const path = [{ appearance: root, next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const held = top.appearance.outgoing[top.next++]?.to;
      if (!held) {
        finished.push(top.appearance);
        path.pop();
      } else if (!seen.has(held)) {
        seen.add(held);
        path.push({ appearance: held, next: 0 });
      }
    }
  }
  return finished.reverse();
}

function measureDepths(appearances: Appearance[]): void {
  const done = new Set<Appearance>();
  for (const appearance of holdersFirst(appearances)) {
    done.add(appearance);
    for (const { to } of appearance.outgoing)
      if (!done.has(to)) to.depth = Math.max(to.depth, appearance.depth + 1);
  }
}

export function historyOf(scenes: Scene[]): History {
  const appearances: Appearance[] = [];
  const byObject = new Map<ObjectId, Appearance[]>();
  const appearanceAt = (object: ObjectId, scene: number): Appearance => {
    const appearance = byObject.get(object)?.findLast(({ first }) => first <= scene);
    if (!appearance) throw new RangeError(`Object ${object} is not in scene ${scene}`);
    return appearance;
  };

  const current = new Map<ObjectId, Appearance>();
  const latestTies = new Map<Appearance, Map<string, Tie>>();
  const extend = ({ object: { id }, width, height }: Card, now: number) => {
    const appearance = current.get(id);
    if (appearance?.last === now - 1) {
      appearance.last = now;
      appearance.width = Math.max(appearance.width, width);
      appearance.height = Math.max(appearance.height, height);
      return;
    }
    const fresh = { first: now, last: now, width, height, depth: 0, incoming: [], outgoing: [] };
    appearances.push(fresh);
    current.set(id, fresh);
    latestTies.set(fresh, new Map());
    byObject.set(id, [...(byObject.get(id) ?? []), fresh]);
  };

  for (const [now, { cards, links }] of scenes.entries()) {
    for (const card of cards.values()) extend(card, now);
    for (const { port, y, holder, target } of links) {
      const to = current.get(target) ?? appearanceAt(target, now);
      const tie = latestTies.get(to)?.get(port);
      if (tie && tie.last >= now - 1) tie.last = now;
      else {
        const from = holder === null ? null : appearanceAt(holder, now);
        const fresh = { first: now, last: now, port, y, from, to };
        to.incoming.push(fresh);
        from?.outgoing.push(fresh);
        latestTies.get(to)?.set(port, fresh);
      }
    }
  }
  measureDepths(appearances);
  return { appearances, appearanceAt };
}
