import type { ObjectId } from "@/engine/trace/types";
import type { Card, Link, Scene, Size } from "./types";

/** From one scene to another, both included. */
export interface Span {
  first: number;
  last: number;
}

export function overlap(a: Span, b: Span): boolean {
  return a.first <= b.last && b.first <= a.last;
}

export function lengthOf({ first, last }: Span): number {
  return last - first + 1;
}

/** An unbroken run of scenes that show an object. It keeps one place, big enough for all of them. */
export interface Appearance extends Span, Size {
  object: Card["object"];
  /** Each card that it has in that time. */
  cards: Card[];
  incoming: Tie[];
  outgoing: Tie[];
}

/** An unbroken run of scenes in which one cell points to one object. */
export interface Tie extends Span, Pick<Link, "key" | "y"> {
  /** The label of the slot. Empty for a name. */
  label: string;
  from: Appearance | null;
  to: Appearance;
}

export interface History {
  /** In order of appearance. */
  appearances: Appearance[];
  appearanceAt: (object: ObjectId, scene: number) => Appearance;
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
  const extend = (card: Card, now: number) => {
    const { object, width, height } = card;
    const { id } = object;
    const appearance = current.get(id);
    if (appearance?.last === now - 1) {
      appearance.last = now;
      if (appearance.cards.at(-1) !== card) appearance.cards.push(card);
      appearance.width = Math.max(appearance.width, width);
      appearance.height = Math.max(appearance.height, height);
      return;
    }
    const fresh = {
      first: now,
      last: now,
      width,
      height,
      object,
      cards: [card],
      incoming: [],
      outgoing: [],
    };
    appearances.push(fresh);
    current.set(id, fresh);
    latestTies.set(fresh, new Map());
    byObject.set(id, [...(byObject.get(id) ?? []), fresh]);
  };

  for (const [now, { cards, links }] of scenes.entries()) {
    for (const card of cards.values()) extend(card, now);
    for (const { port, key, y, holder, target } of links) {
      const to = current.get(target) ?? appearanceAt(target, now);
      const tie = latestTies.get(to)?.get(port);
      if (tie && tie.last >= now - 1) tie.last = now;
      else {
        const from = holder === null ? null : appearanceAt(holder, now);
        const label = from?.cards.at(-1)?.cells.find((cell) => cell.key === key)?.label ?? "";
        const fresh = { first: now, last: now, key, label, y, from, to };
        to.incoming.push(fresh);
        from?.outgoing.push(fresh);
        latestTies.get(to)?.set(port, fresh);
      }
    }
  }
  return { appearances, appearanceAt };
}
