import { isDeepStrictEqual } from "node:util";
import { unfold } from "../trace/inside";
import { eachState, heldBy, replay, type State } from "../trace/state";
import type { Trace } from "../trace/types";

function summary({ frames, objects, output }: State): unknown {
  const contents = [...objects.values()].map(
    ({ id, text = "", slots = [], elided = 0, array }) =>
      [id, { text, slots, elided, array }] as const,
  );
  return { frames, output, objects: new Map(contents) };
}

/** The moments of a trace with parts that hold a missing object, or end a step in another state. */
export function unfoldingFaults(trace: Trace): string[] {
  const { trace: unfolded, moments } = unfold(trace);
  const stateAfter = replay(trace);
  const faults = inconsistencies(unfolded).filter((fault) => fault.endsWith("missing"));
  for (const [state, index] of eachState(unfolded)) {
    const { step = 0, isEnd } = moments[index] ?? {};
    if (isEnd && !isDeepStrictEqual(summary(state), summary(stateAfter(step))))
      faults.push(`step ${step} ends otherwise`);
  }
  return moments.filter(({ isEnd }) => isEnd).length === trace.steps.length
    ? faults
    : [...faults, "not every step ends once"];
}

/** Ids that are created twice, or that a name or a slot holds while they do not exist. */
export function inconsistencies(trace: Trace): string[] {
  const problems: string[] = [];
  const created = new Set<number>();
  for (const [{ frames, objects }, index] of eachState(trace)) {
    for (const event of trace.steps[index]?.events ?? []) {
      if (event.event !== "created") continue;
      if (created.has(event.object.id)) problems.push(`step ${index}: ${event.object.id} again`);
      created.add(event.object.id);
    }
    const held = [
      ...frames.flatMap(({ names }) => [...names.values()]),
      ...[...objects.values()].flatMap(heldBy),
    ];
    for (const id of held) if (!objects.has(id)) problems.push(`step ${index}: ${id} is missing`);
  }
  return problems;
}
