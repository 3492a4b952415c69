import { db } from "../database/client";
import { withAdjustments } from "../standing/adjustments";
import { isHeldBack } from "../standing/terms";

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
  const its = { id: { in: itemIds } };
  const assignments = await db().assignment.findMany({
    where: { items: { some: its } },
    include: { class: true, items: { where: its, select: { id: true } } },
  });
  const termsOf = new Map(
    (await withAdjustments(assignments, [userId])).flatMap((assignment) =>
      assignment.items.map(({ id }) => [id, assignment.termsOf(userId)] as const),
    ),
  );
  return attempts.filter((attempt) => {
    const terms = termsOf.get(attempt.assignmentItemId ?? "");
    return terms ? !isHeldBack(attempt, terms, now) : !attempt.withheld;
  });
}
