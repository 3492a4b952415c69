import type { Phase, Stage, Step, Suggestion } from "./types";

/** Talking helps when enough people are right to convince a neighbour, and enough are not. */
const WORTH_DISCUSSING = { from: 0.35, to: 0.7 };

export function suggestionFor(right: number, votes: number): Suggestion | null {
  if (votes === 0) return null;
  if (right / votes < WORTH_DISCUSSING.from) return "explain";
  return right / votes > WORTH_DISCUSSING.to ? "move-on" : "discuss";
}

export function stageOpenIn(phase: Phase): Stage | null {
  return phase === "vote" ? 1 : phase === "revote" ? 2 : null;
}

export function takesCountdown(phase: Phase): boolean {
  return stageOpenIn(phase) !== null || phase === "discuss";
}

interface Situation {
  phase: Phase;
  /** From the first vote. */
  suggestion: Suggestion | null;
  upcoming: "twin" | "question" | null;
  /** Whether a question follows the upcoming twin. */
  hasMore: boolean;
}

/**
 * The steps that can be taken, the suggested one first. None leads back to the first vote once
 * the class has talked, since only that vote is evidence of what each learner believes.
 */
export function stepsFrom({ phase, suggestion, upcoming, hasMore }: Situation): Step[] {
  const pastTwin: Step[] = upcoming === "twin" && hasMore ? ["skip-twin"] : [];
  const next: Step[] = upcoming ? ["next"] : [];
  const onward: Step[] = [...next, ...pastTwin, "ended"];
  const steps: Record<Phase, Step[]> = {
    lobby: ["vote", "ended"],
    vote: ["closed", "discuss", "reveal", ...onward],
    closed:
      suggestion === "discuss"
        ? ["discuss", "revote", "reveal", "vote", ...onward]
        : ["reveal", "discuss", "revote", "vote", ...onward],
    discuss: ["revote", "reveal", ...onward],
    revote: ["reveal", "discuss", ...onward],
    reveal: suggestion === "move-on" ? [...pastTwin, ...next, "ended"] : onward,
    ended: [],
  };
  return steps[phase];
}

/** What a clicker's back key does. A reveal cannot be taken back. */
export function stepBackFrom(phase: Phase): Step | null {
  return phase === "closed" ? "vote" : phase === "revote" ? "discuss" : null;
}
