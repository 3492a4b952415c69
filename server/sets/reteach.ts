import type { Viewer } from "../accounts/viewer";
import { searchBank } from "../bank/search";
import { requireTaughtClass } from "../classes/access";
import { db } from "../database/client";
import { conflict } from "../http/errors";
import { whatClassGetsWrong } from "../dashboards/reteach";
import { chooseReteach } from "./reteach-choice";
import { createSet } from "./sets";

/** A new set of the teacher's own: ten exercises on what the class gets wrong. */
export async function createReteachSet(viewer: Viewer, classId: string): Promise<{ id: string }> {
  const { name } = await requireTaughtClass(viewer, classId);
  const [wrong, bank, assigned] = await Promise.all([
    whatClassGetsWrong(classId),
    searchBank(viewer),
    db().assignmentItem.findMany({
      where: { assignment: { classId } },
      select: { exerciseId: true },
    }),
  ]);
  const chosen = chooseReteach(
    wrong.map(({ id }) => id),
    bank,
    new Set(assigned.map((item) => item.exerciseId)),
  );
  if (chosen.length === 0) {
    throw conflict(
      wrong.length === 0
        ? "No misconception shows in this class's answers yet. Assign a ready-made set first."
        : "This new server is still working out what each exercise detects. Try again in a minute.",
    );
  }
  return createSet(viewer, {
    title: `Review for ${name}`.slice(0, 120).toWellFormed(),
    items: chosen.map((exerciseId) => ({ exerciseId, points: 1 })),
  });
}
