import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireVersion } from "../bank/versions";
import { db } from "../database/client";
import type { AssignmentItem, Attempt } from "../database/generated/client";
import type { regradeRequest } from "./inputs";
import { requireTaughtItem } from "./items";
import { rejudger } from "./rejudge";
import { type ScoredAttempt, scoreItem } from "./scoring";
import { learnerWindow } from "./window";

export interface RegradeOutcome {
  applied: boolean;
  answers: number;
  /** Answers that could not be judged that way, and count as they did. */
  unjudged: number;
  /** Answers to a program that differs in the version judged against. */
  otherProgram: number;
  changes: { userId: string; name: string; before: number; after: number }[];
}

type Grade = Pick<Attempt, "verdict" | "score">;
type Graded = ScoredAttempt & { id: string; userId: string; next: Grade };

async function scoreChanges(
  item: AssignmentItem,
  attempts: Graded[],
): Promise<RegradeOutcome["changes"]> {
  const { assignmentId, id: itemId } = item;
  const assignment = await db().assignment.findUniqueOrThrow({ where: { id: assignmentId } });
  const own = new Map<string, Graded[]>(attempts.map(({ userId }) => [userId, []]));
  for (const attempt of attempts) own.get(attempt.userId)?.push(attempt);
  const learners = await db().user.findMany({
    where: { id: { in: [...own.keys()] } },
    select: {
      id: true,
      name: true,
      extensions: { where: { assignmentId } },
      overrides: { where: { itemId } },
    },
    orderBy: { name: "asc" },
  });
  return learners.flatMap(({ id: userId, name, extensions, overrides }) => {
    const rules = { ...assignment, ...learnerWindow(assignment, extensions[0]) };
    const pointsFor = (theirs: ScoredAttempt[]) =>
      scoreItem(item, theirs, rules, overrides[0]).points ?? 0;
    const theirs = own.get(userId) ?? [];
    const before = pointsFor(theirs);
    const after = pointsFor(theirs.map((attempt) => ({ ...attempt, regrade: attempt.next })));
    return before === after ? [] : { userId, name, before, after };
  });
}

/** Attempts never change. A regrade stands beside one for as long as it says something else. */
export async function regradeItem(
  viewer: Viewer,
  assignmentId: string,
  itemId: string,
  { against, neverLower, apply }: z.infer<typeof regradeRequest>,
): Promise<RegradeOutcome> {
  const item = await requireTaughtItem(viewer, assignmentId, itemId);
  const { currentVersionId } = await db().exercise.findUniqueOrThrow({
    where: { id: item.exerciseId },
  });
  const target = against === "newest" ? await requireVersion(currentVersionId) : null;
  const attempts = await db().attempt.findMany({
    where: { assignmentItemId: itemId },
    omit: { detail: true, diagnosis: true },
    include: { regrade: { select: { verdict: true, score: true } } },
  });

  const rejudge = rejudger(target, viewer.id);
  const graded = [];
  // One at a time, so that learners who are answering now are not kept waiting.
  for (const attempt of attempts) {
    const { grade, otherProgram } = await rejudge(attempt);
    const { verdict, score } = attempt.regrade ?? attempt;
    const next = grade && !(neverLower && grade.score < score) ? grade : { verdict, score };
    graded.push({ ...attempt, next, otherProgram, unjudged: grade === null });
  }

  if (apply) {
    const differing = graded.filter(
      ({ verdict, score, next }) => next.verdict !== verdict || next.score !== score,
    );
    await db().$transaction([
      db().assignmentItem.update({ where: { id: itemId }, data: { versionId: target?.id } }),
      db().regrade.deleteMany({ where: { attempt: { assignmentItemId: itemId } } }),
      db().regrade.createMany({
        data: differing.map(({ id, next }) => ({ attemptId: id, ...next })),
        skipDuplicates: true,
      }),
    ]);
  }
  return {
    applied: apply,
    answers: graded.length,
    unjudged: graded.filter((attempt) => attempt.unjudged).length,
    otherProgram: graded.filter((attempt) => attempt.otherProgram).length,
    changes: await scoreChanges(item, graded),
  };
}
