import type { z } from "zod";
import type { Assignment } from "../database/generated/client";
import { invalid } from "../http/errors";
import { editedTime, type TimeField } from "./class-time";
import type { assignmentChange } from "./inputs";

type Terms = Omit<Assignment, "id" | "classId" | "createdAt" | "originId">;

export function defaultTerms(title: string, now: Date): Terms {
  return {
    title,
    opensAt: now,
    dueAt: null,
    closesAt: null,
    maxAttempts: null,
    scoring: "BEST",
    latePenalty: 0,
    feedback: "AT_ONCE",
    gradebookPoints: null,
  };
}

function checkOrder({ opensAt, dueAt, closesAt, feedback, latePenalty }: Terms): void {
  if (dueAt && dueAt <= opensAt) throw invalid("The due time must come after it opens.", "dueAt");
  if (closesAt && closesAt <= opensAt) throw invalid("It must close after it opens.", "closesAt");
  if (dueAt && closesAt && closesAt < dueAt)
    throw invalid("It cannot close before it is due.", "closesAt");
  if (feedback === "AFTER_CLOSE" && !closesAt)
    throw invalid("Feedback after closing needs a closing time.", "closesAt");
  if (latePenalty > 0 && !dueAt) throw invalid("A late penalty needs a due time.", "dueAt");
}

/** What is left out stays. An empty opening time is now. */
export function changeTerms(
  current: Terms,
  change: z.infer<typeof assignmentChange>,
  zone: string,
  now: Date,
): Terms {
  const time = (field: TimeField) =>
    change[field] === undefined
      ? current[field]
      : editedTime(change[field], current[field], zone, field);
  const terms = {
    title: change.title || current.title,
    opensAt: time("opensAt") ?? now,
    dueAt: time("dueAt"),
    closesAt: time("closesAt"),
    maxAttempts: change.maxAttempts === undefined ? current.maxAttempts : change.maxAttempts,
    scoring: change.scoring ?? current.scoring,
    latePenalty: change.latePenalty === undefined ? current.latePenalty : (change.latePenalty ?? 0),
    feedback: change.feedback ?? current.feedback,
    gradebookPoints:
      change.gradebookPoints === undefined ? current.gradebookPoints : change.gradebookPoints,
  };
  checkOrder(terms);
  return terms;
}
