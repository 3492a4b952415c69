import { randomLcg } from "d3-random";
import { MISCONCEPTION_IDS, type MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { sharedEngine } from "@/engine/engine";
import { judgeAnswer } from "@/exercises/judge";
import { judgedColumns } from "@/server/attempts/row";
import { pick, simulatedAnswer, type Program, type Random } from "@/server/demo/simulated-answer";
import { withStanding, stateOf } from "@/server/progress/beliefs";
import { chooseNext } from "@/server/progress/choose";
import { evidenceOf, type Evidence } from "@/server/progress/evidence";
import { learnerAfter, record, type Candidate, type Learner } from "@/server/progress/learner";
import { percentile, type Figure } from "./figure";

type Exercise = Candidate & Program;
type Held = ReadonlySet<MisconceptionId>;
type Order = (learner: Learner, course: Exercise[], random: Random) => Exercise | undefined;

/** After these many questions, what is named is compared with what is held. */
const CHECKS = [12, 30];
/** One sitting, so no review comes due. */
const NOW = new Date(0);

const unseen = ({ cards }: Learner, course: Exercise[]) =>
  course.filter(({ id }) => !cards.has(id));

const ORDERS: Record<string, Order> = {
  Adaptive(learner, course) {
    const choice = chooseNext(learner, course, NOW);
    return course.find(({ id }) => id === choice?.exerciseId);
  },
  Fixed: (learner, course) => unseen(learner, course)[0],
  Random: (learner, course, random) => pick(unseen(learner, course), random),
};

interface Sitting {
  held: Held;
  /** Until all their beliefs had been named. The whole course, if some never was. */
  questions: number;
  found: boolean;
  /** Another belief was named on the way, if only for a while. */
  misjudged: boolean;
  /** What stood as held at each of `CHECKS`. */
  named: MisconceptionId[][];
}

function oneToThreeBeliefs(random: Random): Held {
  const held = new Set<MisconceptionId>();
  for (const count = 1 + Math.floor(3 * random()); held.size < count;) {
    held.add(pick(MISCONCEPTION_IDS, random) as MisconceptionId);
  }
  return held;
}

async function answered(exercise: Exercise, held: Held, random: Random): Promise<Evidence> {
  const sent = simulatedAnswer(exercise, held, random);
  const { answer, judgement } = await judgeAnswer(exercise.variant, exercise.prepared, sent, {
    engine: sharedEngine(),
  });
  if (judgement.verdict === "slip") return answered(exercise, held, random);
  const { verdict, detects, explanations } = judgedColumns(exercise, answer, judgement);
  const unaided = { exerciseId: exercise.id, firstTry: true, aided: false };
  return evidenceOf({ ...unaided, correct: verdict === "CORRECT", detects, explanations });
}

async function sit(order: Order, course: Exercise[], held: Held, random: Random): Promise<Sitting> {
  const learner = learnerAfter([]);
  const sitting: Sitting = { held, questions: 0, found: false, misjudged: false, named: [] };
  for (let asked = 1; asked <= course.length; asked++) {
    const exercise = order(learner, course, random);
    if (!exercise) break;
    record(learner, { ...(await answered(exercise, held, random)), at: NOW });
    const named = withStanding(learner.beliefs, "held");
    if (CHECKS.includes(asked)) sitting.named.push(named);
    if (!sitting.found) {
      sitting.questions = asked;
      sitting.found = [...held].every((id) => stateOf(learner.beliefs, id).everHeld);
      sitting.misjudged ||= named.some((id) => !held.has(id));
    }
    if (sitting.found && sitting.named.length === CHECKS.length) break;
  }
  return sitting;
}

function total(sittings: Sitting[], count: (sitting: Sitting) => number | boolean): number {
  return sittings.reduce((sum, sitting) => sum + Number(count(sitting)), 0);
}

function figuresOf(order: string, sittings: Sitting[]): Figure[] {
  const figure = (name: string, value: number, unit = "%") => ({
    name: `${order}: ${name}`,
    value,
    unit,
  });
  const ofLearners = (has: (it: Sitting) => boolean) =>
    (100 * total(sittings, has)) / sittings.length;
  const questions = sittings.map((it) => it.questions);
  return [
    figure(
      "to find all, mean",
      total(sittings, (it) => it.questions) / sittings.length,
      "questions",
    ),
    figure("to find all, median", percentile(questions, 0.5), "questions"),
    figure(
      "learners with a belief never found",
      ofLearners((it) => !it.found),
    ),
    figure(
      "learners told a wrong belief on the way",
      ofLearners((it) => it.misjudged),
    ),
    ...CHECKS.flatMap((asked, check) => {
      const named = (it: Sitting) => it.named[check] ?? [];
      const rightly = total(sittings, (it) => named(it).filter((id) => it.held.has(id)).length);
      return [
        figure(
          `beliefs named after ${asked}`,
          (100 * rightly) / total(sittings, (it) => it.held.size),
        ),
        figure(
          `learners with a wrong one named after ${asked}`,
          ofLearners((it) => named(it).some((id) => !it.held.has(id))),
        ),
      ];
    }),
  ];
}

/** The same simulated learners take the course in each order. They learn nothing on the way. */
export async function compareOrders(
  programs: Program[],
  learners: number,
  seed: number,
): Promise<Figure[]> {
  const course = programs.map((program) => {
    const { id, topic, level } = program.variant;
    return { ...program, id, topic, level, profile: program.prepared.profile };
  });
  const random = randomLcg(seed);
  const people = Array.from({ length: learners }, () => oneToThreeBeliefs(random));
  const figures: Figure[] = [];
  const questions: number[] = [];
  for (const [name, order] of Object.entries(ORDERS)) {
    const sittings: Sitting[] = [];
    for (const held of people) sittings.push(await sit(order, course, held, random));
    figures.push(...figuresOf(name, sittings));
    questions.push(total(sittings, (it) => it.questions));
  }
  const [adaptive = 0, fixed = 0] = questions;
  const name = "Adaptive against fixed order, mean questions";
  return [{ name, value: adaptive / fixed, unit: "times", atMost: 0.5 }, ...figures];
}
