import { z } from "zod";
import type { Engine } from "../engine";
import { EngineCallError } from "../errors";
import type { JobOptions, Rewrite, Run } from "../types";
import { isMisconceptionId } from "./misconceptions";
import type { Belief } from "./types";

export interface ModelOptions extends JobOptions {
  /** The rewrite that the program is really run with, if any. The models work on its tree. */
  rewrite?: Rewrite;
}

const SINGLE_TRIAL_MS = 250;
const MAX_LOST_JOBS = 4;
const UNSEEN_WORK = 1000;

const runSchema = z.object({
  stdout: z.string(),
  error: z.object({ type: z.string(), message: z.string(), line: z.int().nullable() }).nullable(),
  limit: z.null(),
});

const surveySchema = z
  .object({
    /** Null for a program that never ends. */
    run: runSchema.nullable(),
    steps: z.int().nonnegative(),
    /** Of one trial, in microseconds on a nominal machine. Counted, never timed. */
    cost: z.int().positive(),
    readings: z.array(
      z.object({
        id: z.string().refine(isMisconceptionId),
        reading: z.string(),
        rare: z.boolean(),
        /** The belief is that two places are tied. */
        ties: z.boolean(),
        sites: z.array(z.object({ line: z.int(), clause: z.string(), doubt: z.number() })),
      }),
    ),
  })
  .nullable();

const trialSchema = z.object({
  run: runSchema.nullable(),
  /** For each belief, the sites where it took effect, in that order. */
  fired: z.array(z.array(z.int())),
  /** For each belief, by site, the clauses that the run has made more exact. */
  clauses: z.array(z.record(z.string(), z.string())),
});

export type Survey = NonNullable<z.infer<typeof surveySchema>>;
export type Reading = Survey["readings"][number];
export type Trial = z.infer<typeof trialSchema>;

export const doubtOf = ({ sites }: Reading, site: number): number => sites[site]?.doubt ?? 0;

const LOST: Trial = { run: null, fired: [], clauses: [] };

/** The same for two runs that a learner cannot tell apart. Of addresses, only which are equal counts. */
export function runKey({ stdout, error }: Run): string {
  const addresses: string[] = [];
  const text = stdout.replaceAll(/(?<= at )0x[0-9a-f]+/g, (address) => {
    if (!addresses.includes(address)) addresses.push(address);
    return `@${addresses.indexOf(address)}`;
  });
  return JSON.stringify([text, error?.type]);
}

/** Null where a model fails, or the program spoils the reply. The answer is then judged undiagnosed. */
export async function unlessItFails<T>(job: Promise<T>): Promise<T | null> {
  try {
    return await job;
  } catch (error) {
    if (error instanceof EngineCallError || error instanceof z.ZodError) return null;
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/** Where each model applies to a program. Null if the program is beyond the models. */
export function surveyProgram(
  engine: Engine,
  source: string,
  { rewrite, ...job }: ModelOptions,
  endless = false,
): Promise<Survey | null> {
  const args = { source, scaffold: rewrite ?? null, endless };
  return unlessItFails(engine.call("models.survey", args, surveySchema, job));
}

/** Gives a function that runs the program under each of many hypotheses. */
export function trialRunner(
  engine: Engine,
  source: string,
  survey: Survey,
  { rewrite, ...job }: ModelOptions,
): (hypotheses: Belief[][]) => Promise<Trial[]> {
  // A belief may carry the program past its error, into work that Python never did.
  const unseen = survey.run?.error ? UNSEEN_WORK : 0;
  const program = {
    source,
    scaffold: rewrite ?? null,
    steps: Math.max(survey.steps, unseen),
    printed: Math.max(survey.run?.stdout.length ?? 0, unseen),
  };
  let lostJobs = 0;

  async function inOneJob(hypotheses: Belief[][], timeMs?: number): Promise<Trial[] | null> {
    if (lostJobs >= MAX_LOST_JOBS) return null;
    const schema = z.array(trialSchema).length(hypotheses.length);
    const trials = await unlessItFails(
      engine.call("models.try_all", { ...program, hypotheses }, schema, { ...job, timeMs }),
    );
    if (!trials) lostJobs++;
    return trials;
  }

  return async (hypotheses) => {
    if (hypotheses.length === 0) return [];
    // The last trial holds no belief: it shows whether the others left the interpreter as it was.
    const together = await inOneJob([...hypotheses, []]);
    const control = together?.pop()?.run;
    const keyOf = (run?: Run | null) => (run ? runKey(run) : null);
    if (together && keyOf(control) === keyOf(survey.run)) return together;
    const apart: Trial[] = [];
    for (const beliefs of hypotheses) {
      apart.push((await inOneJob([beliefs], SINGLE_TRIAL_MS))?.[0] ?? LOST);
    }
    return apart;
  };
}
