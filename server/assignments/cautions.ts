import type { Viewer } from "../accounts/viewer";
import { practiceGivesKey } from "../attempts/blocking-item";
import { assignedCount } from "../attempts/variant-choice";
import { requireVersion } from "../bank/versions";
import { requireTaughtClass } from "../classes/access";
import { db } from "../database/client";
import type { SetItem } from "../sets/sets";

/** What a teacher should know of one exercise before they assign it. */
export interface Caution {
  exercise: string;
  /**
   * "practice": practice shows a key that serves here too.
   * "assigned": an earlier assignment of this class may have shown the key to every program.
   * "once": learners get one attempt, as a second would be won by elimination.
   */
  reason: "practice" | "assigned" | "once";
}

/** For each list of exercises, those that have no program whose key is safe. */
export async function assigningCautions(
  viewer: Viewer,
  classId: string,
  sets: { items: Pick<SetItem, "exerciseId" | "versionId" | "title">[] }[],
  exceptAssignmentId?: string,
): Promise<Caution[][]> {
  await requireTaughtClass(viewer, classId);
  const earlier = await db().assignmentItem.findMany({
    where: { assignment: { classId, id: { not: exceptAssignmentId } } },
    select: { exerciseId: true, assignment: { select: { maxAttempts: true } } },
  });
  const cautionsOf = async ({ exerciseId, versionId, title }: (typeof sets)[0]["items"][0]) => {
    const version = await requireVersion(versionId);
    const programs = assignedCount(version.variants);
    const used = earlier
      .filter((item) => item.exerciseId === exerciseId)
      .reduce((sum, { assignment }) => sum + (assignment.maxAttempts ?? Infinity), 0);
    const { kind } = version.exercise;
    const reasons = {
      practice: version.builtIn && practiceGivesKey(version),
      assigned: used >= (kind === "repair" ? 1 : programs),
      once: kind === "choice" && programs === 1,
    };
    return (["practice", "assigned", "once"] as const).flatMap((reason) =>
      reasons[reason] ? { exercise: title, reason } : [],
    );
  };
  const cautions = [];
  for (const { items } of sets) cautions.push((await Promise.all(items.map(cautionsOf))).flat());
  return cautions;
}
