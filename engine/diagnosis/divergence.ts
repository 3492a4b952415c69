import type { Engine } from "../engine";
import { EngineCallError } from "../errors";
import type { Trace } from "../trace/types";
import { claimsOf } from "./claims";
import { firstParting } from "./parting";
import type { ModelOptions } from "./trials";
import type { Belief, Divergence, Hypothesis } from "./types";

function focused({ focus, ...belief }: Belief): Belief {
  return focus === undefined ? belief : { ...belief, extent: { kind: "at", site: focus } };
}

/** The run that the holder of a hypothesis imagines. Null if its model fails on this program. */
export async function believedTrace(
  engine: Engine,
  source: string,
  { beliefs }: Hypothesis,
  options: ModelOptions = {},
): Promise<Trace | null> {
  const rewrite = { entry: "models.rewrite", args: { beliefs, scaffold: options.rewrite ?? null } };
  try {
    return (await engine.trace(source, { ...options, rewrite })).trace;
  } catch (error) {
    if (error instanceof EngineCallError) return null;
    throw error;
  }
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
    const parting = firstParting(source, pictured, actual);
    return (
      parting && {
        claims: claimsOf(hypothesis),
        line: parting.line,
        pictured: { trace: pictured, step: parting.pictured.step },
        actual: { trace: actual, step: parting.actual.step },
      }
    );
  } catch (error) {
    if (error instanceof EngineCallError) return null;
    throw error;
  }
}
