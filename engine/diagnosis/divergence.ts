import type { Engine } from "../engine";
import { EngineCallError } from "../errors";
import { eachState } from "../trace/state";
import type { Step, Trace } from "../trace/types";
import { claimsOf } from "./claims";
import { pictureKey } from "./picture";
import type { ModelOptions } from "./trials";
import type { Belief, Divergence, Hypothesis } from "./types";

function focused({ focus, ...belief }: Belief): Belief {
  return focus === undefined ? belief : { ...belief, extent: { kind: "at", site: focus } };
}

function course(step: Step | undefined): string {
  const raised = step?.events.flatMap((event) => (event.event === "raised" ? event.type : []));
  return JSON.stringify([step?.line, raised]);
}

/** The first step after which two traces show different pictures, or null if none does. */
export function firstDifferentStep(pictured: Trace, actual: Trace): number | null {
  const actualStates = eachState(actual);
  for (const [state, step] of eachState(pictured)) {
    const other = actualStates.next();
    if (other.done) return actual.cut ? null : step;
    if (course(pictured.steps[step]) !== course(actual.steps[step])) return step;
    if (pictureKey(state) !== pictureKey(other.value[0])) return step;
  }
  return pictured.cut || actualStates.next().done ? null : pictured.steps.length;
}

/** Traces a program as a hypothesis has it and as Python does. Null if the traces never differ. */
export async function findDivergence(
  engine: Engine,
  source: string,
  hypothesis: Hypothesis,
  options: ModelOptions = {},
): Promise<Divergence | null> {
  const args = { beliefs: hypothesis.beliefs.map(focused), scaffold: options.rewrite ?? null };
  try {
    const [{ trace: pictured }, { trace: actual }] = await Promise.all([
      engine.trace(source, { ...options, rewrite: { entry: "models.rewrite", args } }),
      engine.trace(source, options),
    ]);
    const step = firstDifferentStep(pictured, actual);
    if (step === null) return null;
    const at = (trace: Trace) => ({ trace, step: Math.min(step, trace.steps.length - 1) });
    const line = (actual.steps[step] ?? pictured.steps[step])?.line ?? 1;
    return { claims: claimsOf(hypothesis), line, pictured: at(pictured), actual: at(actual) };
  } catch (error) {
    if (error instanceof EngineCallError) return null;
    throw error;
  }
}
