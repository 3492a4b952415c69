import { arraysSharing } from "@/engine/trace/arrays";
import { literal, noun } from "@/engine/trace/literal";
import { findPath, slotPath } from "@/engine/trace/paths";
import { code, joined, nameIn } from "@/engine/trace/phrases";
import { namesBoundTo, slotValue, type State } from "@/engine/trace/state";
import type { ObjectId } from "@/engine/trace/types";

const MOST_HOLDERS = 30;

/** Every way to write an object in one step: by a name, or by a slot of what holds it. */
export function describeAliases(state: State, id: ObjectId): string | null {
  const object = state.objects.get(id);
  if (!object) return null;
  const here = state.frames.at(-1)?.id ?? 0;
  const holders = [...state.objects.values()].filter(({ slots }) =>
    slots?.some((slot) => slotValue(slot) === id),
  );
  const slots = holders.slice(0, MOST_HOLDERS).flatMap((holder) => {
    const path = findPath(state, holder.id);
    return (holder.slots ?? []).flatMap((slot, index) =>
      path && slotValue(slot) === id ? (slotPath(state, path, holder, slot, index) ?? []) : [],
    );
  });
  const ways = [
    ...namesBoundTo(state, id).map((name) => nameIn(state, name, here)),
    ...slots.map(code),
  ];
  const what = object.shape === "atom" ? `object, ${code(literal(state, id))}` : noun(object);
  const sharing = arraysSharing(state, object).flatMap(({ id }) => findPath(state, id) ?? []);
  const memory = sharing.length > 0 ? ` It shares memory with ${joined(sharing.map(code))}.` : "";
  if (ways.length === 0) return `No name is bound to this ${what}.${memory}`;
  return ways.length === 1
    ? `This ${what}${object.shape === "atom" ? "," : ""} is ${ways[0]}, and has no alias.${memory}`
    : `One ${what}: ${joined(ways)}.${memory}`;
}
