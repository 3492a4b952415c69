import { claimSentence, claimsOf } from "@/engine/diagnosis/claims";
import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Diagnosis } from "@/engine/diagnosis/types";
import { misconceptionPage } from "@/exercises/course/load";
import type { KindId } from "@/exercises/exercise";
import { KINDS } from "@/exercises/kinds/registry";
import { renderProse } from "@/exercises/prose";
import { memo } from "./memo";
import { tracedProgram } from "./prepared";

const MOST_SHOWN = 4;

export interface Refutation {
  id: MisconceptionId;
  title: string;
  /** With its example's real output. */
  html: string;
}

/** One hypothesis that gives the learner's answer, in words. */
export interface Explanation {
  sentence: string;
  lines: number[];
  refutations: Refutation[];
}

const refutations = memo<Refutation>("refutations", 100);

export function refutationOf(id: MisconceptionId): Promise<Refutation> {
  return refutations(id, async () => {
    const { title, refutation, example } = misconceptionPage(id);
    const { stdout, error } = await tracedProgram(example);
    const fence = `${example}\`\`\``;
    const output = `${fence}\n\nPython gives:\n\n~~~\n${stdout}${error ? `${error.type}\n` : ""}~~~`;
    return { id, title, html: renderProse(refutation.replace(fence, () => output)) };
  });
}

export function explainDiagnosis(
  diagnosis: Diagnosis,
  kind: KindId = "output",
): Promise<Explanation[]> {
  const verb = KINDS[kind].asks;
  return Promise.all(
    diagnosis.slice(0, MOST_SHOWN).map(async (hypothesis) => ({
      sentence: claimSentence(hypothesis, verb) ?? "Your answer is what this belief leads to.",
      lines: claimsOf(hypothesis).map(({ line }) => line),
      refutations: await Promise.all(hypothesis.beliefs.map(({ id }) => refutationOf(id))),
    })),
  );
}
