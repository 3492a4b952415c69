import { sharedEngine } from "@/engine/engine";
import { courseExercises } from "@/exercises/course/load";
import { prepare } from "@/exercises/prepare";
import { variantOf } from "@/exercises/variants";
import type { Program } from "@/server/demo/simulated-answer";
import { compareOrders } from "./adaptive-orders";
import type { Figure } from "./figure";

const LEARNERS = 500;
const SEED = 0.731;

/** Repairs are left out: they show no belief, and would only slow the fixed and random orders. */
async function predictions(): Promise<Program[]> {
  const programs: Program[] = [];
  for (const { exercise } of courseExercises()) {
    if (exercise.kind === "repair") continue;
    const variant = variantOf(exercise, 0);
    programs.push({ variant, prepared: await prepare(sharedEngine(), variant) });
  }
  return programs;
}

export async function benchAdaptive(): Promise<Figure[]> {
  try {
    return await compareOrders(await predictions(), LEARNERS, SEED);
  } finally {
    await sharedEngine().close();
  }
}
