import { MISCONCEPTION_IDS } from "@/engine/diagnosis/misconceptions";
import { firstParting } from "@/engine/diagnosis/parting";
import { readCases } from "@/engine/diagnosis/testing/cases";
import { createEngine } from "@/engine/engine";
import { type SimulatedLearner, takeWalk } from "@/engine/walk/testing/simulated-learner";
import { planWalk } from "@/engine/walk/walk";
import { type Figure, percentile } from "./figure";
import { answersToCourse, answersToPrograms, type WrongAnswer } from "./walk-learners";

const percent = (hits: boolean[]): number => (100 * hits.filter(Boolean).length) / hits.length;

/** Every tenth tap, counted over all learners, is "Not sure" or the next option along, in turn. */
function careless(): SimulatedLearner["tap"] {
  let taps = 0;
  return (choice, options) => {
    if (++taps % 10 !== 0) return choice;
    return taps % 20 === 0 ? options - 1 : (choice + 1) % (options - 1);
  };
}

/** The walk is given no belief at all, so it has only the trace and the answer to go by. */
function lineFigures(name: string, answers: WrongAnswer[], atLeast?: number): Figure[] {
  const tap = careless();
  const planning: number[] = [];
  const walks = answers.flatMap((answer) => {
    const startedAt = performance.now();
    const walk = planWalk({ ...answer, rivals: [] });
    planning.push(performance.now() - startedAt);
    return answer.rivals.flatMap(({ trace }) => {
      const line = firstParting(answer.source, trace, answer.trace)?.line;
      if (!walk || !line) return [];
      const found = takeWalk(walk, { trace });
      const isRightIfCareless = takeWalk(walk, { trace, tap }).line === line;
      return { ...found, isRight: found.line === line, isRightIfCareless };
    });
  });
  const who = `${name} (${walks.length} learners)`;
  const questions = walks.reduce((all, { choices }) => all + choices.length, 0);
  const sure = walks.filter((each) => each.sure);
  return [
    {
      name: `${who}: right line`,
      value: percent(walks.map((each) => each.isRight)),
      unit: "%",
      atLeast,
    },
    {
      name: `${who}: right line where it says it is sure`,
      value: percent(sure.map((each) => each.isRight)),
      unit: "%",
    },
    {
      name: `${who}: right line with one careless tap in ten`,
      value: percent(walks.map((each) => each.isRightIfCareless)),
      unit: "%",
    },
    {
      name: `${who}: questions, mean`,
      value: questions / walks.length,
      unit: "questions",
      atMost: 4,
    },
    { name: `${who}: planning, 95th percentile`, value: percentile(planning, 0.95), unit: "ms" },
  ];
}

function tieFigure(answers: WrongAnswer[]): Figure {
  const settled = answers
    .filter(({ rivals }) => rivals.length > 1)
    .flatMap((answer) => {
      const walk = planWalk(answer);
      return answer.rivals.map(({ hypothesis, trace }) => {
        const found = walk && takeWalk(walk, { trace, reason: hypothesis.claims?.[0]?.clause });
        return !!found?.confirmed && found.standing?.[0] === hypothesis;
      });
    });
  const name = `Tied beliefs (${settled.length} learners): their own confirmed`;
  return { name, value: percent(settled), unit: "%", atLeast: 90 };
}

export async function benchWalk(): Promise<Figure[]> {
  const engine = createEngine({ workers: 1 });
  try {
    const course = await answersToCourse(engine);
    const programs = (files: string[]) => answersToPrograms(engine, files.flatMap(readCases));
    const tunedOn = await programs(["wrong-answers"]);
    const hard = await programs(["distractors", "long-programs"]);
    // Keep these out of sight when tuning the walk, or no figure here says anything of new programs.
    const others = await programs(MISCONCEPTION_IDS.map((id) => `cases/${id}`));
    const long = hard.filter(({ source }) => source.trimEnd().split("\n").length >= 20);
    return [
      ...lineFigures("Not tuned on: the models' cases", others, 90),
      ...lineFigures("Tuned on: the course", course, 90),
      ...lineFigures("Tuned on: short questions", tunedOn, 90),
      ...lineFigures("Tuned on: quizzes and long programs", hard, 90),
      // Most of the row above is short quizzes, which would hide these.
      ...lineFigures("Tuned on: those of 20 lines or more", long),
      tieFigure([...course, ...others, ...tunedOn, ...hard]),
    ];
  } finally {
    await engine.close();
  }
}
