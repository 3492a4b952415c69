import { DRAWN, FOLLOWS, isCard, KEPT, SNAPSHOT, VIEW } from "@/engine/diagnosis/drawing";
import { isAttribute, noun } from "@/engine/trace/literal";
import { findPath } from "@/engine/trace/paths";
import { code, joined } from "@/engine/trace/phrases";
import { heldBy, labelOf, type State } from "@/engine/trace/state";
import type { ObjectId, TraceObject } from "@/engine/trace/types";
import type { Difference } from "./differences";
import { namePort, slotPort } from "./layout/ports";
import {
  both,
  describeValue,
  namePlaces,
  type Pair,
  type Place,
  sentence,
  SIDES,
  slotPlaces,
} from "./paired-places";

/**
 * What a belief's card says, and what is true instead. `places` are the words for what points to the
 * card, and `value` is what Python has in the first of them.
 */
export function cardFacts(
  { type, text = "" }: TraceObject,
  places: string[],
  value = "",
): Pair<string> {
  const who = joined(places);
  if (type === DRAWN.variable) {
    const others = places.length > 2 ? "others" : "other";
    if (places.length === 1)
      return [`${who} is tied to another place`, `${who} is tied to nothing`];
    return [
      `${who} are one variable`,
      `${who} are not tied: assigning to one leaves the ${others} alone`,
    ];
  }
  if (type === DRAWN.link) {
    const leader = code(text.slice(FOLLOWS.length));
    return [`${who} follows ${leader}`, `${who} is ${value}, and does not follow ${leader}`];
  }
  if (type === DRAWN.template)
    return [
      `each instance gets its own copy of ${who}`,
      `${who} stays in the class: an instance gets no copy`,
    ];
  if (type === DRAWN.recipe)
    return [
      `${who} is ${code(text)}, worked out at each call`,
      `${who} is worked out once, and is ${value}`,
    ];
  return [`${who} is the formula ${code(text)}`, `${who} is ${value}, and keeps no formula`];
}

/** What a belief has drawn into the first state, and what Python has in its place. */
export function drawnDifferences(...states: Pair<State>): Pair<Difference> {
  const found = both((): Difference => ({ ports: new Set(), objects: new Set(), facts: [] }));
  const say = (facts: Pair<string>) =>
    SIDES.forEach((side) => found[side].facts.push(sentence(facts[side])));
  const value = (side: 0 | 1, id: ObjectId | undefined): string => {
    const object = states[side].objects.get(id ?? -1);
    return object ? describeValue(states[side], object) : "not there";
  };
  const cards = new Map<TraceObject, Place[]>();
  const seen = new Set<ObjectId>();

  function tellKept(place: Place, holder: TraceObject, other: TraceObject): void {
    holder.slots?.forEach((slot, index) => {
      if (!isAttribute(slot) || !slot.label.startsWith(KEPT)) return;
      const name = slot.label.slice(KEPT.length);
      found[0].ports.add(slotPort(holder.id, index));
      const cell = other.slots?.findIndex((each) => labelOf(each) === name);
      const isGlobal = cell === undefined || cell < 0;
      found[1].ports.add(isGlobal ? namePort({ frame: 0, name }) : slotPort(other.id, cell));
      say([
        `${place.phrase} keeps its own ${code(name)}, which is ${value(0, slot.value)}`,
        `${place.phrase} keeps no value of ${code(name)}: it looks the name up when it runs`,
      ]);
    });
  }

  function tellView(place: Place, part: TraceObject, other: TraceObject): void {
    part.slots?.forEach((slot, index) => {
      if (!isAttribute(slot) || slot.label !== VIEW) return;
      const whole = findPath(states[0], slot.value);
      found[0].ports.add(slotPort(part.id, part.array ? "base" : index));
      found[1].objects.add(other.id);
      say([
        `${place.phrase} is a view of ${whole ? code(whole) : "its original"}`,
        `${place.phrase} is a new ${noun(other)}, with ${other.array ? "elements" : "slots"} of its own`,
      ]);
    });
  }

  const places = namePlaces(states);
  for (const place of places) {
    const [left, right] = both((side) => states[side].objects.get(place.ids[side] ?? -1));
    if (left && isCard(left)) {
      cards.set(left, [...(cards.get(left) ?? []), place]);
      places.push({ ...place, ids: [heldBy(left)[0], place.ids[1]] });
    } else if (left && right && left.type === right.type && !seen.has(left.id)) {
      seen.add(left.id);
      if (left.shape === "function") tellKept(place, left, right);
      else tellView(place, left, right);
      places.push(...slotPlaces(states, place, [left, right]));
    }
  }
  for (const [card, holders] of cards) {
    found[0].objects.add(card.id);
    for (const side of SIDES) holders.forEach(({ ports }) => found[side].ports.add(ports[side]));
    const phrases = holders.map(({ phrase }) => phrase);
    say(cardFacts(card, phrases, value(1, holders[0]?.ids[1])));
  }
  for (const { id: frame, names } of states[0].frames) {
    for (const [name, copy] of [...names].filter(([each]) => each.startsWith(SNAPSHOT))) {
      const source = code(name.slice(SNAPSHOT.length, -1));
      found[0].ports.add(namePort({ frame, name }));
      found[0].objects.add(copy);
      say([`the loop goes through a copy of ${source}`, `the loop goes through ${source} itself`]);
    }
  }
  return found;
}
