import { gradebookCell, gradedAssignments, scoresOf, type Marks } from "../../dashboards/scores";
import { db } from "../../database/client";
import type { LtiActivity, LtiCourse, LtiScore } from "../../database/generated/client";
import { execute } from "../../database/rows";
import { isWithheld, phaseOf } from "../../standing/terms";

const HOUR_MS = 3_600_000;

type Cell = Pick<LtiScore, "points" | "possible" | "reason">;

const QUEUE = `
  INSERT INTO "LtiScore" AS s ("activityId", "memberId", points, possible, reason, "submittedAt", "sendAt")
  SELECT $1, "memberId", points, possible, reason, "submittedAt", "sendAt"
  FROM jsonb_populate_recordset(NULL::"LtiScore", $2::jsonb)
  ON CONFLICT ("activityId", "memberId") DO UPDATE SET
    points = excluded.points, possible = excluded.possible, reason = excluded.reason,
    "submittedAt" = excluded."submittedAt", "sendAt" = excluded."sendAt", tries = 0, problem = NULL`;

/** The cell of the grade file, once the learner may know it. */
function cellOf(marks: Marks, { missingIsZero }: LtiCourse, now: Date): Cell {
  const { possible, excused, terms } = marks;
  const points = possible > 0 ? gradebookCell(marks, missingIsZero ? "zero" : "blank") : null;
  if (points !== null && isWithheld(terms, now))
    return { points: null, possible, reason: "withheld" };
  return { points, possible, reason: excused ? "excused" : null };
}

/** Canvas marks work late by this time, so a later try that did not count must not move it. */
function submissionTime({ items, terms: { dueAt } }: Marks, last: Date | null | undefined) {
  if (!last) return null;
  return dueAt && last > dueAt && !items.some(({ late }) => late) ? dueAt : last;
}

/** A cell that we never wrote is not emptied: a teacher may have typed a grade there. */
function sendingTime(cell: Cell, known: LtiScore | undefined, now: Date): Date | null {
  if (cell.points !== null) return now;
  if (!known?.triedAt) return null;
  const isEmptyThere = known.points === null && !known.sendAt && !known.problem;
  return isEmptyThere ? null : now;
}

/** A deadline releases withheld scores and makes missing work count. */
function nextCheck(all: Marks[], now: Date): Date {
  const isOver = all.every(({ terms }) => phaseOf(terms, now) === "closed");
  return new Date(
    all
      .flatMap(({ terms }) => [terms.opensAt, terms.dueAt, terms.closesAt])
      .reduce(
        (next, at) => (at && at >= now ? Math.min(next, +at + 1) : next),
        +now + (isOver ? 24 : 1) * HOUR_MS,
      ),
  );
}

/** Works out what the gradebook should show for an activity, and queues what has changed. */
export async function checkScores(
  { id: activityId, assignmentId, course, changes }: LtiActivity & { course: LtiCourse },
  now: Date,
): Promise<void> {
  const enrolled = { some: { classId: course.classId, status: "ACTIVE" } } as const;
  const members = await db().ltiMember.findMany({
    where: { courseId: course.id, role: "LEARNER", user: { enrollments: enrolled } },
    select: { id: true, userId: true },
  });
  const learners = members.map(({ id, userId }) => ({ id: userId, name: "", memberId: id }));
  const scored = await scoresOf(await gradedAssignments({ id: assignmentId }), learners, now);
  const stored = await db().ltiScore.findMany({ where: { activityId } });
  const others = new Map(stored.map((score) => [score.memberId, score]));

  const changed = scored.flatMap(({ id: userId, memberId, marks: [marks] }) => {
    const known = others.get(memberId);
    others.delete(memberId);
    if (!marks) return [];
    const cell = cellOf(marks, course, now);
    const isSame =
      cell.points === (known?.points ?? null) &&
      cell.reason === (known?.reason ?? null) &&
      (cell.points === null || cell.possible === known?.possible);
    return isSame ? [] : { userId, memberId, marks, cell, sendAt: sendingTime(cell, known, now) };
  });
  if (changed.length > 0) {
    const latest = await db().attempt.groupBy({
      by: ["userId"],
      where: { assignmentItem: { assignmentId }, userId: { in: changed.map((it) => it.userId) } },
      _max: { createdAt: true },
    });
    const lastOf = new Map(latest.map(({ userId, _max }) => [userId, _max.createdAt]));
    const rows = changed.map(({ userId, memberId, marks, cell, sendAt }) => ({
      ...cell,
      memberId,
      sendAt,
      submittedAt: submissionTime(marks, lastOf.get(userId)),
    }));
    await execute(QUEUE, [activityId, JSON.stringify(rows)]);
  }
  // Of those who have left, what was sent stays. The rest is queued again if they come back.
  const unsent = [...others.values()].filter(({ sendAt, problem }) => sendAt ?? problem);
  await db().ltiScore.deleteMany({
    where: { activityId, memberId: { in: unsent.map(({ memberId }) => memberId) } },
  });
  const checkAt = nextCheck(
    scored.flatMap(({ marks }) => marks),
    now,
  );
  await db().ltiActivity.updateMany({ where: { id: activityId, changes }, data: { checkAt } });
}
