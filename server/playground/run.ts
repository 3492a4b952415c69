import { sharedEngine } from "@/engine/engine";
import { limitMessage } from "@/engine/limit-messages";
import { explainFailure } from "@/engine/source/failure";
import type { CleanSource } from "@/engine/source/paste";
import type { Trace } from "@/engine/trace/types";
import type { JobOptions, Run } from "@/engine/types";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { admit, type Client } from "./access";
import { requireProgram } from "./source";

export interface PlaygroundRun extends CleanSource {
  code: HighlightedCode;
  run: Run;
  trace: Trace;
  /** The limit that was reached, or a cause that Python's message does not name. Backticks mark code. */
  notice: string | null;
}

export async function admitRun(client: Client): Promise<JobOptions> {
  return { priority: "playground", owner: await admit(client, "run") };
}

export async function traceProgram(pasted: string, job: JobOptions): Promise<PlaygroundRun> {
  const program = requireProgram(pasted);
  const { trace, ...run } = await sharedEngine().trace(program.source, job);
  const notice = explainFailure(program.source, run) ?? (run.limit && limitMessage(run.limit));
  return { ...program, code: highlight(program.source), run, trace, notice };
}

export async function runProgram(client: Client, pasted: string): Promise<PlaygroundRun> {
  return traceProgram(pasted, await admitRun(client));
}
