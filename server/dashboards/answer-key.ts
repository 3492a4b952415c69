import { pythonsAnswer, renderVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";

/** The right answer to a version's first variant. The caller authorises. */
export async function answerKey(versionId: string): Promise<string> {
  return pythonsAnswer(await renderVariant(await requireVersion(versionId), 0));
}
