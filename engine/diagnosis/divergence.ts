import type { Engine } from "../engine";
import type { Trace } from "../trace/types";
import type { TracedRun } from "../types";
import { claimsOf } from "./claims";
import { drawMarks } from "./draw-marks";
import { joinDrawings } from "./drawing";
import { withoutMarks } from "./marks";
import { findMoment } from "./moment";
import { firstParting } from "./parting";
import { type ModelOptions, unlessItFails } from "./trials";
import type { Belief, Claim, Divergence, Hypothesis } from "./types";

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
  return (await unlessItFails(engine.trace(source, { ...options, rewrite })))?.trace ?? null;
}

function withoutParts(trace: Trace): Trace {
  return { ...trace, steps: trace.steps.map((step) => ({ ...step, parts: undefined })) };
}

function compare(source: string, claims: Claim[], marked: Trace, actual: Trace): Divergence | null {
  const pictured = withoutMarks(marked);
  const first = firstParting(source, pictured, actual);
  if (!first) return null;
  const marks = drawMarks(marked);
  const lines = claims.map(({ line }) => line);
  const moment = findMoment(lines, { source, pictured, actual, marks, first });
  const [believed, real] = moment.values;
  return {
    claims,
    line: lines.find((line) => line === moment.line) ?? lines[0] ?? moment.line,
    shownAt: moment.line,
    pictured: {
      trace: withoutParts(pictured),
      step: moment.pictured.step,
      drawing: joinDrawings(marks, believed),
    },
    actual: { trace: withoutParts(actual), step: moment.actual.step, drawing: real },
  };
}

/**
 * Finds the divergences of one program, and traces Python's own run of it only once. `complete`
 * adds the parts that only the program's scaffold knows of.
 */
export function divergenceFinder(
  engine: Engine,
  source: string,
  options: ModelOptions = {},
  complete = (trace: Trace): Trace => trace,
): (hypothesis: Hypothesis) => Promise<Divergence | null> {
  let real: Promise<TracedRun> | undefined;
  return async (hypothesis) => {
    const args = { beliefs: hypothesis.beliefs.map(focused), scaffold: options.rewrite ?? null };
    const rewrite = { entry: "models.drawn", args };
    const runs = await unlessItFails(
      Promise.all([
        engine.trace(source, { ...options, parts: true, rewrite }),
        (real ??= engine.trace(source, { ...options, parts: true })),
      ]),
    );
    if (!runs) return null;
    const [believed, actual] = runs;
    return compare(source, claimsOf(hypothesis), complete(believed.trace), complete(actual.trace));
  };
}

/** Traces a program as a hypothesis has it and as Python does. Null if the traces never differ. */
export function findDivergence(
  engine: Engine,
  source: string,
  hypothesis: Hypothesis,
  options: ModelOptions = {},
): Promise<Divergence | null> {
  return divergenceFinder(engine, source, options)(hypothesis);
}
