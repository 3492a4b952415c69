import { RATES } from "@/server/limits";
import { throttle } from "../accounts/throttle";
import { ensureViewer, type Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { missing } from "../http/errors";
import { answeringContext } from "../attempts/answering-context";
import type { Target } from "../attempts/types";

export async function reportProblem(
  viewer: Viewer | null,
  target: Target,
  message: string,
  now: Date,
): Promise<void> {
  const { version } = await answeringContext(viewer, target, now);
  if (target.variant >= version.variants) throw missing("variant");
  const { id: userId } = await ensureViewer(viewer);
  await throttle({ key: `report:${userId}`, ...RATES.problemReport.person });
  await db().exerciseReport.create({
    data: {
      userId,
      exerciseId: version.exerciseId,
      versionId: version.id,
      variant: target.variant,
      message,
    },
  });
}
