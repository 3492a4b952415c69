import { arrayFacts } from "./array-clause";
import { clip, literal, noun } from "./literal";
import { code } from "./phrases";
import { MODULE_FRAME, type State } from "./state";
import type { ObjectId, Slot, TraceObject } from "./types";

const MOST_FRAMES = 12;
const MOST_OBJECTS = 60;
const MOST_SLOTS = 20;

export interface Passage {
  heading: string;
  /** Backticks mark code. */
  lines: string[];
}

/** A state in words. Objects are numbered in reading order, so that one number means one object. */
export function describeState(state: State): Passage[] {
  const numbered = new Map<TraceObject, string>();
  const refer = (id: ObjectId): string => {
    const object = state.objects.get(id);
    if (!object || object.shape === "atom") return code(literal(state, id));
    const label = numbered.get(object) ?? `${noun(object)} #${numbered.size + 1}`;
    numbered.set(object, label);
    return label;
  };
  const slotText = (slot: Slot): string => {
    if (typeof slot === "number") return refer(slot);
    return "key" in slot
      ? `${refer(slot.key)} maps to ${refer(slot.value)}`
      : `${code(slot.label)} is ${refer(slot.value)}`;
  };

  const skipped = Math.max(0, state.frames.length - MOST_FRAMES);
  const passages = state.frames.toSpliced(1, skipped).map(({ id, name, names }) => {
    const lines = [...names].map(
      ([bound, object]) => `${code(bound)} is bound to ${refer(object)}.`,
    );
    return {
      heading: id === MODULE_FRAME ? "Global names" : `Names in the call of ${name}`,
      lines: lines.length > 0 ? lines : ["None yet."],
    };
  });
  if (skipped > 0)
    passages.splice(1, 0, {
      heading: "Further calls",
      lines: [`${skipped} ${skipped > 1 ? "are" : "is"} left out.`],
    });

  const lines: string[] = [];
  for (const [object, label] of numbered) {
    const { id, text, slots = [], elided = 0, position, shape } = object;
    if (lines.length === MOST_OBJECTS) {
      lines.push("More objects are left out.");
      break;
    }
    if (object.array) {
      lines.push(`The ${label} ${arrayFacts(object, refer).join(" and ")}.`);
      continue;
    }
    const more = elided + Math.max(0, slots.length - MOST_SLOTS);
    const held = [
      ...slots.slice(0, MOST_SLOTS).map(slotText),
      ...(more > 0 ? [`and ${more} more`] : []),
    ];
    const facts = [
      text && `is ${code(clip(text, 80))}`,
      position !== undefined && `gives index ${position} next`,
      held.length > 0 && `holds: ${held.join(", ")}`,
    ].filter(Boolean);
    lines.push(
      `The ${label} ${facts.join(" and ") || (shape === "opaque" ? "is not shown" : "is empty")}.`,
    );
    for (const loop of state.loops.filter(({ object, position }) => object === id && position >= 0))
      lines.push(`The loop at line ${loop.line} takes index ${loop.position} of it next.`);
  }
  return lines.length > 0 ? [...passages, { heading: "Objects", lines }] : passages;
}
