import type { Viewer } from "../accounts/viewer";
import { isLate } from "../assignments/window";
import { missing } from "../http/errors";
import { resultOf } from "../standing/standing";
import { pose } from "./pose";
import { reviewAttempt, type Review } from "./review";
import { assignedContext } from "./answering-context";
import type { Posed } from "./types";

export interface ItemPage {
  assignment: { id: string; classId: string; title: string };
  /** From 1. Null for a dropped item. */
  place: number | null;
  count: number;
  nextItemId: string | null;
  preview: boolean;
  withheld: boolean;
  late: boolean;
  maxAttempts: number | null;
  attemptIds: string[];
  /** The next turn; or else the right attempt, or the last; or neither, if it closed unanswered. */
  posed: Posed | null;
  last: Review | null;
}

export async function itemPage(
  viewer: Viewer,
  assignmentId: string,
  itemId: string,
  now: Date,
): Promise<ItemPage> {
  const { version, assigned } = await assignedContext(viewer, itemId, now);
  const { item, standing, preview } = assigned;
  const { taken } = item;
  const turn = standing.next;
  if (item.assignment.id !== assignmentId) throw missing("assignment");
  const answerable = preview || standing.canAnswer;
  // The page must agree with the sheet, and a regrade can make an earlier attempt the right one.
  const right = taken.findLast(
    (attempt) =>
      standing.disclosure(attempt) !== "nothing" && resultOf(attempt).verdict === "CORRECT",
  );
  const lastId = answerable ? undefined : (right ?? taken.at(-1))?.id;
  const index = item.siblingIds.indexOf(itemId);
  return {
    assignment: item.assignment,
    place: index < 0 ? null : index + 1,
    count: item.siblingIds.length,
    nextItemId: index < 0 ? null : (item.siblingIds[index + 1] ?? null),
    preview,
    withheld: standing.withheld && !preview,
    late: isLate(item.terms, now),
    maxAttempts: turn.maxAttempts,
    attemptIds: taken.map(({ id }) => id),
    posed: answerable
      ? await pose(version, { variant: turn.variant, itemId, number: turn.number })
      : null,
    last: lastId ? await reviewAttempt(viewer, lastId, now) : null,
  };
}
