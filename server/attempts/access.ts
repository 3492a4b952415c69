import { z } from "zod";
import { db } from "../database/client";
import { queryRows } from "../database/rows";
import { VISIBLE_ATTEMPTS } from "../classes/visible";

/** Its author may, and so may a teacher of a class that it was done for or during. */
export async function canSeeAttempt(
  viewer: { id: string; role: string },
  attempt: { id: string; userId: string },
): Promise<boolean> {
  if (viewer.id === attempt.userId) return true;
  if (viewer.role !== "TEACHER" && viewer.role !== "ADMIN") return false;
  const shared = await db().enrollment.findMany({
    where: { userId: attempt.userId, class: { teachers: { some: { userId: viewer.id } } } },
    select: { classId: true },
  });
  for (const { classId } of shared) {
    const found = await queryRows(z.object({}), `SELECT FROM ${VISIBLE_ATTEMPTS} WHERE a.id = $2`, [
      classId,
      attempt.id,
    ]);
    if (found.length > 0) return true;
  }
  return false;
}
