import { eachState, heldBy } from "../trace/state";
import type { Trace } from "../trace/types";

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
