import { isCard, KEPT, VIEW } from "@/engine/diagnosis/drawing";
import { arraysSharing } from "@/engine/trace/arrays";
import { literal, noun } from "@/engine/trace/literal";
import { findPath, slotPath } from "@/engine/trace/paths";
import { code, indefinite, joined, nameIn } from "@/engine/trace/phrases";
import {
  heldBy,
  isTemporary,
  labelOf,
  namesBoundTo,
  slotValue,
  type State,
} from "@/engine/trace/state";
import type { ObjectId, Slot, TraceObject } from "@/engine/trace/types";
import { cardFacts } from "./drawn-differences";
import { sentence } from "./paired-places";

const MOST_HOLDERS = 30;

/** The state without the cards and slots that a belief has drawn into it, except the card `kept`. */
function withoutDrawing(state: State, kept: ObjectId): State {
  const isDropped = (object: TraceObject) => isCard(object) && object.id !== kept;
  const through = (id: ObjectId): ObjectId => {
    const object = state.objects.get(id);
    return object && isDropped(object) ? (heldBy(object)[0] ?? id) : id;
  };
  const plainSlot = (slot: Slot): Slot[] => {
    if (typeof slot === "number") return [through(slot)];
    const label = labelOf(slot);
    return label === VIEW || label?.startsWith(KEPT)
      ? []
      : [{ ...slot, value: through(slot.value) }];
  };
  const objects = [...state.objects.values()].filter((object) => !isDropped(object));
  return {
    ...state,
    frames: state.frames.map((frame) => ({
      ...frame,
      names: new Map([...frame.names].map(([name, id]) => [name, through(id)])),
    })),
    objects: new Map(
      objects.map((object) => [object.id, { ...object, slots: object.slots?.flatMap(plainSlot) }]),
    ),
  };
}

/** The expressions for the slots in which `holder` has an object. */
function slotPaths(state: State, holder: TraceObject, id: ObjectId): string[] {
  const path = findPath(state, holder.id);
  return (holder.slots ?? []).flatMap((slot, index) =>
    path && slotValue(slot) === id ? (slotPath(state, path, holder, slot, index) ?? []) : [],
  );
}

function holderPhrase(state: State, holder: TraceObject): string {
  const path = findPath(state, holder.id);
  return path ? `the ${noun(holder)} ${code(path)}` : indefinite(noun(holder));
}

/** Every way to write an object in one step, by a name or by a slot, and what else holds it. */
export function describeAliases(drawn: State, id: ObjectId): string | null {
  const state = withoutDrawing(drawn, id);
  const object = state.objects.get(id);
  if (!object) return null;
  const here = state.frames.at(-1)?.id ?? 0;
  const holders = [...state.objects.values()]
    .filter((holder) => heldBy(holder).includes(id))
    .slice(0, MOST_HOLDERS)
    .map((holder) => ({ holder, paths: slotPaths(state, holder, id) }));
  const names = namesBoundTo(state, id).filter(({ name }) => !isTemporary(name));
  const ways = [
    ...names.map((name) => nameIn(state, name, here)),
    ...holders.flatMap(({ paths }) => paths.map(code)),
  ];
  // No expression gives what a default, a closure, a set or a dict's key holds.
  const others = holders.flatMap(({ holder, paths }) => (paths.length > 0 ? [] : holder));
  const otherPhrases = [...new Set(others.map((holder) => holderPhrase(state, holder)))];
  if (isCard(object)) {
    const places = [...ways, ...otherPhrases.map((phrase) => `a value in ${phrase}`)];
    return places.length > 0 ? sentence(cardFacts(object, places)[0]) : null;
  }

  const isAtom = object.shape === "atom";
  const what = isAtom ? `object, ${code(literal(state, id))}` : noun(object);
  const sharing = arraysSharing(state, object).flatMap(({ id }) => findPath(state, id) ?? []);
  const alone = others.length > 0 ? "" : ", and has no alias";
  return [
    ways.length === 0 && `No name is bound to this ${what}.`,
    ways.length === 1 && `This ${what}${isAtom ? "," : ""} is ${ways[0]}${alone}.`,
    ways.length > 1 && `One ${what}: ${joined(ways)}.`,
    others.length > 0 && `It is ${ways.length > 0 ? "also " : ""}held by ${joined(otherPhrases)}.`,
    sharing.length > 0 && `It shares memory with ${joined(sharing.map(code))}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
