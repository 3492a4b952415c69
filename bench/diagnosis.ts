import { readCases } from "@/engine/diagnosis/testing/cases";
import { labelsOf } from "@/engine/diagnosis/testing/runs";
import { createEngine, type Engine } from "@/engine/engine";
import { packagePath } from "@/engine/package-root";
import { courseExercises } from "@/exercises/course/load";
import { answerFor, judgeAnswer } from "@/exercises/judge";
import { programJudge } from "@/exercises/judge-program";
import { prepare } from "@/exercises/prepare";
import { variantOf } from "@/exercises/variants";
import { readExpectations, score, type Scored } from "./expectations";
import { type Figure, percentile } from "./figure";

const percent = (part: number, whole: number): number => (100 * part) / whole;

async function timed<T>(task: () => Promise<T>): Promise<[result: T, ms: number]> {
  const startedAt = performance.now();
  return [await task(), performance.now() - startedAt];
}

/** Prepares each exercise of the course, then answers it as a holder of each belief would. */
async function speed(engine: Engine): Promise<Figure[]> {
  let jobs = 0;
  const counting = new Proxy(engine, {
    get: (target, key: keyof Engine) => (jobs++, target[key]),
  });
  const [preparing, diagnosing]: [number[], number[]] = [[], []];
  for (const { exercise } of courseExercises()) {
    const variant = variantOf(exercise, 0);
    if (variant.kind === "repair") continue;
    const [prepared, ms] = await timed(() => prepare(engine, variant));
    preparing.push(ms);
    for (const belief of prepared.profile.detects) {
      const answer = answerFor(variant, prepared, belief);
      const [{ judgement }, ms] = await timed(() =>
        judgeAnswer(variant, prepared, answer, { engine: counting }),
      );
      if (judgement.diagnosis.length === 0) throw new Error(`${exercise.id} missed ${belief}.`);
      diagnosing.push(ms);
    }
  }
  const name = `Preparing an exercise with all models (${preparing.length})`;
  const wrong = `Diagnosing a prepared wrong answer (${diagnosing.length})`;
  return [
    { name: `${name}: median`, value: percentile(preparing, 0.5), unit: "ms", atMost: 300 },
    { name: `${name}: 95th percentile`, value: percentile(preparing, 0.95), unit: "ms" },
    { name: `${name}: slowest`, value: Math.max(...preparing), unit: "ms" },
    { name: `${wrong}: 95th percentile`, value: percentile(diagnosing, 0.95), unit: "ms" },
    { name: `${wrong}: Python jobs`, value: jobs, unit: "jobs", atMost: 0 },
  ];
}

/** What no belief is likely to give: Python's output with one number changed, or a line added. */
function arbitraryAnswers(output: string): string[] {
  const changed = [...output.matchAll(/\d+/g)]
    .slice(0, 4)
    .flatMap(({ 0: digits, index }) =>
      [3, 17].map(
        (more) =>
          output.slice(0, index) + (Number(digits) + more) + output.slice(index + digits.length),
      ),
    );
  return [...changed, `${output}0`, `${output}ValueError`];
}

async function explained(engine: Engine, file: string) {
  const counts = { wrong: 0, explained: 0, asLabelled: 0, arbitrary: 0, guessed: 0 };
  for (const { source, results } of readCases(file)) {
    const program = await programJudge(engine, source);
    const explain = async (text: string) => labelsOf((await program.judge(text)).diagnosis);
    for (const { label, text } of results.filter(({ label }) => label !== "none")) {
      const [best] = await explain(text);
      const labels = label.split(" ").map((each) => each.split("+").sort().join("+"));
      counts.wrong++;
      if (best) counts.explained++;
      if (best && labels.includes(best)) counts.asLabelled++;
    }
    for (const text of arbitraryAnswers(program.run.stdout)) {
      counts.arbitrary++;
      if ((await explain(text)).length > 0) counts.guessed++;
    }
  }
  return counts;
}

/** The models were developed on these answers, so the rates guard against decline and no more. */
async function rates(engine: Engine): Promise<Figure[]> {
  const believed = await explained(engine, "wrong-answers");
  const options = await explained(engine, "distractors");
  const arbitrary = believed.arbitrary + options.arbitrary;
  return [
    {
      name: `Model-labelled wrong answers (${believed.wrong}): explained`,
      value: percent(believed.explained, believed.wrong),
      unit: "%",
      atLeast: 90,
    },
    {
      name: `Model-labelled wrong answers (${believed.wrong}): labelled belief first`,
      value: percent(believed.asLabelled, believed.wrong),
      unit: "%",
    },
    {
      name: `Model-written distractors (${options.wrong}): explained`,
      value: percent(options.explained, options.wrong),
      unit: "%",
      atLeast: 60,
    },
    {
      name: `Arbitrary wrong answers (${arbitrary}): explained`,
      value: percent(believed.guessed + options.guessed, arbitrary),
      unit: "%",
      atMost: 2,
    },
  ];
}

/** The models were mended after these were first scored: see `score.ts` for unseen questions. */
async function questions(engine: Engine): Promise<Figure[]> {
  const scores: Scored[] = [];
  for (const each of readExpectations(packagePath("engine/diagnosis/testing/questions.txt")))
    scores.push(await score(engine, each));
  const name = `Programs after public questions (${scores.length})`;
  const share = (wanted: Scored["result"]) =>
    percent(scores.filter(({ result }) => result === wanted).length, scores.length);
  const untrue = scores.flatMap((each) => each.untrue).length;
  return [
    { name: `${name}: labelled belief first`, value: share("right"), unit: "%", atLeast: 90 },
    { name: `${name}: another first`, value: share("another"), unit: "%", atMost: 3 },
    { name: `${name}: untrue sentences`, value: untrue, unit: "sentences", atMost: 0 },
  ];
}

export async function benchDiagnosis(): Promise<Figure[]> {
  const engine = createEngine({ workers: 1 });
  try {
    await engine.ready();
    return [...(await speed(engine)), ...(await rates(engine)), ...(await questions(engine))];
  } finally {
    await engine.close();
  }
}
