import { assignedCount } from "../attempts/variant-choice";
import { renderVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";

/** Whether trying one program again and again would find its answer by elimination. */
export async function hasFewAnswers(versionId: string): Promise<boolean> {
  const version = await requireVersion(versionId);
  const { exercise, variants } = version;
  if (exercise.kind === "choice") return true;
  if (exercise.kind !== "checkpoint" || assignedCount(variants) > 1) return false;
  const { question } = await renderVariant(version, variants - 1);
  return question.kind === "checkpoint" && question.blanks.every(({ yesOrNo }) => yesOrNo);
}
