import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { rank } from "@/engine/diagnosis/rank";
import { sharedEngine } from "@/engine/engine";
import { judgeAnswer } from "@/exercises/judge";
import { judgedColumns } from "@/server/attempts/row";
import { pick, simulatedAnswer, type Program, type Random } from "@/server/demo/simulated-answer";
import { stateOf, toldBy, withStanding } from "@/server/progress/beliefs";
import { evidenceOf, type Evidence } from "@/server/progress/evidence";
import { learnerAfter, record, type Candidate, type Learner } from "@/server/progress/learner";
import { unseenOf } from "@/server/progress/picking";
import { situationOf } from "@/server/progress/situation";
import { nextStep, twinDue } from "@/server/progress/step";
import { confusion, offerLesson, readFeedback, type Person } from "./adaptive-learners";

export interface Course {
  exercises: Candidate[];
  programOf: (exerciseId: string, variant: number) => Program;
  /** The variant that practice deals, given those that were answered. */
  deal: (exerciseId: string, seed: string, answered: number[]) => number;
}

interface Asked {
  exercise: Candidate;
  variant: number;
  lesson?: string;
  isPlacing?: boolean;
}

/** `usual` gives the variant that practice deals when nothing calls for another. */
export type Order = (
  learner: Learner,
  course: Candidate[],
  usual: (exercise: Candidate) => number,
  random: Random,
) => Asked | undefined;

/** One sitting, so no review comes due. */
const NOW = new Date(0);

export const ORDERS = {
  Adaptive(learner, course, usual) {
    const situation = situationOf(learner, course, NOW);
    const step = nextStep(situation);
    const exercise = course.find(({ id }) => id === step?.exerciseId);
    if (!step || !exercise) return undefined;
    const variant = twinDue(situation) ?? usual(exercise);
    return { exercise, variant, lesson: step.lesson?.topic.id, isPlacing: step.round.number === 0 };
  },
  Fixed(learner, course, usual) {
    const [exercise] = unseenOf(learner, course);
    return exercise && { exercise, variant: usual(exercise) };
  },
  Random(learner, course, usual, random) {
    const exercise = pick(unseenOf(learner, course), random);
    return exercise && { exercise, variant: usual(exercise) };
  },
} satisfies Record<string, Order>;

export interface Turn extends Asked {
  correct: boolean;
  /** The beliefs that the feedback named, and whether the learner held them all. */
  diagnosis: "none" | "true" | "false";
  /** A belief that the learner never had stands as held. */
  misjudged: boolean;
  /** The share of the learner's first beliefs that have stood as held. */
  found: number;
}

/** The same few answers come up again and again. */
const judgements = new Map<string, Awaited<ReturnType<typeof judgeAnswer>>>();

async function judged(
  { variant, prepared }: Program,
  sent: unknown,
): ReturnType<typeof judgeAnswer> {
  const key = JSON.stringify([variant.id, variant.number, sent]);
  const known =
    judgements.get(key) ?? (await judgeAnswer(variant, prepared, sent, { engine: sharedEngine() }));
  judgements.set(key, known);
  return known;
}

async function answered(
  program: Program,
  person: Person,
  random: Random,
  learner: Learner,
): Promise<Evidence> {
  const sent = simulatedAnswer(program, person.held, random, confusion(person, program));
  const { answer, judgement: unranked } = await judged(program, sent);
  if (unranked.verdict === "slip") return answered(program, person, random, learner);
  const history = unranked.diagnosis
    .flatMap(({ beliefs }) => beliefs)
    .map(({ id }) => [id, stateOf(learner.beliefs, id).probability]);
  const judgement = {
    ...unranked,
    diagnosis: rank(unranked.diagnosis, Object.fromEntries(history), program.variant),
  };
  const { verdict, detects, explanations } = judgedColumns(program, answer, judgement);
  const unaided = { exerciseId: program.variant.id, firstTry: true, aided: false };
  return evidenceOf({ ...unaided, correct: verdict === "CORRECT", detects, explanations });
}

/** Answers until `isDone` says so, or as many times as the course has exercises. */
export async function sit(
  order: Order,
  { exercises, programOf, deal }: Course,
  person: Person,
  random: Random,
  isDone: (turns: Turn[]) => boolean,
): Promise<Turn[]> {
  const [learner, seed] = [learnerAfter([]), String(random())];
  const had: MisconceptionId[] = [...person.held];
  const variantsOf = ({ id }: Candidate) =>
    learner.history.flatMap(({ exerciseId, variant }) => (exerciseId === id ? variant : []));
  const usual = (it: Candidate) => deal(it.id, `${it.id} ${seed}`, variantsOf(it));
  const turns: Turn[] = [];
  while (turns.length < exercises.length && !isDone(turns)) {
    const asked = order(learner, exercises, usual, random);
    if (!asked) break;
    const { exercise, variant, lesson } = asked;
    if (lesson) offerLesson(person, lesson, random);
    const program = programOf(exercise.id, variant);
    const evidence = await answered(program, person, random, learner);
    const firstTry = !variantsOf(exercise).includes(variant);
    record(learner, { ...evidence, firstTry, variant, assigned: false, at: NOW });
    const told = toldBy(evidence);
    const isTrue = told.every((id) => person.held.has(id));
    turns.push({
      ...asked,
      correct: evidence.correct,
      diagnosis: told.length === 0 ? "none" : isTrue ? "true" : "false",
      misjudged: withStanding(learner.beliefs, "held").some((id) => !had.includes(id)),
      found: had.filter((id) => stateOf(learner.beliefs, id).everHeld).length / (had.length || 1),
    });
    readFeedback(person, program, told, random);
  }
  return turns;
}
