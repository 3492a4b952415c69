import { z } from "zod";
import { isMisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Viewer } from "../accounts/viewer";
import { phaseAt, sectionWindow, type Phase, type Window } from "../assignments/window";
import { requireClassView, requireViewedAssignment } from "../classes/view";
import { queryRows } from "../database/rows";
import { missing } from "../http/errors";
import { EXPLANATIONS, IS_CORRECT, REGRADE_JOIN, WALK_JOIN } from "../progress/evidence-columns";
import { titled, type Misconception } from "../progress/record";
import { classLearners, personOf, type Person } from "./learners";
import { named, pageOf, type ListQuery, type Paged } from "./paging";
import { gradedAssignments, possibleOf, scoresOf, type Marks } from "./scores";
import { mean, median, tenths } from "./statistics";

export interface GridColumn {
  id: string;
  exerciseId: string;
  title: string;
  points: number;
  dropped: boolean;
  answered: number;
  /** Learners with a right answer, on any attempt. */
  solved: number;
  /** The belief that fits the wrong answers of the most learners. */
  commonest: (Misconception & { learners: number }) | null;
}

export type GridRow = Person & Marks;

export interface AssignmentDashboard {
  title: string;
  phase: Phase;
  window: Window;
  /** Some learners in view are in a section with other times than `window`. */
  timesVary: boolean;
  possible: number;
  /** Without those who are excused, as are all the figures. Only the grid has them. */
  learners: number;
  excused: number;
  started: number;
  finished: number;
  /** Of those who have a score, as shares of what counts for each so far. */
  spread: { tenths: number[]; mean: number | null; median: number | null };
  columns: GridColumn[];
  grid: Paged<GridRow>;
  /** See `assignmentActivity`. */
  stamp: string;
}

const STAMP = `
  SELECT md5(concat_ws('/',
    (SELECT (count(*), max(r."createdAt")) FROM "AssignmentItem" i
      JOIN "Attempt" a ON a."assignmentItemId" = i.id
      LEFT JOIN "Regrade" r ON r."attemptId" = a.id WHERE i."assignmentId" = s.id),
    (SELECT (count(*), sum(o.points::numeric)) FROM "AssignmentItem" i
      JOIN "ScoreOverride" o ON o."itemId" = i.id WHERE i."assignmentId" = s.id),
    (SELECT count(*) FROM "Walk" w JOIN "Attempt" a ON a.id = w."attemptId"
      JOIN "AssignmentItem" i ON i.id = a."assignmentItemId" WHERE i."assignmentId" = s.id),
    (SELECT string_agg(i::text, '' ORDER BY i.id) FROM "AssignmentItem" i WHERE i."assignmentId" = s.id),
    (SELECT string_agg(x::text, '' ORDER BY x."userId") FROM "Extension" x WHERE x."assignmentId" = s.id),
    (SELECT string_agg(x."userId", '' ORDER BY x."userId") FROM "Excusal" x WHERE x."assignmentId" = s.id),
    (SELECT string_agg(d::text, '' ORDER BY d."sectionId") FROM "SectionDeadline" d WHERE d."assignmentId" = s.id),
    (SELECT sum(hashtextextended((e."userId", e."sectionIds", e."extraDays", e."extraTimePercent")::text, 0))
      FROM "Enrollment" e WHERE e."classId" = s."classId" AND e.status <> 'REMOVED'),
    s)) AS stamp
  FROM "Assignment" s WHERE s.id = $1`;

const DIAGNOSES = `
  SELECT a."assignmentItemId" AS "itemId", belief AS id, count(DISTINCT a."userId")::int AS learners
  FROM "Attempt" a ${REGRADE_JOIN} ${WALK_JOIN}, unnest(${EXPLANATIONS}) AS belief
  WHERE a."assignmentItemId" = ANY($1) AND a."userId" = ANY($2) AND NOT ${IS_CORRECT}
  GROUP BY 1, 2
  ORDER BY 3 DESC, count(*) FILTER (WHERE belief = (${EXPLANATIONS})[1]) DESC, 2`;

async function commonestBeliefs(
  items: { id: string }[],
  people: Person[],
): Promise<GridColumn["commonest"][]> {
  const rows = await queryRows(
    z.object({ itemId: z.string(), id: z.string(), learners: z.number() }),
    DIAGNOSES,
    [items, people].map((list) => list.map(({ id }) => id)),
  );
  return items.map((item) => {
    for (const { itemId, id, learners } of rows) {
      if (itemId === item.id && isMisconceptionId(id)) return { ...titled(id), learners };
    }
    return null;
  });
}

async function stampOf(assignmentId: string): Promise<string> {
  const rows = await queryRows(z.object({ stamp: z.string() }), STAMP, [assignmentId]);
  return rows[0]?.stamp ?? "";
}

/** A stamp that changes when the grid would. It comes from the database, so any server gives the same. */
export async function assignmentActivity(
  viewer: Viewer,
  assignmentId: string,
): Promise<{ stamp: string }> {
  await requireViewedAssignment(viewer, assignmentId);
  return { stamp: await stampOf(assignmentId) };
}

/** `sort` is "lowest" or "highest". Otherwise rows go by name. */
export async function assignmentDashboard(
  viewer: Viewer,
  { classId, assignmentId }: { classId: string; assignmentId: string },
  { q, page, sort, section }: ListQuery,
  now: Date,
  pageSize?: number,
): Promise<AssignmentDashboard> {
  const view = await requireClassView(viewer, classId, section);
  // Taken first, so that an answer that arrives meanwhile causes one refresh too many, not too few.
  const stamp = await stampOf(assignmentId);
  const [[assignment], learners] = await Promise.all([
    gradedAssignments({ id: assignmentId, classId }),
    classLearners(classId),
  ]);
  if (!assignment) throw missing("assignment");
  const inView = learners.filter(view.covers);
  const everyone = (await scoresOf([assignment], inView.map(personOf), now)).flatMap(
    ({ marks, ...person }) => marks.map((only) => ({ ...person, ...only })),
  );
  const rows = everyone.filter(({ excused }) => !excused);
  const commonest = await commonestBeliefs(assignment.items, rows);
  const direction = sort === "lowest" ? 1 : sort === "highest" ? -1 : 0;
  everyone.sort((a, b) => direction * ((a.points ?? -1) - (b.points ?? -1)));
  const possible = possibleOf(assignment);
  const shares = rows.flatMap(({ points, possibleSoFar }) =>
    points === null || !possibleSoFar ? [] : points / possibleSoFar,
  );
  const started = rows.filter(({ items }) => items.some(({ attempts }) => attempts > 0));
  const window = sectionWindow(assignment, assignment.sectionTimes, view.sectionIds);
  return {
    title: assignment.title,
    window,
    timesVary: assignment.sectionTimes.some(
      ({ sectionId }) =>
        sectionId !== view.section?.id &&
        inView.some(({ sectionIds }) => sectionIds.includes(sectionId)),
    ),
    excused: everyone.length - rows.length,
    possible,
    stamp,
    phase: phaseAt(window, now),
    learners: rows.length,
    started: started.length,
    finished: started.filter(({ items }) =>
      items.every(({ attempts }, place) => attempts > 0 || assignment.items[place]?.dropped),
    ).length,
    spread: { tenths: tenths(shares), mean: mean(shares), median: median(shares) },
    columns: assignment.items.map(({ id, exerciseId, version, points, dropped }, place) => ({
      id,
      exerciseId,
      title: version.title,
      points,
      dropped,
      answered: rows.filter(({ items }) => items[place]?.attempts).length,
      solved: rows.filter(({ items }) => items[place]?.best === 1).length,
      commonest: commonest[place] ?? null,
    })),
    grid: pageOf(named(everyone, q), page, pageSize),
  };
}
