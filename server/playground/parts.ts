import { EngineCallError, sharedEngine } from "@/engine/engine";
import { limitMessage } from "@/engine/limit-messages";
import { type PackedTrace, packTrace } from "@/engine/trace/packing";
import { traceWithoutRecords } from "@/exercises/kinds/scaffold";
import { sessionScaffold } from "@/exercises/kinds/session";
import { HttpError, invalid } from "../http/errors";
import type { Client } from "./access";
import { admitRun } from "./run";

export interface ShownProgram {
  source: string;
  input?: string;
  /** As in the trace that the browser has. */
  entries?: number[];
}

/**
 * Runs again a program that a stepper shows, this time with parts. The browser sends the text, so
 * the reply tells nobody more than the playground would.
 */
export async function traceWithParts(
  client: Client,
  { source, input, entries }: ShownProgram,
): Promise<{ trace: PackedTrace }> {
  const rewrite = entries && sessionScaffold(entries);
  const options = { ...(await admitRun(client)), input, rewrite, parts: true };
  const { trace, limit } = await sharedEngine()
    .trace(source, options)
    .catch((error: unknown) => {
      if (!(entries && error instanceof EngineCallError)) throw error;
      throw invalid("Each entry must start on the first line of a statement.", "entries");
    });
  if (limit === "size") throw new HttpError(413, limitMessage(limit), { field: "source" });
  return { trace: packTrace(entries ? traceWithoutRecords(trace) : trace) };
}
