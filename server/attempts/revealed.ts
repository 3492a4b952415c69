import { isFeedbackVisible, learnerWindow } from "../assignments/window";
import { db } from "../database/client";

interface MaybeWithheld {
  withheld: boolean;
  assignmentItemId: string | null;
}

/** Those of a learner's attempts whose verdict the learner may know by now. */
export async function revealedOnly<T extends MaybeWithheld>(
  userId: string,
  attempts: T[],
  now: Date,
): Promise<T[]> {
  const itemIds = attempts.flatMap(
    ({ withheld, assignmentItemId }) => (withheld && assignmentItemId) || [],
  );
  if (itemIds.length === 0) return attempts;
  const items = await db().assignmentItem.findMany({
    where: { id: { in: itemIds } },
    select: { id: true, assignment: { include: { extensions: { where: { userId } } } } },
  });
  const revealed = new Set<string | null>();
  for (const { id, assignment } of items) {
    const window = learnerWindow(assignment, assignment.extensions[0]);
    if (isFeedbackVisible(assignment.feedback, window, now)) revealed.add(id);
  }
  return attempts.filter(
    ({ withheld, assignmentItemId }) => !withheld || revealed.has(assignmentItemId),
  );
}
