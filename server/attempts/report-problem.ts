import { RATES } from "@/engine/limits";
import { throttle } from "../accounts/throttle";
import { ensureViewer, type Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { missing } from "../http/errors";
import { seatFor } from "./seat";
import type { Target } from "./types";

export async function reportProblem(
  viewer: Viewer | null,
  target: Target,
  message: string,
  now: Date,
): Promise<void> {
  const { version } = await seatFor(viewer, target, now);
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
