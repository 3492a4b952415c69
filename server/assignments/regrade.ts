import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireVersion, type Version } from "../bank/versions";
import { db } from "../database/client";
import type { Attempt } from "../database/generated/client";
import { changeGrades } from "../history/change-grades";
import { actOn } from "../history/record";
import { adjusted } from "../standing/adjustments";
import { gradeOf } from "../standing/grade";
import { resultOf } from "../standing/standing";
import { hasFewAnswers } from "./guessing";
import type { regradeRequest } from "./inputs";
import { requireTaughtItem, type TaughtItem } from "./items";
import { rejudger } from "./rejudge";
import type { ScoredAttempt } from "./scoring";

export interface RegradeOutcome {
  applied: boolean;
  answers: number;
  /** Answers that could not be judged that way, and count as they did. */
  unjudged: number;
  /** Answers to a program that differs in the version judged against. */
  otherProgram: number;
  /** Answers that would have scored less, and were kept from it. */
  kept: number;
  changes: { userId: string; name: string; before: number; after: number }[];
}

type Result = Pick<Attempt, "verdict" | "score">;

interface Graded extends Pick<Attempt, "id" | "userId" | "createdAt">, Result {
  regrade: Result | null;
  next: Result;
  otherProgram: boolean;
  unjudged: boolean;
  kept: boolean;
}

const differ = (a: Result, b: Result): boolean => a.verdict !== b.verdict || a.score !== b.score;

async function scoreChanges(
  item: TaughtItem,
  attempts: Graded[],
  now: Date,
): Promise<RegradeOutcome["changes"]> {
  const { termsOf } = await adjusted(item.assignment);
  const own = new Map<string, Graded[]>(attempts.map(({ userId }) => [userId, []]));
  for (const attempt of attempts) own.get(attempt.userId)?.push(attempt);
  const learners = await db().user.findMany({
    where: { id: { in: [...own.keys()] } },
    select: {
      id: true,
      name: true,
      overrides: { where: { itemId: item.id } },
    },
    orderBy: { name: "asc" },
  });
  return learners.flatMap(({ id: userId, name, overrides: [override] }) => {
    const terms = termsOf(userId);
    const pointsFor = (theirs: ScoredAttempt[]) =>
      gradeOf(terms, { item, attempts: theirs, override }, now).points ?? 0;
    const theirs = own.get(userId) ?? [];
    const before = pointsFor(theirs);
    const after = pointsFor(theirs.map((attempt) => ({ ...attempt, regrade: attempt.next })));
    return before === after ? [] : { userId, name, before, after };
  });
}

/** Each call judges the item's answers that no earlier call has. */
function judgerOfNew(
  itemId: string,
  rejudge: ReturnType<typeof rejudger>,
  neverLower: boolean | undefined,
): () => Promise<Graded[]> {
  const seen = new Set<string>();
  return async () => {
    const attempts = await db().attempt.findMany({
      where: { assignmentItemId: itemId },
      omit: { detail: true, diagnosis: true },
      include: { regrade: { select: { verdict: true, score: true } } },
    });
    const graded = [];
    // One at a time, so that learners who are answering now are not kept waiting.
    for (const attempt of attempts.filter(({ id }) => !seen.has(id))) {
      seen.add(attempt.id);
      const { grade, otherProgram } = await rejudge(attempt);
      const current = resultOf(attempt);
      const kept = grade !== null && grade.score < current.score && (neverLower ?? otherProgram);
      const next = grade && !kept ? grade : current;
      graded.push({ ...attempt, next, otherProgram, kept, unjudged: grade === null });
    }
    return graded;
  };
}

async function store(
  viewer: Viewer,
  item: TaughtItem,
  target: Version | null,
  graded: Graded[],
  now: Date,
): Promise<void> {
  const changed = graded.filter((attempt) => differ(resultOf(attempt), attempt.next));
  const newer = target && target.id !== item.versionId ? target : null;
  if (changed.length === 0 && !newer) return;
  const oncePerProgram = newer && item.oncePerProgram ? await hasFewAnswers(newer.id) : undefined;
  await changeGrades(actOn(item.assignment, viewer, "regrade", now), async (tx) => {
    if (newer) {
      // Waits for the answers that are being stored. See `appendAttempt`.
      await tx.$executeRaw`SELECT FROM "AssignmentItem" WHERE id = ${item.id} FOR UPDATE`;
      const data = { versionId: newer.id, oncePerProgram };
      await tx.assignmentItem.update({ where: { id: item.id }, data });
    }
    await tx.regrade.deleteMany({ where: { attemptId: { in: changed.map(({ id }) => id) } } });
    await tx.regrade.createMany({
      data: changed
        .filter((attempt) => differ(attempt, attempt.next))
        .map(({ id, next }) => ({ attemptId: id, ...next })),
    });
    const about = item.title;
    return [
      { field: "version", about, before: item.versionId, after: newer?.id ?? item.versionId },
      { field: "regrade", about, before: null, after: changed.length },
    ];
  });
}

/** Attempts never change. A regrade stands beside one for as long as it says something else. */
export async function regradeItem(
  viewer: Viewer,
  assignmentId: string,
  itemId: string,
  { against, neverLower, apply }: z.infer<typeof regradeRequest>,
  now = new Date(),
): Promise<RegradeOutcome> {
  const item = await requireTaughtItem(viewer, assignmentId, itemId);
  const { currentVersionId } = await db().exercise.findUniqueOrThrow({
    where: { id: item.exerciseId },
  });
  const target = against === "newest" ? await requireVersion(currentVersionId) : null;
  const judgeNew = judgerOfNew(itemId, rejudger(target, viewer.id), neverLower);
  const graded = await judgeNew();
  if (apply) {
    await store(viewer, item, target, graded, now);
    // From here on no answer to the old version is taken, so these are the last.
    const arrived = await judgeNew();
    await store(viewer, { ...item, versionId: target?.id ?? item.versionId }, null, arrived, now);
    graded.push(...arrived);
  }
  const count = (flag: "unjudged" | "otherProgram" | "kept") =>
    graded.filter((attempt) => attempt[flag]).length;
  return {
    applied: apply,
    answers: graded.length,
    unjudged: count("unjudged"),
    otherProgram: count("otherProgram"),
    kept: count("kept"),
    changes: await scoreChanges(item, graded, now),
  };
}
