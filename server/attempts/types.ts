import type { Divergence } from "@/engine/diagnosis/types";
import type { Trace } from "@/engine/trace/types";
import type { Run } from "@/engine/types";
import type { HighlightedCode } from "@/exercises/highlight";
import type { Question } from "@/exercises/question";
import type { JudgedPart, Judgement, Verdict } from "@/exercises/types";
import type { Explanation } from "../bank/explanations";
import type { WalkOffer } from "../walks/types";

/** Names the program that a learner was shown. In an assignment, also the item and the turn. */
export interface Target {
  versionId: string;
  variant: number;
  itemId?: string;
  number?: number;
}

/** All that a browser gets before the attempt. */
export interface Posed {
  target: Target;
  title: string;
  promptHtml: string;
  question: Question;
  code: HighlightedCode;
  hintCount: number;
  cpythonOnly: boolean;
}

/** Gives the answer away. */
export interface Feedback extends Pick<Judgement, "parts" | "firstDifference"> {
  /** Best first. Empty when no belief gives the answer. */
  explanations: Explanation[];
  /** Drawing it runs Python, so until that has been done this is the address to ask at. */
  divergence: Divergence | string | null;
  /** Null unless a stored prediction is wrong. */
  walk: WalkOffer | null;
  explanationHtml: string;
  script: HighlightedCode;
  run: Run;
  trace: Trace;
  solution: HighlightedCode | null;
  /** After a failed repair in practice, the explanation and the solution are left out, and wait at this address. */
  heldAt?: string;
}

export type Fix = Pick<Feedback, "explanationHtml" | "solution">;

/** What a learner may know of an answer. */
export interface Outcome {
  /** Null when nothing was stored: a slip, or a preview. */
  attemptId: string | null;
  /** Null while the assignment withholds feedback, as is `score`. */
  verdict: Verdict | null;
  score: number | null;
  /** What to mend: for a slip, and for a repair whose feedback is null. */
  advice: string | null;
  /** A repair's checks. They come with the verdict, also while `feedback` is null. */
  checks?: JudgedPart[];
  /** Null also while the learner could still hand in the answer that it shows. */
  feedback: Feedback | null;
  /** In practice, `feedback` is null because the exercise is in someone's running quiz. */
  inQuiz?: true;
  /** A regrade changed the verdict or the score. `feedback` still tells of the first judging. */
  regraded?: true;
  /** Null is no limit. */
  attemptsLeft: number | null;
}
