import { randomLcg } from "d3-random";
import { TOPIC_IDS } from "@/exercises/course/curriculum";
import { PEOPLE } from "./adaptive-learners";
import { ORDERS, sit, type Course, type Turn } from "./adaptive-sitting";
import { percentile, type Figure } from "./figure";

/** About six rounds after placement. Every learner answers at least this often. */
const SITTING = 50;

type Sitting = Turn[];

function percentOf<T>(items: T[], has: (item: T) => boolean): number {
  return (100 * items.filter(has).length) / items.length;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** All of the sitting, if it never happened. */
function answersUntil(turns: Sitting, happened: (turn: Turn) => boolean): number {
  return turns.findIndex(happened) + 1 || turns.length;
}

const hasFoundAll = ({ found }: Turn): boolean => found === 1;
const isLastTopic = ({ exercise }: Turn): boolean => exercise.topic === TOPIC_IDS.at(-1);

function toldWrongly(name: string, sittings: Sitting[], atMost?: number): Figure[] {
  const diagnosed = sittings.flat().filter(({ diagnosis }) => diagnosis !== "none");
  return [
    {
      name: `${name}: learners told that they hold a belief they never had`,
      value: percentOf(sittings, (turns) => turns.some(({ misjudged }) => misjudged)),
      unit: "%",
      atMost,
    },
    {
      name: `${name}: single diagnoses that name a belief not held`,
      value: percentOf(diagnosed, ({ diagnosis }) => diagnosis === "false"),
      unit: "%",
    },
  ];
}

function rightAfterPlacement(name: string, sittings: Sitting[]): Figure {
  const placed = sittings.flatMap((turns) => turns.slice(0, SITTING).filter((it) => !it.isPlacing));
  const value = percentOf(placed, ({ correct }) => correct);
  return { name: `${name}: answers right after placement`, value, unit: "%" };
}

export async function simulate(course: Course, learners: number, seed: number): Promise<Figure[]> {
  /** The same people come up for each order. */
  async function sittings(
    people: keyof typeof PEOPLE,
    order: keyof typeof ORDERS,
    isDone: (turns: Sitting) => boolean,
  ): Promise<Sitting[]> {
    const random = randomLcg(seed);
    const all: Sitting[] = [];
    for (const person of Array.from({ length: learners }, () => PEOPLE[people](random)))
      all.push(await sit(ORDERS[order], course, person, random, isDone));
    return all;
  }

  const figures: Figure[] = [];
  const questions: number[] = [];
  for (const order of ["Adaptive", "Fixed", "Random"] as const) {
    const name = `Unchanging, ${order.toLowerCase()} order`;
    const all = await sittings(
      "Unchanging",
      order,
      (turns) => turns.length >= SITTING && turns.some(hasFoundAll),
    );
    questions.push(mean(all.map((turns) => answersUntil(turns, hasFoundAll))));
    const missed = percentOf(all, (turns) => !turns.some(hasFoundAll));
    figures.push(
      { name: `${name}: to find all beliefs, mean`, value: questions.at(-1) ?? 0, unit: "answers" },
      { name: `${name}: learners with a belief never found`, value: missed, unit: "%" },
      ...toldWrongly(name, all, order === "Adaptive" ? 5 : undefined),
      rightAfterPlacement(name, all),
    );
  }
  for (const people of ["Learning", "Beginners"] as const) {
    const isDone = (turns: Sitting) => turns.length >= SITTING;
    const all = await sittings(people, "Adaptive", isDone);
    figures.push(
      { ...rightAfterPlacement(people, all), atLeast: 60, atMost: 85 },
      ...toldWrongly(people, all, 5),
      rightAfterPlacement(`${people}, fixed order`, await sittings(people, "Fixed", isDone)),
    );
  }
  const experts = await sittings("Experts", "Adaptive", (turns) => turns.some(isLastTopic));
  const lengths = experts.map((turns) => turns.length);
  const [adaptive = 0, fixed = 0] = questions;
  return [
    {
      name: "Adaptive against fixed order, answers to find all beliefs",
      value: adaptive / fixed,
      unit: "times",
      atMost: 0.5,
    },
    ...figures,
    {
      name: "Experts: to the last topic, median",
      value: percentile(lengths, 0.5),
      unit: "answers",
    },
  ];
}
