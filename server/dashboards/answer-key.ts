import { answerText, rightAnswer } from "@/exercises/judge";
import { renderVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";

/** The right answer to a version's first variant, as learners' answers are shown. The caller authorises. */
export async function answerKey(versionId: string): Promise<string> {
  const { variant, prepared } = await renderVariant(await requireVersion(versionId), 0);
  return answerText(variant, rightAnswer(prepared));
}
