import type { Divergence } from "@/engine/diagnosis/types";
import type { Finding, WalkQuestion } from "@/engine/walk/types";
import type { Explanation } from "../bank/explanations";

/** What a walk found, as it is stored and shown. */
export type WalkFinding = Omit<Finding, "standing">;

/** Comes with the feedback on a wrong prediction. */
export interface WalkOffer {
  /** Where to post `body` with the choices so far. Null for someone who may only look. */
  address: string | null;
  body?: object;
  /** Null until a walk has been finished. */
  finding: WalkFinding | null;
}

/** The end of a walk, with the diagnosis as it now stands. */
export interface WalkEnd {
  finding: WalkFinding;
  explanations: Explanation[];
  divergence: Divergence | string | null;
}

/** `observation` is a plain fact about the answer, such as whose earlier value it is. */
export type WalkReply = { observation: string | null } & ({ question: WalkQuestion } | WalkEnd);
