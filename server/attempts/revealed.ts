import { db } from "../database/client";
import { isHeldBack, termsFor } from "../standing/terms";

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
    select: {
      id: true,
      assignment: { include: { class: true, extensions: { where: { userId } } } },
    },
  });
  const termsOf = new Map(
    items.map(({ id, assignment }) => [
      id,
      termsFor(assignment, { extension: assignment.extensions[0] }),
    ]),
  );
  return attempts.filter((attempt) => {
    const terms = termsOf.get(attempt.assignmentItemId ?? "");
    return terms ? !isHeldBack(attempt, terms, now) : !attempt.withheld;
  });
}
