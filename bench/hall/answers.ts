import { randomLcg } from "d3-random";
import { MISCONCEPTION_IDS } from "@/engine/diagnosis/misconceptions";
import { createEngine } from "@/engine/engine";
import { prepare } from "@/exercises/prepare";
import type { Answer } from "@/exercises/question";
import { variantOf } from "@/exercises/variants";
import type { Target } from "@/server/attempts/types";
import { practiceCount } from "@/server/attempts/variant-choice";
import type { BankEntry } from "@/server/bank/course";
import { requireVersion } from "@/server/bank/versions";
import { type Program, type Random, simulatedAnswer } from "@/server/demo/simulated-answer";

/** The chance that a learner holds any one belief. */
const HELD = 0.2;
/** The chance of another model's answer or of a botched one, beyond the usual slips. */
const CONFUSION = 0.3;

export type Answerer = (target: Target) => Answer;

/** Half are right. No two are the same text, so each has to be run. */
function repairOf({ variant }: Program, random: Random): Answer {
  const code = random() < 0.5 ? variant.solution : variant.code;
  return { code: `${code}\ntried = ${Math.floor(random() * 1e9)}\n` };
}

/**
 * Gives what a simulated learner, another each time, answers to an assigned variant. It runs Python
 * in this process and stores nothing, so the server gains nothing from it.
 */
export async function answererFor(exercises: BankEntry[]): Promise<Answerer> {
  const engine = createEngine();
  const programs = new Map<string, Program>();
  for (const { versionId, variants } of exercises) {
    const { exercise } = await requireVersion(versionId);
    for (let number = practiceCount(variants) % variants; number < variants; number++) {
      const variant = variantOf(exercise, number);
      const prepared = await prepare(engine, variant);
      programs.set(`${versionId} ${number}`, { variant, prepared });
    }
  }
  await engine.close();
  const random = randomLcg(0.25);
  return ({ versionId, variant }) => {
    const program = programs.get(`${versionId} ${variant}`);
    if (!program) throw new Error(`Variant ${variant} is not one for assignments.`);
    if (program.variant.kind === "repair") return repairOf(program, random);
    const held = new Set(MISCONCEPTION_IDS.filter(() => random() < HELD));
    return simulatedAnswer(program, held, random, CONFUSION);
  };
}
