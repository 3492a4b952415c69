import { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { taughtBy } from "../classes/access";
import { findClassView } from "../classes/view";
import { VISIBLE_ATTEMPTS } from "../classes/visible";
import { db } from "../database/client";
import { queryRows } from "../database/rows";

/** Its author may. So may whoever reads their work in a class that it was done for or during. */
export async function canSeeAttempt(
  viewer: Viewer,
  attempt: { id: string; userId: string },
): Promise<boolean> {
  if (viewer.id === attempt.userId) return true;
  const assisted = { assistants: { some: { userId: viewer.id } } };
  const shared = await db().enrollment.findMany({
    where: { userId: attempt.userId, class: { OR: [taughtBy(viewer), assisted] } },
    select: { classId: true, sectionIds: true },
  });
  for (const place of shared) {
    if (!(await findClassView(viewer, place.classId))?.covers(place)) continue;
    const found = await queryRows(z.object({}), `SELECT FROM ${VISIBLE_ATTEMPTS} WHERE a.id = $2`, [
      place.classId,
      attempt.id,
    ]);
    if (found.length > 0) return true;
  }
  return false;
}
