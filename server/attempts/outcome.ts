import type { Hypothesis } from "@/engine/diagnosis/types";
import type { Variant } from "@/exercises/exercise";
import { mismatchOf } from "@/exercises/walk";
import { explainDiagnosis } from "../bank/explanations";
import { divergenceFor, knownDivergence } from "../bank/prepared";
import type { RenderedVariant } from "../bank/rendered-variant";
import { resultOf, type Disclosure, type TakenAttempt } from "../standing/standing";
import { findingOf } from "../walks/settled";
import type { JudgedColumns } from "./row";
import type { Feedback, Outcome } from "./types";

/** `id` is null for an answer that was not stored. */
export type Judged = Pick<JudgedColumns, "verdict" | "score" | "detail" | "diagnosis"> & {
  id: string | null;
  assignmentItemId?: string | null;
  regrade?: TakenAttempt["regrade"];
  walk?: { finding: string } | null;
  /** Someone other than its author is looking. */
  isAnothers?: boolean;
};

async function picturesOf(
  attemptId: string | null,
  variant: Variant,
  best: Hypothesis,
): Promise<Feedback["divergence"]> {
  if (attemptId === null) return divergenceFor(variant, best);
  return (await knownDivergence(variant, best)) ?? `/api/attempts/${attemptId}/divergence`;
}

/** It gives the key away, so only for an attempt of which everything may be shown. */
export async function diagnosisOf(
  { id, diagnosis }: Judged,
  { variant }: RenderedVariant,
): Promise<Pick<Feedback, "explanations" | "divergence">> {
  const [best] = diagnosis;
  return {
    explanations: await explainDiagnosis(diagnosis, variant.kind),
    divergence: best ? await picturesOf(id, variant, best) : null,
  };
}

function walkOffer(
  { id, verdict, detail, walk, isAnothers }: Judged,
  { question }: RenderedVariant,
): Feedback["walk"] {
  if (id === null || verdict !== "WRONG" || !mismatchOf(question, detail)) return null;
  return {
    address: isAnothers ? null : `/api/attempts/${id}/walk`,
    finding: walk ? findingOf(walk) : null,
  };
}

async function feedbackOn(judged: Judged, rendered: RenderedVariant): Promise<Feedback> {
  const { prepared, script, solution, explanationHtml } = rendered;
  const { id, detail } = judged;
  // An assignment shows feedback on a failed repair only once no attempt can earn points.
  const isUnrepaired =
    rendered.variant.kind === "repair" && judged.verdict === "WRONG" && !judged.assignmentItemId;
  return {
    parts: detail.parts,
    firstDifference: detail.firstDifference,
    ...(await diagnosisOf(judged, rendered)),
    walk: walkOffer(judged, rendered),
    explanationHtml,
    script,
    run: prepared.run,
    trace: prepared.trace,
    solution,
    ...(isUnrepaired &&
      id && { explanationHtml: "", solution: null, heldAt: `/api/attempts/${id}/explanation` }),
  };
}

/** The only way by which a verdict or a key leaves the server. */
export async function outcomeOf(
  judged: Judged,
  rendered: RenderedVariant,
  disclosure: Disclosure,
  attemptsLeft: number | null,
): Promise<Outcome> {
  const told = disclosure !== "nothing";
  const result = resultOf(judged);
  const verdict = result.verdict === "CORRECT" ? "correct" : "wrong";
  const isRepair = rendered.variant.kind === "repair";
  const inQuiz = disclosure === "verdict" && !judged.assignmentItemId;
  const failedChecks = judged.detail.parts.filter(({ right }) => !right).map(({ label }) => label);
  return {
    attemptId: judged.id,
    verdict: told ? verdict : null,
    score: told ? result.score : null,
    // The checks that a repair fails say what is wanted, not how to get it.
    advice:
      disclosure === "verdict" && isRepair && failedChecks.length > 0
        ? failedChecks.join("\n")
        : null,
    feedback: disclosure === "everything" ? await feedbackOn(judged, rendered) : null,
    ...(isRepair && told && !inQuiz && { checks: judged.detail.parts }),
    ...(inQuiz && { inQuiz }),
    ...(told && judged.regrade && { regraded: true }),
    attemptsLeft,
  };
}
