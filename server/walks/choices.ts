import { z } from "zod";
import type { Stage } from "@/engine/walk/types";
import { MOST_QUESTIONS, type Walk } from "@/engine/walk/walk";
import { invalid } from "../http/errors";

/** The option taken at each question so far, from 0. */
export const choicesSchema = z.array(z.int().nonnegative()).max(MOST_QUESTIONS).default([]);

export function requireStage(walk: Walk, choices: readonly number[]): Stage {
  const stage = walk.after(choices);
  if (stage) return stage;
  throw invalid("This is not an answer to the question that was asked. Start again.", "choices");
}
