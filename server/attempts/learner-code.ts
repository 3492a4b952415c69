import type { JobOptions } from "@/engine/types";
import type { Viewer } from "../accounts/viewer";
import { accountOf, type Client } from "../playground/access";
import { admitRun } from "../playground/run";
import type { AnsweringContext } from "./answering-context";

/**
 * For work on an exercise's own program, which is short and shares the graded workers. Guests cost
 * nothing to make, so they all take turns there as one.
 */
export function exerciseJob(viewer: Viewer): JobOptions {
  return { owner: accountOf({ viewer }) ?? "guests" };
}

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
