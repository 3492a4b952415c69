import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import type { accommodationChange } from "../assignments/inputs";
import { changeGrades, type Effects } from "../history/change-grades";
import { changesOf } from "../history/record";
import { invalid } from "../http/errors";
import { requireTaughtClass } from "./access";
import { requireEnrolled } from "./enrollment";

const FIELDS = ["extraDays", "extraTimePercent", "extraAttempts"] as const;

/** Changes only what it is given, and 0 takes one kind away. It reaches past assignments too. */
export async function accommodate(
  viewer: Viewer,
  classId: string,
  { userIds, preview, ...given }: z.infer<typeof accommodationChange>,
  now = new Date(),
): Promise<Effects> {
  await requireTaughtClass(viewer, classId);
  const data = Object.fromEntries(
    FIELDS.flatMap((field) => (typeof given[field] === "number" ? [[field, given[field]]] : [])),
  );
  if (Object.keys(data).length === 0)
    throw invalid("Give extra days, extra time or extra attempts.", "extraDays");
  await requireEnrolled(classId, userIds);
  const act = { actorId: viewer.id, action: "accommodation", classId, at: now } as const;
  return changeGrades({ ...act, userIds, preview }, async (tx) => {
    const where = { classId, userId: { in: userIds } };
    const places = await tx.enrollment.findMany({ where });
    await tx.enrollment.updateMany({ where, data });
    return places.flatMap((place) =>
      changesOf(FIELDS, place, { ...place, ...data }, { userId: place.userId }),
    );
  });
}
