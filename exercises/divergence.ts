import { findDivergence } from "@/engine/diagnosis/divergence";
import type { Divergence, Hypothesis } from "@/engine/diagnosis/types";
import type { Engine } from "@/engine/engine";
import type { JobOptions } from "@/engine/types";
import { traceWithoutRecords } from "./kinds/scaffold";
import type { Prepared } from "./prepare";

/** Where a hypothesis parts from Python in an exercise. Its lines are those of `prepared.script`. */
export async function divergenceOf(
  engine: Engine,
  { source, scaffold }: Prepared,
  hypothesis: Hypothesis,
  job: JobOptions = {},
): Promise<Divergence | null> {
  const found = await findDivergence(engine, source, hypothesis, {
    ...job,
    rewrite: scaffold ?? undefined,
  });
  if (!found || !scaffold) return found;
  const shown = ({ trace, step }: Divergence["actual"]) => ({
    trace: traceWithoutRecords(trace),
    step,
  });
  return { ...found, pictured: shown(found.pictured), actual: shown(found.actual) };
}
