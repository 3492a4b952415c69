import type { Viewer } from "../accounts/viewer";
import { isLate } from "../assignments/window";
import { missing } from "../http/errors";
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
  /** The next turn; or else the last attempt; or neither, if it closed unanswered. */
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
  const { item, taken, turn, preview } = assigned;
  if (item.assignment.id !== assignmentId) throw missing("assignment");
  const solved = !turn.withheld && taken.some(({ verdict }) => verdict === "CORRECT");
  const answerable = preview || (turn.open && !solved);
  const lastId = answerable ? undefined : taken.at(-1)?.id;
  const index = item.siblingIds.indexOf(itemId);
  return {
    assignment: item.assignment,
    place: index < 0 ? null : index + 1,
    count: item.siblingIds.length,
    nextItemId: index < 0 ? null : (item.siblingIds[index + 1] ?? null),
    preview,
    withheld: turn.withheld && !preview,
    late: isLate(item.rules.window, now),
    maxAttempts: item.rules.window.maxAttempts,
    attemptIds: taken.map(({ id }) => id),
    posed: answerable
      ? await pose(version, { variant: turn.variant, itemId, number: turn.number })
      : null,
    last: lastId ? await reviewAttempt(viewer, lastId, now) : null,
  };
}
