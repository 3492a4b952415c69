import { divergenceFinder } from "@/engine/diagnosis/divergence";
import type { Divergence, Hypothesis } from "@/engine/diagnosis/types";
import type { Engine } from "@/engine/engine";
import type { JobOptions } from "@/engine/types";
import type { Keyed } from "./kinds/kind";
import { traceWithoutRecords, withAskedParts } from "./kinds/scaffold";

/** Finds where a hypothesis parts from Python in an exercise. Its lines are those of `script`. */
export function divergencesIn(
  engine: Engine,
  { source, scaffold }: Keyed,
  job: JobOptions = {},
): (hypothesis: Hypothesis) => Promise<Divergence | null> {
  const find = divergenceFinder(
    engine,
    source,
    { ...job, rewrite: scaffold ?? undefined },
    scaffold ? withAskedParts : undefined,
  );
  const shown = (side: Divergence["actual"]) => ({
    ...side,
    trace: traceWithoutRecords(side.trace),
  });
  return async (hypothesis) => {
    const found = await find(hypothesis);
    if (!found || !scaffold) return found;
    return { ...found, pictured: shown(found.pictured), actual: shown(found.actual) };
  };
}
