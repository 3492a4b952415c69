import type { JudgedPart } from "../types";

/** Whether a blank counts in the score. An optional one that was rightly left empty does not. */
export function isScored({ right, expected }: JudgedPart, optional: boolean): boolean {
  return !(optional && right && expected === "");
}
