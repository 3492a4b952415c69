/** What a sentence says of NumPy's arrays, where one write may show in several objects. */
import { arrayContents, arraysSharing, indexOf, ownerOf } from "./arrays";
import { findPath } from "./paths";
import { code, joined, namesIn } from "./phrases";
import { namesBoundTo, type State } from "./state";
import type { Mutation, Step, TraceObject } from "./types";

const ROOM = 40;
const MOST_TOLD = 2;

/** `arange(6).reshape(2, 3)` leaves an array that only `.base` reaches. It is named last of all. */
function inProgramsWords<Found extends { path: string }>(arrays: Found[]): Found[] {
  const named = arrays.filter(({ path }) => !path.endsWith(".base"));
  return named.length > 0 ? named : arrays;
}

/** It is called a view only if the program can reach an older array that shows its elements. */
export function newArray(before: State, after: State, made: TraceObject): string {
  const shown = code(made.array ? arrayContents(made.array, ROOM) : "…");
  const [older] = inProgramsWords(
    arraysSharing(after, made).flatMap(({ id }) => {
      const path = before.objects.has(id) && findPath(after, id);
      return path ? [{ path }] : [];
    }),
  );
  if (older) return `a view ${shown} that shares memory with ${code(older.path)}`;
  const isOld = ownerOf(made) !== made.id && before.objects.has(ownerOf(made));
  return isOld ? `a view ${shown} of an older array` : `a new array ${shown}`;
}

interface Written {
  event: Mutation;
  object: TraceObject;
  path: string;
}

/** The one element that changed, or else the whole array. */
function outcome({ event, object: { array }, path }: Written): string {
  if (!array) return code(path);
  const [only, another] = event.array?.written ?? [];
  if (!only || another || array.shape.length === 0)
    return `${code(path)} is ${code(arrayContents(array, ROOM))}`;
  return `${code(`${path}[${indexOf(array.shape, only[0]).join(", ")}]`)} is ${code(only[1])}`;
}

/** Of the events of one step on one buffer, the first tells all of them, and the others give null. */
export function arrayMutation(
  { step, before, after }: { step: Step; before: State; after: State },
  object: TraceObject,
): string | null {
  const onBuffer = step.events.flatMap((event) => {
    if (event.event !== "mutated") return [];
    const each = after.objects.get(event.object) ?? before.objects.get(event.object);
    return each?.array && ownerOf(each) === ownerOf(object) ? [{ event, object: each }] : [];
  });
  if (onBuffer[0]?.object.id !== object.id) return null;
  const reached = inProgramsWords(
    onBuffer.flatMap((each): Written[] => {
      const path = after.objects.has(each.object.id) && findPath(after, each.object.id);
      return path ? [{ ...each, path }] : [];
    }),
  ).sort((a, b) => a.object.id - b.object.id);
  const [first, second] = reached;
  if (!first) return "mutates an array that no name reaches";
  if (second) {
    const sharers = joined(reached.map(({ path }) => code(path)));
    const outcomes = joined(reached.slice(0, MOST_TOLD).map(outcome));
    return `mutates the buffer that ${sharers} share (now ${outcomes})`;
  }
  const bound = namesBoundTo(after, first.object.id);
  const which =
    bound.length > 1
      ? `that ${namesIn(after, bound, step.frame)} share`
      : `${bound.length > 0 ? "" : "at "}${code(first.path)}`;
  return `mutates the array ${which} (now ${outcome(first)})`;
}

/** An array in the words for a whole state. `refer` names another object. */
export function arrayFacts(object: TraceObject, refer: (id: number) => string): string[] {
  if (!object.array) return [];
  const isView = ownerOf(object) !== object.id;
  return [
    `is ${code(arrayContents(object.array, 2 * ROOM))}`,
    ...(isView ? [`is a view of ${refer(ownerOf(object))}`] : []),
  ];
}
