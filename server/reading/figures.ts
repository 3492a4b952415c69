import { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireClassView, requireViewedAssignment } from "../classes/view";
import { assignmentDashboard } from "../dashboards/assignment";
import { exerciseDashboard } from "../dashboards/exercise";
import { exerciseSummaries } from "../dashboards/exercise-list";
import { classOverview } from "../dashboards/overview";
import { standingsOf } from "../dashboards/standings";
import { viewedTimelines } from "../dashboards/timelines";
import { stateOf } from "../progress/beliefs";
import { titled } from "../progress/record";

/** A section's id or name. Empty or absent is everyone. */
export const sectionQuery = z.object({ section: z.string().optional() });

const idsOf = (people: { id: string }[]) => people.map(({ id }) => id);

/** The overview, the misconceptions and the most missed exercises, with no paging. */
export async function classFigures(
  viewer: Viewer,
  classId: string,
  section: string | undefined,
  now: Date,
): Promise<object> {
  const overview = await classOverview(viewer, classId, now, section);
  const timelines = await viewedTimelines(await requireClassView(viewer, classId, section));
  const { learners, times, trends } = standingsOf(timelines);
  const tested = trends.filter((trend) => trend.now.untested < learners.length);
  const { answers, activeThisWeek, firstTryRate } = overview;
  return {
    learners: overview.learners,
    answers,
    activeThisWeek,
    firstTryRate,
    stuck: idsOf(overview.stuck),
    notStarted: idsOf(overview.notStarted),
    times,
    misconceptions: tested.map(({ id, now: tally, tallies }) => ({
      id,
      title: titled(id).title,
      tested: learners.length - tally.untested,
      ...tally,
      overTime: tallies,
    })),
    exercises: (await exerciseSummaries(timelines)).map(({ id, title, learners, right }) => ({
      id,
      title,
      learners,
      right,
    })),
    rows: learners.map(({ learner: { id, name }, beliefs, moments }) => ({
      id,
      name,
      answers: moments.length,
      misconceptions: Object.fromEntries(
        tested.map((trend) => [trend.id, stateOf(beliefs, trend.id).standing]),
      ),
    })),
  };
}

export async function assignmentFigures(
  viewer: Viewer,
  assignmentId: string,
  section: string | undefined,
  now: Date,
): Promise<object> {
  const { classId } = (await requireViewedAssignment(viewer, assignmentId)).assignment;
  const everyone = Number.MAX_SAFE_INTEGER;
  const report = await assignmentDashboard(
    viewer,
    { classId, assignmentId },
    { section },
    now,
    everyone,
  );
  const { possible, learners, excused, started, finished, spread, columns, grid } = report;
  return {
    possible,
    learners,
    excused,
    started,
    finished,
    mean: spread.mean,
    median: spread.median,
    tenths: spread.tenths,
    items: columns.map(
      ({ id, exerciseId, title, points, dropped, answered, solved, commonest }) => ({
        id,
        exerciseId,
        title,
        points,
        dropped,
        answered,
        solved,
        commonest: commonest && { id: commonest.id, learners: commonest.learners },
      }),
    ),
    rows: grid.rows.map(({ id, name, points, possibleSoFar, excused, items }) => ({
      id,
      name,
      points,
      possibleSoFar,
      excused,
      items: items.map(({ points, attempts, late, overridden }) => ({
        points,
        attempts,
        late,
        overridden,
      })),
    })),
  };
}

export async function classExerciseFigures(
  viewer: Viewer,
  classId: string,
  exerciseId: string,
  section: string | undefined,
): Promise<object> {
  const report = await exerciseDashboard(viewer, classId, exerciseId, section);
  const { title, answers, first, discrimination, diagnosed, unexplained, sure } = report;
  const listed = (same: typeof unexplained.answers) =>
    same.map(({ text, learners, attemptId }) => ({ text, learners, attemptId }));
  return {
    id: exerciseId,
    title,
    answers,
    learners: first.learners,
    right: first.right,
    discrimination: discrimination.value,
    diagnosed: diagnosed.map((group) => ({
      explanations: group.explanations.map(idsOf),
      learners: group.learners,
      answers: listed(group.answers),
    })),
    unexplained: {
      learners: unexplained.learners,
      answers: listed([
        ...unexplained.steps.flatMap((step) => step.answers),
        ...unexplained.answers,
      ]),
    },
    sureButWrong: sure.wrong.map(({ learner }) => learner.id),
  };
}
