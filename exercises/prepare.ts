import { createHash } from "node:crypto";
import { modelOutcomes } from "@/engine/diagnosis/outcomes";
import type { Engine } from "@/engine/engine";
import { limitMessage } from "@/engine/limit-messages";
import { LIMITS } from "@/engine/limits";
import { explainFailure } from "@/engine/source/failure";
import type { Trace } from "@/engine/trace/types";
import type { JobOptions, Run } from "@/engine/types";
import { ExerciseError } from "./errors";
import type { KindId, Variant } from "./exercise";
import type { Keyed, BelievedKey, Plan } from "./kinds/kind";
import { KINDS } from "./kinds/registry";
import { traceWithoutRecords, withoutRecords } from "./kinds/scaffold";
import { profileOf } from "./profile";
import type { Problem, Profile } from "./types";

/** All that the engine has to say about a variant. Plain JSON, and secret until the attempt. */
export interface Prepared extends Keyed {
  kind: KindId;
  /** The run of `script`, and its trace. For a repair that is the starter. */
  run: Run;
  trace: Trace;
  profile: Profile;
}

export function preparedKey({ kind, code, checks, solution, options }: Variant): string {
  const inputs = [kind, code, checks, solution, ...options.map(({ text }) => text)];
  return createHash("sha256").update(JSON.stringify(inputs)).digest("hex");
}

export async function prepare(
  engine: Engine,
  variant: Variant,
  job: JobOptions = {},
): Promise<Prepared> {
  const { keyed, run: keyRun } = await findKey(engine, variant, job);
  const rewrite = KINDS[variant.kind].tracedWithScaffold
    ? (keyed.scaffold ?? undefined)
    : undefined;
  const [{ trace, ...run }, outcomes] = await Promise.all([
    engine.trace(keyed.script, { ...job, rewrite }),
    findOutcomes(engine, variant, { keyed, run: keyRun }, job),
  ]);
  return {
    ...keyed,
    kind: variant.kind,
    outcomes,
    run: rewrite ? { ...run, stdout: withoutRecords(run.stdout) } : run,
    trace: rewrite ? { ...traceWithoutRecords(trace), entries: rewrite.args as number[] } : trace,
    profile: profileOf(outcomes),
  };
}

export interface FoundKey {
  keyed: Keyed;
  /** The run that gave the key, with the scaffold's records in it. */
  run: Run;
}

/** The key alone, with no outcomes yet. */
export async function findKey(
  engine: Engine,
  variant: Variant,
  job: JobOptions,
): Promise<FoundKey> {
  if (Buffer.byteLength(variant.code) > LIMITS.sourceBytes) {
    throw new ExerciseError({ line: variant.lines.code, message: limitMessage("size") });
  }
  const kind = KINDS[variant.kind];
  const plan = await kind.plan(engine, variant, job);
  const run = await engine.run(plan.source, { ...job, rewrite: plan.scaffold ?? undefined });
  const key = kind.read(run, plan.layout);
  if (key === null)
    throw new ExerciseError(failureOf(variant, plan, run) ?? unreached(variant, run));
  return { keyed: { ...plan, key, outcomes: [] }, run };
}

/** Only the outcomes that a learner could give, and that would be marked wrong. */
export async function findOutcomes(
  engine: Engine,
  variant: Variant,
  { keyed, run }: FoundKey,
  options: JobOptions & { everywhereOnly?: boolean },
): Promise<BelievedKey[]> {
  const kind = KINDS[variant.kind];
  if (!kind.agreement) return [];
  const rewrite = keyed.scaffold ?? undefined;
  const modelled = await modelOutcomes(engine, keyed.source, run, { ...options, rewrite });
  const outcomes = new Map<string, BelievedKey>();
  for (const { run: believed, hypotheses } of modelled) {
    const key = kind.read(believed, keyed.layout);
    if (key === null) continue;
    const answer = kind.answerOf(key, keyed);
    if (kind.agreement(answer, [keyed.key, key], keyed)[0]) continue;
    const text = kind.answerText(answer, variant);
    const known = outcomes.get(text) ?? { key, hypotheses: [] };
    outcomes.set(text, { ...known, hypotheses: [...known.hypotheses, ...hypotheses] });
  }
  const all = [...outcomes.values()];
  return kind.answerable?.({ ...keyed, outcomes: all }) ?? all;
}

/** The line of the file for a line of the program that gives the key. */
export function fileLine({ kind, lines }: Variant, line: number | null | undefined): number {
  return (kind === "repair" ? lines.solution : lines.code) + (line ?? 1) - 1;
}

/** What makes a run no lesson: a limit, a syntax error, or a need that the sandbox cannot meet. */
export function failureOf(variant: Variant, { source }: Plan, run: Run): Problem | null {
  const { error, limit } = run;
  const line = fileLine(variant, error?.line);
  // Recursion without end is worth predicting, and every Python stops it alike.
  if (error?.type === "RecursionError") return null;
  if (limit) return { line, message: limitMessage(limit) };
  const cause = explainFailure(source, run);
  const isUnfit = /^(Syntax|Indentation|Tab|EOF|ModuleNotFound)Error$/.test(error?.type ?? "");
  if (!error || !(isUnfit || cause)) return null;
  const unfilled = /\$\{?[A-Za-z_]\w*/.exec(source.split("\n")[(error.line ?? 0) - 1] ?? "")?.[0];
  const advice = unfilled ? `${unfilled} is not declared under "vary".` : cause;
  return { line, message: [`${error.type}: ${error.message}.`, advice].filter(Boolean).join(" ") };
}

function unreached(variant: Variant, { error }: Run): Problem {
  const { goal } = KINDS[variant.kind];
  const end = error ? `raises ${error.type} here` : "ends";
  const subject = variant.kind === "repair" ? "solution" : "program";
  return {
    line: fileLine(variant, error?.line),
    message: `The ${subject} ${end} without reaching ${goal}.`,
  };
}
