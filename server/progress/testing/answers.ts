import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Observation } from "../evidence";

const DAY_MS = 86_400_000;

export function day(number: number): Date {
  return new Date(Date.UTC(2030, 0, 1) + number * DAY_MS);
}

/** An unaided first try on day 0, unless `rest` says otherwise. */
export function right(
  exerciseId: string,
  detects: MisconceptionId[] = [],
  rest: Partial<Observation> = {},
): Observation {
  const usual = { correct: true, firstTry: true, aided: false, explanations: [], at: day(0) };
  return { exerciseId, variant: 0, assigned: false, detects, ...usual, ...rest };
}

/** Each of `fits` explains it alone. */
export function wrong(
  exerciseId: string,
  fits: MisconceptionId[] = [],
  rest: Partial<Observation> = {},
): Observation {
  return right(exerciseId, fits, { correct: false, explanations: fits.map((id) => [id]), ...rest });
}
