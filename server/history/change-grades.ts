import { requireVersion, type Version } from "../bank/versions";
import { lockClass } from "../classes/access";
import { db } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { checkScoresSoon } from "../lti/scores/changes";
import { classStandings, type LearnerStanding } from "../standing/class-standings";
import { recordAct, type Act, type Change } from "./record";

/** A learner's points on a whole assignment. Null is no score. */
export interface ScoreChange {
  userId: string;
  name: string;
  assignmentId: string;
  assignment: string;
  before: number | null;
  after: number | null;
}

export interface Effects {
  applied: boolean;
  scores: ScoreChange[];
  /** Learners who can now earn points on an exercise with a key that they have been shown. */
  shownKeys: { userId: string; name: string; exercise: string }[];
}

interface GradeChange extends Act {
  classId: string;
  /** Whose grades it can change. Without it, everyone's. */
  userIds?: string[];
  /** Works out the effects and then undoes it all. */
  preview?: boolean;
}

type Standings = Map<string, LearnerStanding>;

class Previewed extends Error {
  constructor(readonly effects: Effects) {
    super("A preview is rolled back.");
  }
}

function pointsOf(learner: LearnerStanding | undefined): number | null {
  return learner?.total.points ?? null;
}

function scoresBetween(before: Standings, after: Standings): Omit<ScoreChange, "name">[] {
  return [...new Map([...before, ...after])].flatMap(([key, { userId, assignment }]) => {
    const points = { before: pointsOf(before.get(key)), after: pointsOf(after.get(key)) };
    if (points.before === points.after) return [];
    return { userId, assignmentId: assignment.id, assignment: assignment.title, ...points };
  });
}

/** The attempts whose key was on show before the change, and could earn points after it. */
function keysTakenBack(before: Standings, after: Standings) {
  const wasShown = new Set(
    [...before.values()].flatMap(({ items }) =>
      items.flatMap(({ attempts, standing }) =>
        attempts
          .filter(
            (made) =>
              standing.disclosure(made) === "everything" ||
              (made.keyShown && !standing.wouldServe(made)),
          )
          .map(({ id }) => id),
      ),
    ),
  );
  return [...after.values()].flatMap(({ userId, items }) =>
    items.flatMap(({ title, attempts, standing }) => {
      const taken = attempts.filter((made) => wasShown.has(made.id) && standing.wouldServe(made));
      return taken.length > 0 ? { userId, exercise: title, taken } : [];
    }),
  );
}

/** Loaded before the transaction, which must not wait for a second connection while it holds locks. */
async function versionsIn(assignment: Prisma.AssignmentWhereInput): Promise<Map<string, Version>> {
  const items = await db().assignmentItem.findMany({
    where: { assignment },
    select: { versionId: true, exercise: { select: { currentVersionId: true } } },
  });
  const ids = items.flatMap(({ versionId, exercise }) => [versionId, exercise.currentVersionId]);
  const versions = new Map<string, Version>();
  for (const id of new Set(ids)) versions.set(id, await requireVersion(id));
  return versions;
}

/**
 * The one way by which a teacher's action changes grades. It makes the change, compares how the
 * learners stood before and after, and writes both to the history, all in one transaction.
 * `afterwards` runs in it too, once the history is written.
 */
export async function changeGrades(
  { userIds, preview = false, ...act }: GradeChange,
  change: (tx: Prisma.TransactionClient) => Promise<Change[]>,
  afterwards?: (tx: Prisma.TransactionClient) => Promise<void>,
): Promise<Effects> {
  const scope = { assignments: { classId: act.classId, id: act.assignment?.id }, userIds };
  const versions = await versionsIn(scope.assignments);

  async function run(tx: Prisma.TransactionClient): Promise<Effects> {
    // Changes in one class take turns, so that each "before" is the last one's "after".
    await lockClass(tx, act.classId);
    const known = new Set<string>();
    const before = await classStandings(tx, scope, versions, act.at, ({ id }) => !!known.add(id));
    const people = await tx.user.findMany({
      where: { id: { in: userIds }, enrollments: { some: { classId: act.classId } } },
      select: { id: true, name: true },
    });
    const changes = await change(tx);
    // An answer that arrives meanwhile is not this action's doing.
    const after = await classStandings(tx, scope, versions, act.at, ({ id }) => known.has(id));

    const names = new Map(people.map(({ id, name }) => [id, name]));
    const named = <T extends { userId: string }>(rows: T[]) =>
      rows
        .map((row) => ({ ...row, name: names.get(row.userId) ?? "" }))
        .sort((a, b) => a.name.localeCompare(b.name));
    const scores = named(scoresBetween(before, after));
    const takenBack = keysTakenBack(before, after);
    const shownKeys = named(takenBack.map(({ userId, exercise }) => ({ userId, exercise })));
    if (preview) throw new Previewed({ applied: false, scores, shownKeys });

    await tx.shownKey.createMany({
      data: takenBack.flatMap(({ taken }) => taken.map(({ id }) => ({ attemptId: id }))),
      skipDuplicates: true,
    });
    const recorded = scores.map(({ userId, assignment, ...points }): Change => {
      const about = act.assignment ? undefined : assignment;
      return { userId, field: "score", about, before: points.before, after: points.after };
    });
    await recordAct(tx, act, [...changes, ...recorded]);
    await checkScoresSoon(tx, scope.assignments);
    await afterwards?.(tx);
    return { applied: true, scores, shownKeys };
  }

  try {
    return await db().$transaction(run);
  } catch (error) {
    if (error instanceof Previewed) return error.effects;
    throw error;
  }
}
