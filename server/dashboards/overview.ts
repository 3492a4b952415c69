import { z } from "zod";
import { misconceptionPage } from "@/exercises/course/load";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import type { Viewer } from "../accounts/viewer";
import { phaseAt, sectionWindow, type Phase, type Window } from "../assignments/window";
import { requireClassView } from "../classes/view";
import { db } from "../database/client";
import { queryRows } from "../database/rows";
import { titled, type Misconception } from "../progress/record";
import { openReports, type ProblemReport } from "../problem-reports/class";
import { withAdjustments } from "../standing/adjustments";
import { personOf, type Person } from "./learners";
import { openedBy } from "./scores";
import { standingsOf, urgency, type Tally } from "./standings";
import { struggleOf, wrongOf } from "./stuck";
import { viewedTimelines, type Timeline } from "./timelines";

export interface Reteach extends Misconception {
  tally: Tally;
  example: HighlightedCode;
}

export interface StuckLearner extends Person {
  recent: boolean[];
  belief: (Misconception & { times: number }) | null;
}

export interface AssignmentProgress {
  id: string;
  title: string;
  phase: Phase;
  window: Window;
  /** Without those who are excused, as are the other counts. */
  learners: number;
  started: number;
  /** Have answered every exercise that counts. */
  finished: number;
}

export interface ClassOverview {
  learners: number;
  /** Some learner is. */
  simulated: boolean;
  answers: number;
  activeThisWeek: number;
  /** Null before any answer. */
  firstTryRate: number | null;
  reteach: Reteach[];
  stuck: StuckLearner[];
  /** On `current`, or without one on anything at all. */
  notStarted: (Person & { invited: boolean })[];
  /** The assignment that opened last, of those that still take answers. */
  current: AssignmentProgress | null;
  /** The latest that have opened, newest first. */
  assignments: AssignmentProgress[];
  reports: ProblemReport[];
}

const TO_RETEACH = 3;
const LATEST_ASSIGNMENTS = 4;
const WEEK_MS = 7 * 86_400_000;

const answeredRow = z.object({ userId: z.string(), answered: z.number() });

const ANSWERED = `
  SELECT "userId", count(*) FILTER (WHERE NOT dropped)::int AS answered
  FROM (
    SELECT DISTINCT a."assignmentItemId", a."userId", i.dropped
    FROM "AssignmentItem" i JOIN "Attempt" a ON a."assignmentItemId" = i.id
    WHERE i."assignmentId" = $1) tried
  GROUP BY 1`;

async function latestAssignments(classId: string, now: Date) {
  const assignments = await db().assignment.findMany({
    where: { classId, ...openedBy(now) },
    orderBy: [{ opensAt: "desc" }, { createdAt: "desc" }],
    take: LATEST_ASSIGNMENTS,
    include: { class: true, _count: { select: { items: { where: { dropped: false } } } } },
  });
  return Promise.all(
    (await withAdjustments(assignments)).map(async (assignment) => {
      const rows = await queryRows(answeredRow, ANSWERED, [assignment.id]);
      return { assignment, answered: new Map(rows.map((row) => [row.userId, row.answered])) };
    }),
  );
}

function totalsOf(timelines: readonly Timeline[], now: Date) {
  let [answers, firstTries, right, activeThisWeek] = [0, 0, 0, 0];
  for (const { moments } of timelines) {
    answers += moments.length;
    if ((moments.at(-1)?.time ?? 0) > now.getTime() - WEEK_MS) activeThisWeek += 1;
    for (const { evidence } of moments) {
      if (evidence.firstTry) firstTries += 1;
      if (evidence.firstTry && evidence.correct) right += 1;
    }
  }
  return { answers, activeThisWeek, firstTryRate: firstTries > 0 ? right / firstTries : null };
}

export async function classOverview(
  viewer: Viewer,
  classId: string,
  now: Date,
  section?: string,
): Promise<ClassOverview> {
  const view = await requireClassView(viewer, classId, section);
  const [timelines, latest, reports] = await Promise.all([
    viewedTimelines(view),
    latestAssignments(classId, now),
    openReports(view),
  ]);
  const { learners, trends } = standingsOf(timelines);
  const assignments = latest.map(({ assignment, answered }) => {
    const expected = learners.filter(
      ({ learner }) => !assignment.adjustmentsOf(learner.id).excused,
    );
    const counts = expected.flatMap(({ learner }) => answered.get(learner.id) ?? []);
    const { id, title, _count } = assignment;
    const finished = counts.filter((count) => count >= _count.items).length;
    const window = sectionWindow(assignment, assignment.sectionTimes, view.sectionIds);
    return {
      id,
      title,
      window,
      phase: phaseAt(window, now),
      learners: expected.length,
      started: counts.length,
      finished,
    };
  });
  const current = assignments.findIndex(({ phase }) => phase === "open" || phase === "late");
  const shouldHaveStarted = ({ learner, moments }: Timeline) => {
    const running = latest[current];
    if (!running) return moments.length === 0;
    const { excused, opensAt } = running.assignment.termsOf(learner.id);
    return !excused && opensAt <= now && !running.answered.has(learner.id);
  };
  return {
    learners: learners.length,
    simulated: learners.some(({ learner }) => learner.simulated),
    ...totalsOf(timelines, now),
    reteach: trends
      .filter(({ now: tally }) => urgency(tally) > 0)
      .slice(0, TO_RETEACH)
      .map(({ id, now: tally }) => ({
        ...titled(id),
        tally,
        example: highlight(misconceptionPage(id).example),
      })),
    stuck: learners
      .flatMap(({ learner, moments, beliefs }) => {
        const struggle = struggleOf(moments, beliefs);
        if (!struggle) return [];
        const belief = struggle.belief && { ...struggle.belief, ...titled(struggle.belief.id) };
        return [{ ...personOf(learner), recent: struggle.recent, belief }];
      })
      .sort((a, b) => wrongOf(b) - wrongOf(a)),
    notStarted: learners
      .filter(shouldHaveStarted)
      .map(({ learner }) => ({ ...personOf(learner), invited: learner.status === "INVITED" })),
    current: assignments[current] ?? null,
    assignments,
    reports,
  };
}
