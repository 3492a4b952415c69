import type { Outcome } from "@/server/attempts/types";
import type { WalkEnd } from "@/server/walks/types";
import { useWalkedFeedback } from "./diagnosis";

/** So that the marked lines, the feedback and the way on all follow what a walk finds. */
export function useWalkedOutcome<T extends Outcome | null>(
  outcome: T,
): [T, (end: WalkEnd) => void] {
  const [feedback, onWalked] = useWalkedFeedback(outcome?.feedback ?? null);
  return [outcome && { ...outcome, feedback }, onWalked];
}
