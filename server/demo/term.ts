import { sharedEngine } from "@/engine/engine";
import { judgeAnswer } from "@/exercises/judge";
import { variantOf } from "@/exercises/variants";
import { judgedColumns, type AttemptRow } from "../attempts/row";
import { assignedCount } from "../attempts/variant-choice";
import type { BankEntry } from "../bank/course";
import { preparedFor } from "../bank/prepared";
import { requireVersion } from "../bank/versions";
import { namedBy } from "../progress/beliefs";
import { parseExplanations } from "../progress/evidence";
import type { SimulatedLearner } from "./people";
import { simulatedAnswer, type Program, type Random } from "./simulated-answer";
import type { Week } from "./syllabus";

const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

interface Sitting {
  learner: SimulatedLearner;
  random: Random;
  time: number;
  attempts: AttemptRow[];
}

async function programOf({ versionId }: BankEntry, number: number): Promise<Program> {
  const variant = variantOf((await requireVersion(versionId)).exercise, number);
  return { variant, prepared: await preparedFor(variant) };
}

/** Resolves to whether the answer was right. Without `turn` it is practice. */
async function answer(
  sitting: Sitting,
  exercise: BankEntry,
  turn?: { itemId: string; number: number },
): Promise<boolean> {
  const { learner, random, attempts } = sitting;
  // Everyone gets the same few variants, since each takes Python a moment to prepare.
  const size = assignedCount(exercise.variants);
  const variant = turn ? exercise.variants - size + Math.min(turn.number, size) - 1 : 0;
  const program = await programOf(exercise, variant);
  const sent = simulatedAnswer(program, learner.held, random);
  const judged = await judgeAnswer(program.variant, program.prepared, sent, {
    engine: sharedEngine(),
  });
  if (judged.judgement.verdict === "slip") return answer(sitting, exercise, turn);
  const columns = judgedColumns(program, judged.answer, judged.judgement);
  const sureness = random();
  sitting.time += (1 + 3 * random()) * MINUTE_MS;
  attempts.push({
    ...columns,
    userId: learner.id,
    idempotencyKey: `demo-${attempts.length}`,
    exerciseId: exercise.id,
    versionId: exercise.versionId,
    variant,
    assignmentItemId: turn?.itemId ?? null,
    number: turn?.number ?? null,
    firstTry: !attempts.some((it) => it.exerciseId === exercise.id && it.variant === variant),
    withheld: false,
    confidence: sureness < 0.35 ? "SURE" : sureness > 0.93 ? "GUESSING" : null,
    hintsUsed: Number(program.variant.hints.length > 0 && random() < 0.06),
    createdAt: new Date(sitting.time),
  });
  for (const id of namedBy(parseExplanations(columns.explanations))) {
    if (random() < learner.openness) learner.held.delete(id);
  }
  return columns.verdict === "CORRECT";
}

async function doHomework(sitting: Sitting, { items }: Week): Promise<void> {
  const { learner, random } = sitting;
  for (const { id: itemId, exercise } of items) {
    const right = await answer(sitting, exercise, { itemId, number: 1 });
    if (!right && random() < learner.diligence) {
      await answer(sitting, exercise, { itemId, number: 2 });
    }
    if (random() < 0.03 * (1 - learner.diligence)) return;
  }
}

/** Some of this week's other exercises, and of earlier weeks' that they left. */
async function practise(sitting: Sitting, weeks: Week[]): Promise<void> {
  const { learner, random, attempts } = sitting;
  for (const exercise of weeks.flatMap(({ extras }) => extras)) {
    const isNew = attempts.every(({ exerciseId }) => exerciseId !== exercise.id);
    if (isNew && random() < 0.7 * learner.diligence) await answer(sitting, exercise);
  }
}

/** All that a learner has answered by `now`, oldest first, judged as anyone's answers are. */
export async function workThroughTerm(
  learner: SimulatedLearner,
  weeks: Week[],
  random: Random,
  now: Date,
): Promise<AttemptRow[]> {
  const sitting: Sitting = { learner, random, time: 0, attempts: [] };
  const sitDown = (time: number): boolean => {
    sitting.time = Math.max(sitting.time, time);
    return sitting.time < now.getTime();
  };
  for (const week of weeks) {
    const delay = 9 * random() * (1.15 - learner.diligence) * DAY_MS;
    if (!sitDown(week.opensAt.getTime() + delay)) break;
    if (random() < 0.12 * (1 - learner.diligence)) continue;
    await doHomework(sitting, week);
    if (!sitDown(sitting.time + random() * DAY_MS)) break;
    await practise(sitting, weeks.slice(0, weeks.indexOf(week) + 1));
  }
  return sitting.attempts.filter(({ createdAt }) => createdAt < now);
}
