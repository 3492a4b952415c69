import type { Divergence, Hypothesis } from "@/engine/diagnosis/types";
import { sharedEngine } from "@/engine/engine";
import type { JobOptions, TracedRun } from "@/engine/types";
import { divergencesIn } from "@/exercises/divergence";
import type { Variant } from "@/exercises/exercise";
import { prepare, preparedKey, type Prepared } from "@/exercises/prepare";
import { memo } from "./memo";
import { stored } from "./stored";

const prepared = memo<Prepared>("prepared", 1000);
const traced = memo<TracedRun>("traced", 300);
const divergences = memo<Divergence | null>("divergences", 500);

function keyOf(...inputs: unknown[]): string {
  return JSON.stringify(inputs);
}

export function preparedFor(variant: Variant, job: JobOptions = {}): Promise<Prepared> {
  const key = preparedKey(variant);
  const load = (): Promise<Prepared> => stored(key, () => prepare(sharedEngine(), variant, job));
  // A learner who asks for the same variant must not wait behind work that nobody waits for.
  return job.priority === "background" ? load() : prepared(key, load);
}

/** For the course's own programs. It is stored, so not for whatever someone pastes. */
export function tracedProgram(source: string): Promise<TracedRun> {
  const key = keyOf("trace", source);
  return traced(key, () => stored(key, () => sharedEngine().trace(source)));
}

function divergenceKey(variant: Variant, { beliefs }: Hypothesis): string {
  return keyOf("divergence", preparedKey(variant), beliefs);
}

/** Undefined unless this server has it at hand. */
export function knownDivergence(
  variant: Variant,
  hypothesis: Hypothesis,
): Promise<Divergence | null | undefined> {
  return divergences.peek(divergenceKey(variant, hypothesis));
}

export function divergenceFor(
  variant: Variant,
  hypothesis: Hypothesis,
  job: JobOptions = {},
): Promise<Divergence | null> {
  const key = divergenceKey(variant, hypothesis);
  return divergences(key, () =>
    stored(key, async () =>
      divergencesIn(sharedEngine(), await preparedFor(variant), job)(hypothesis),
    ),
  );
}

/** Has these hypotheses' pictures at hand from now on. They are drawn behind all other work. */
export async function drawAhead(variant: Variant, hypotheses: Hypothesis[]): Promise<void> {
  const draw = divergencesIn(sharedEngine(), await preparedFor(variant), {
    priority: "background",
  });
  for (const hypothesis of hypotheses) {
    if ((await knownDivergence(variant, hypothesis)) !== undefined) continue;
    const key = divergenceKey(variant, hypothesis);
    // It is remembered only once it is done, or a learner could come to wait behind other work.
    const drawn = await stored(key, () => draw(hypothesis));
    await divergences(key, () => Promise.resolve(drawn));
  }
}
