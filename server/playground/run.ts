import { sharedEngine } from "@/engine/engine";
import { limitMessage } from "@/engine/limit-messages";
import { explainFailure } from "@/engine/source/failure";
import { type CleanSource, WAS_SESSION } from "@/engine/source/paste";
import { goingOnPast } from "@/engine/source/transcript";
import { MODULE_FRAME } from "@/engine/trace/state";
import type { Trace } from "@/engine/trace/types";
import type { JobOptions, Run } from "@/engine/types";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { admit, type Client } from "./access";
import { requireProgram } from "./source";

const MOST_RERUNS = 3;

export interface PlaygroundRun extends CleanSource {
  code: HighlightedCode;
  run: Run;
  trace: Trace;
  /** The limit that was reached, or a cause that Python's message does not name. Backticks mark code. */
  notice: string | null;
}

export async function admitRun(client: Client, input?: string): Promise<JobOptions> {
  return { priority: "playground", owner: await admit(client, "run"), input };
}

/** Which entries of a session raise is known only by running it, once more for each of them. */
async function traceMended(
  program: CleanSource,
  job: JobOptions,
  reruns: number,
): Promise<PlaygroundRun> {
  const { trace, ...run } = await sharedEngine().trace(program.source, job);
  const notice = explainFailure(program.source, run) ?? (run.limit && limitMessage(run.limit));
  const line = trace.steps.findLast(({ frame, atExit }) => frame === MODULE_FRAME && !atExit)?.line;
  const source = reruns > 0 && run.error && !notice && line && goingOnPast(program.source, line);
  if (source) return traceMended({ ...program, source }, job, reruns - 1);
  return { ...program, code: highlight(program.source), run, trace, notice };
}

export async function traceProgram(pasted: string, job: JobOptions): Promise<PlaygroundRun> {
  const program = requireProgram(pasted, job.input);
  return traceMended(program, job, program.changes.includes(WAS_SESSION) ? MOST_RERUNS : 0);
}

export async function runProgram(
  client: Client,
  pasted: string,
  input?: string,
): Promise<PlaygroundRun> {
  return traceProgram(pasted, await admitRun(client, input));
}
