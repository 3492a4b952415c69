import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { constructsOf, type Construct } from "@/exercises/constructs";
import { TOPICS, type TopicId } from "@/exercises/course/curriculum";
import { lessonPrograms } from "@/exercises/course/lesson";
import type { Topic } from "@/exercises/course/pages";
import { toldBy } from "./beliefs";
import type { Candidate } from "./learner";
import { isMissed, type Question } from "./questions";

/** How the latest answers went. See docs/adaptive.md. */
export type Pace = "struggling" | "slowed" | "steady" | "quick";

interface TopicState {
  /** The latest `TOPIC_WINDOW` questions: the exercise's id if it was right, else null. */
  latest: (string | null)[];
  /** `quickly` is on the word of an answer or two from someone who is mostly right. */
  passed: "no" | "quickly" | "solidly";
  asked: number;
}

/** How far along the course a learner is. */
export interface Path {
  /** Whether each of the latest `PACE_WINDOW` answers was right, oldest first. */
  recent: boolean[];
  topics: Map<TopicId | null, TopicState>;
  /** The exercises answered rightly, whose constructs the learner has therefore met. */
  solved: Set<Candidate>;
}

const PACE_WINDOW = 20;
const QUICK_FROM = 0.7;
const TOPIC_WINDOW = 5;
const RIGHT_TO_BE_SOLID = 3;
/** Two rounds. */
const ENOUGH_OF_A_TOPIC = 10;
/** A learner who gets most answers wrong stays within these first topics. */
const EARLY_TOPICS = 4;
/** From then on the belief is treated by itself, and its misses no longer hold a topic back. */
const TOLD_TO_BE_EXCUSED = 2;

function shareRight(answers: readonly boolean[]): number {
  return answers.length === 0 ? 1 : answers.filter(Boolean).length / answers.length;
}

export function paceOf({ recent }: Path): Pace {
  if (shareRight(recent) <= 0.5 && recent.filter((right) => !right).length > 1) return "struggling";
  if (recent.slice(-3).filter((right) => !right).length > 1) return "slowed";
  return shareRight(recent) >= QUICK_FROM ? "quick" : "steady";
}

function passingAfter({ latest, passed }: TopicState, isQuick: boolean): TopicState["passed"] {
  const rights = latest.filter((id) => id !== null);
  if (latest.at(-1) === null) return latest.at(-2) === null ? "no" : passed;
  if (new Set(rights).size >= RIGHT_TO_BE_SOLID) return "solidly";
  return passed === "no" && isQuick && 2 * rights.length > latest.length ? "quickly" : passed;
}

export function pathAfter(questions: readonly Question[]): Path {
  const path: Path = { recent: [], topics: new Map(), solved: new Set() };
  const timesTold = new Map<MisconceptionId, number>();
  for (const question of questions) {
    const { exercise, answers } = question;
    const counted = answers.filter((answer, place) => place === 0 || answer.firstTry);
    path.recent = [...path.recent, ...counted.map(({ correct }) => correct)].slice(-PACE_WINDOW);
    if (answers.some(({ correct }) => correct)) path.solved.add(exercise);

    const isExcused = toldBy(answers[0]).some(
      (id) => (timesTold.get(id) ?? 0) >= TOLD_TO_BE_EXCUSED,
    );
    for (const id of counted.flatMap(toldBy)) timesTold.set(id, (timesTold.get(id) ?? 0) + 1);

    const topic = path.topics.get(exercise.topic) ?? { latest: [], passed: "no", asked: 0 };
    path.topics.set(exercise.topic, topic);
    topic.asked += 1;
    if (isExcused) continue;
    topic.latest = [...topic.latest, isMissed(question) ? null : exercise.id].slice(-TOPIC_WINDOW);
    topic.passed = passingAfter(topic, !answers[0].aided && shareRight(path.recent) >= QUICK_FROM);
  }
  return path;
}

/** A quick pass lapses while most answers are wrong: it may have been luck. */
export function isPassed(path: Path, topic: TopicId | null): boolean {
  const passed = path.topics.get(topic)?.passed;
  return passed === "solidly" || (passed === "quickly" && paceOf(path) !== "struggling");
}

/** Passed, or worked on for so long that a change of topic will do more good than more of it. */
function isBehind(path: Path, topic: TopicId): boolean {
  return isPassed(path, topic) || (path.topics.get(topic)?.asked ?? 0) >= ENOUGH_OF_A_TOPIC;
}

/** In teaching order. */
function openTopics(path: Path): Topic[] {
  return TOPICS.slice(0, paceOf(path) === "struggling" ? EARLY_TOPICS : undefined).filter(
    ({ id, requires }) => isBehind(path, id) || requires.every((each) => isBehind(path, each)),
  );
}

/** The open topics that are still to be passed, in teaching order. */
export function topicsAhead(path: Path, course: readonly Candidate[]): TopicId[] {
  return openTopics(path)
    .map(({ id }) => id)
    .filter((id) => !isBehind(path, id) && course.some(({ topic }) => topic === id));
}

const shownByLesson = new WeakMap<Topic, Construct[]>();

function lessonConstructs(topic: Topic): Construct[] {
  const shown =
    shownByLesson.get(topic) ??
    constructsOf(lessonPrograms(topic.lesson).map(({ source }) => source));
  shownByLesson.set(topic, shown);
  return shown;
}

/** The exercises that Continue may give: of an open topic, not too hard, with nothing unmet in them. */
export function withinReach<Exercise extends Candidate>(
  path: Path,
  course: readonly Exercise[],
): Exercise[] {
  const open = new Map(openTopics(path).map((topic) => [topic.id as TopicId | null, topic]));
  const met = new Set([
    ...[...open.values()].filter(({ id }) => isBehind(path, id)).flatMap(lessonConstructs),
    ...[...path.solved].flatMap(({ constructs }) => constructs),
  ]);
  const isReadyForMore = paceOf(path) === "quick";
  // What no lesson shows, such as `heapq`, waits until the lessons have no more to show.
  const isPastLessons = isReadyForMore && topicsAhead(path, course).length === 0;
  return course.filter((exercise) => {
    const topic = open.get(exercise.topic);
    if (!topic || (exercise.level > 2 && !(isReadyForMore && isPassed(path, topic.id))))
      return false;
    const isMet = (it: Construct) => met.has(it) || lessonConstructs(topic).includes(it);
    return isPastLessons || exercise.constructs.every(isMet);
  });
}
