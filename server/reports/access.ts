import { db, pool } from "../database/client";
import { VISIBLE_ATTEMPTS } from "./visible";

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
    const found = await pool().query(`SELECT FROM ${VISIBLE_ATTEMPTS} WHERE a.id = $2`, [
      classId,
      attempt.id,
    ]);
    if (found.rowCount) return true;
  }
  return false;
}
