import { EXCEPTION } from "@/engine/diagnosis/drawing";
import { isCollection, isDefault, literal, noun } from "@/engine/trace/literal";
import { slotPath } from "@/engine/trace/paths";
import { code, indefinite } from "@/engine/trace/phrases";
import { isTemporary, labelOf, slotValue, type State } from "@/engine/trace/state";
import type { ObjectId, Slot, TraceObject } from "@/engine/trace/types";
import { isResult } from "./layout/lingering";
import { namePort, slotPort } from "./layout/ports";

export type Pair<T> = [T, T];

/** The same place in both states: a name, or a slot reached by the same way. */
export interface Place {
  /** Given for a name. */
  name?: string;
  /** The expression that gives it, if Python has one. */
  path: string | null;
  /** What a sentence calls it. */
  phrase: string;
  /** What comes before its value in a sentence, if not the phrase and "is". */
  says?: string;
  /** The sentence for a side that lacks it. */
  absent: string;
  ports: Pair<string>;
  ids: Pair<ObjectId | undefined>;
}

export const SIDES = [0, 1] as const;

export function both<T>(make: (side: 0 | 1) => T): Pair<T> {
  return [make(0), make(1)];
}

/** A name says whose it is only if a frame at another depth has one like it. */
function wordsForName(
  states: Pair<State>,
  depth: number,
  name: string,
): Pick<Place, "phrase" | "absent"> {
  const hasSameName = states.some(({ frames }) =>
    frames.some(({ names }, at) => at !== depth && names.has(name)),
  );
  if (!hasSameName) return { phrase: code(name), absent: `There is no ${code(name)}.` };
  const isOuter = depth < states[0].frames.length - 1;
  const which = `${depth === 0 ? "global" : isOuter ? "outer" : "local"} ${code(name)}`;
  return { phrase: `the ${which}`, absent: `There is no ${which}.` };
}

/** A call's result, or a temporary that is named after its expression. */
function temporaryPlace(
  name: string,
  within = "",
): Pick<Place, "path" | "phrase" | "says" | "absent"> {
  if (isResult(name)) {
    const call = within === "<lambda>" ? "the lambda" : code(within);
    const says = `${call} ${name.slice(1, -1)}`;
    return {
      path: null,
      phrase: `what ${says}`,
      says,
      absent: sentence(`${call} gives no result here`),
    };
  }
  if (name === EXCEPTION)
    return {
      path: null,
      phrase: "the exception",
      says: "the line raises",
      absent: "The line raises nothing.",
    };
  const phrase = code(name.slice(1, -1));
  return { path: null, phrase, absent: `There is no ${phrase}.` };
}

/** For a slot that no expression gives. */
function describeSlot({ phrase }: Place, holder: TraceObject, slot: Slot): string {
  if (holder.shape === "cell") return phrase;
  const label = labelOf(slot);
  if (label === null) {
    if (holder.shape === "function") return `a result that ${phrase} keeps`;
    if (holder.shape === "mapping") return `a value in ${phrase}`;
    return isCollection(holder) ? `an element of ${phrase}` : `something that ${phrase} holds`;
  }
  if (isDefault(holder, slot)) return `the default of ${code(label)}`;
  if (holder.shape === "view" || holder.shape === "iterator") return `what ${phrase} reads`;
  return `${code(label)} in ${phrase}`;
}

export function namePlaces(states: Pair<State>): Place[] {
  return states[0].frames.flatMap((_, depth) => {
    const frames = both((side) => states[side].frames[depth]);
    if (frames[0]?.name !== frames[1]?.name) return [];
    const names = new Set(frames.flatMap((frame) => [...(frame?.names.keys() ?? [])]));
    return [...names].map((name) => ({
      name,
      ...(isTemporary(name)
        ? temporaryPlace(name, frames[0]?.name)
        : { path: name, ...wordsForName(states, depth, name) }),
      ports: both((side) => namePort({ frame: frames[side]?.id ?? 0, name })),
      ids: both((side) => frames[side]?.names.get(name)),
    }));
  });
}

export function slotPlaces(states: Pair<State>, outer: Place, holders: Pair<TraceObject>): Place[] {
  const places = new Map<string, Place>();
  for (const side of SIDES) {
    const [state, holder] = [states[side], holders[side]];
    const keyOf = (slot: Slot, index: number) => {
      if (typeof slot !== "number")
        return "key" in slot ? literal(state, slot.key, 200) : slot.label;
      return holder.shape === "set" ? literal(state, slot, 200) : String(index);
    };
    holder.slots?.forEach((slot, index) => {
      const key = keyOf(slot, index);
      const path = outer.path && slotPath(state, outer.path, holder, slot, index);
      const phrase = path ? code(path) : describeSlot(outer, holder, slot);
      const place = places.get(key) ?? {
        path,
        phrase,
        // An attribute that an instance lacks may still be found in its class.
        absent:
          holder.shape === "instance"
            ? sentence(`${outer.phrase} has no ${code(key)} of its own`)
            : path
              ? `There is no ${phrase}.`
              : sentence(`${phrase} is missing`),
        ports: ["", ""],
        ids: [undefined, undefined],
      };
      place.ports[side] = slotPort(holder.id, index);
      place.ids[side] = slotValue(slot);
      places.set(key, place);
    });
  }
  return [...places.values()];
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

export function describeValue(state: State, object: TraceObject): string {
  const shown = literal(state, object.id);
  if (!shown.startsWith("<")) return code(shown);
  const kind = indefinite(noun(object));
  if (object.text === "not started") return `${kind} that has computed nothing yet`;
  const [source] = object.position === undefined ? [] : (object.slots ?? []);
  if (source === undefined) return kind;
  const at = object.position ? `, at index ${object.position}` : "";
  return `${kind} over ${code(literal(state, slotValue(source)))}${at}`;
}
