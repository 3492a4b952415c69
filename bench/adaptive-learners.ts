import {
  MISCONCEPTION_IDS,
  topicOf,
  type MisconceptionId,
} from "@/engine/diagnosis/misconceptions";
import { constructsOf, type Construct } from "@/exercises/constructs";
import { TOPICS, type TopicId } from "@/exercises/course/curriculum";
import { lessonPrograms } from "@/exercises/course/lesson";
import { pick, type Program, type Random } from "@/server/demo/simulated-answer";

/** A simulated learner. The figures that make them up are guesses, not fitted to people. */
export interface Person {
  held: Set<MisconceptionId>;
  /** The chance of dropping a belief on being told it, or on reading its topic's lesson. */
  learning: number;
  /** What they have met. Null for someone who knows all the topics and constructs. */
  met: Set<TopicId | Construct> | null;
}

/** The chance of missing an exercise whose topic or one of whose constructs is unmet. */
const LOST = 0.75;
/** A beginner's chance of losing track of a program that they could read, by its level. */
const LOSING_TRACK = [0.05, 0.15, 0.35];
/** Of reading a lesson that is offered, and of picking up what was unmet from a feedback. */
const READING = 0.7;
const PICKING_UP = 0.4;

function someBeliefs(least: number, most: number, random: Random): Set<MisconceptionId> {
  const held = new Set<MisconceptionId>();
  for (const count = least + Math.floor((most - least + 1) * random()); held.size < count;) {
    held.add(pick(MISCONCEPTION_IDS, random) as MisconceptionId);
  }
  return held;
}

export const PEOPLE = {
  Unchanging: (random) => ({ held: someBeliefs(1, 3, random), learning: 0, met: null }),
  Learning: (random) => ({ held: someBeliefs(4, 10, random), learning: 0.3, met: null }),
  Beginners: (random) => ({ held: someBeliefs(6, 14, random), learning: 0.3, met: new Set() }),
  Experts: () => ({ held: new Set(), learning: 0, met: null }),
} satisfies Record<string, (random: Random) => Person>;

const needs = new WeakMap<Program, string[]>();

function needsOf(program: Program): string[] {
  const { topic, code } = program.variant;
  const found = needs.get(program) ?? [`topic ${topic}`, ...constructsOf([code])];
  needs.set(program, found);
  return found;
}

/** The chance that they answer with no idea, whatever they believe. */
export function confusion({ met }: Person, program: Program): number {
  if (!met) return 0;
  const isMet = needsOf(program).every((need) => met.has(need));
  return isMet ? (LOSING_TRACK[program.variant.level - 1] ?? 0) : LOST;
}

function rethink(person: Person, beliefs: readonly MisconceptionId[], random: Random): void {
  for (const id of beliefs) if (random() < person.learning) person.held.delete(id);
}

export function readFeedback(
  person: Person,
  program: Program,
  told: readonly MisconceptionId[],
  random: Random,
): void {
  rethink(person, told, random);
  for (const need of needsOf(program)) if (random() < PICKING_UP) person.met?.add(need);
}

const SHOWN = new Map(
  TOPICS.map(({ id, lesson }) => [
    id,
    constructsOf(lessonPrograms(lesson).map(({ source }) => source)),
  ]),
);

export function offerLesson(person: Person, topic: TopicId, random: Random): void {
  if (random() >= READING) return;
  for (const need of [`topic ${topic}`, ...(SHOWN.get(topic) ?? [])]) person.met?.add(need);
  rethink(
    person,
    [...person.held].filter((id) => topicOf(id) === topic),
    random,
  );
}
