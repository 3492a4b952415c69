import { isMisconceptionId } from "@/engine/diagnosis/misconceptions";
import { misconceptionPage } from "@/exercises/course/load";
import { renderProse } from "@/exercises/prose";
import type { Viewer } from "../accounts/viewer";
import { requireClassView } from "../classes/view";
import { missing } from "../http/errors";
import { toldBy, withStanding, type Beliefs, type Standing, stateOf } from "../progress/beliefs";
import { titled, type Misconception } from "../progress/record";
import { exerciseTitles } from "./exercise-list";
import { personOf, type Person } from "./learners";
import { named, pageOf, type ListQuery, type Paged } from "./paging";
import { everShown, standingsOf, type BeliefTrend } from "./standings";
import { viewedTimelines } from "./timelines";

export type TitledTrend = BeliefTrend & Misconception;

export interface MisconceptionsDashboard {
  timeZone: string;
  learners: number;
  times: Date[];
  /** Whether any answer has tested a misconception. */
  isTested: boolean;
  /** Those that anyone has shown, the most pressing first. */
  shown: TitledTrend[];
  /** Each learner's standings follow `shown`. */
  heat: Paged<Person & { standings: Standing[] }>;
}

export interface MisconceptionDashboard {
  timeZone: string;
  times: Date[];
  trend: TitledTrend;
  forTeachersHtml: string;
  who: { standing: Standing; people: Person[] }[];
  /** Where first answers showed it, most often first. */
  exercises: { id: string; title: string; answers: number }[];
}

const SHOWN: Standing[] = ["held", "suspected", "fading", "gone"];

function burdenOf(beliefs: Beliefs, sort: string): number {
  if (sort === "name") return 0;
  if (!isMisconceptionId(sort)) {
    return 2 * withStanding(beliefs, "held").length + withStanding(beliefs, "suspected").length;
  }
  const place = SHOWN.indexOf(stateOf(beliefs, sort).standing);
  return place < 0 ? 0 : SHOWN.length - place;
}

/** `sort` is "name" or a misconception's id. Otherwise those who hold most come first. */
export async function misconceptionsDashboard(
  viewer: Viewer,
  classId: string,
  { q, page, sort = "", section }: ListQuery,
): Promise<MisconceptionsDashboard> {
  const view = await requireClassView(viewer, classId, section);
  const { timeZone } = view.course;
  const { learners, times, trends } = standingsOf(await viewedTimelines(view));
  const shown = trends
    .filter(({ tallies }) => tallies.some((tally) => everShown(tally) > 0))
    .map((trend) => ({ ...trend, ...titled(trend.id) }));
  const rows = learners
    .map(({ learner, beliefs }) => ({
      ...personOf(learner),
      standings: shown.map(({ id }) => stateOf(beliefs, id).standing),
      burden: burdenOf(beliefs, sort),
    }))
    .sort((a, b) => b.burden - a.burden);
  return {
    timeZone,
    learners: learners.length,
    times,
    shown,
    isTested: trends.some(({ now }) => now.untested < learners.length),
    heat: pageOf(named(rows, q), page),
  };
}

export async function misconceptionDashboard(
  viewer: Viewer,
  classId: string,
  id: string,
  section?: string,
): Promise<MisconceptionDashboard> {
  const view = await requireClassView(viewer, classId, section);
  const { timeZone } = view.course;
  const { learners, times, trends } = standingsOf(await viewedTimelines(view));
  const trend = trends.find((candidate) => candidate.id === id);
  if (!trend) throw missing("misconception");
  const counts = new Map<string, number>();
  for (const { moments } of learners) {
    for (const { evidence } of moments) {
      if (!evidence.firstTry || !toldBy(evidence).includes(trend.id)) continue;
      counts.set(evidence.exerciseId, (counts.get(evidence.exerciseId) ?? 0) + 1);
    }
  }
  const titles = await exerciseTitles([...counts.keys()]);
  return {
    timeZone,
    times,
    trend: { ...trend, ...titled(trend.id) },
    forTeachersHtml: renderProse(misconceptionPage(trend.id).forTeachers),
    who: SHOWN.map((standing) => ({
      standing,
      people: learners
        .filter(({ beliefs }) => stateOf(beliefs, trend.id).standing === standing)
        .map(({ learner }) => personOf(learner)),
    })),
    exercises: [...counts]
      .map(([id, answers]) => ({ id, title: titles.get(id) ?? id, answers }))
      .sort((a, b) => b.answers - a.answers),
  };
}
