import type { JobOptions } from "@/engine/types";
import type { Client } from "../playground/access";
import { admitRun } from "../playground/run";
import type { AnsweringContext } from "./answering-context";

/**
 * Where an answer's own code runs. Only assigned work gets the graded workers. In practice anyone
 * can send any program, so it shares the playground's workers and its limit on runs.
 */
export async function admitLearnerCode(
  client: Client,
  { assigned, version }: AnsweringContext,
): Promise<JobOptions> {
  const runsCode = version.exercise.kind === "repair";
  return runsCode && !assigned ? admitRun(client) : { owner: client.viewer?.id };
}
