import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Variant } from "@/exercises/exercise";
import { KINDS } from "@/exercises/kinds/registry";
import type { Prepared } from "@/exercises/prepare";
import { questionOf, type Answer } from "@/exercises/question";

export interface Program {
  variant: Variant;
  prepared: Prepared;
}

/** Gives numbers from 0 to below 1. */
export type Random = () => number;

const SLIP_RATE = 0.1;

export function pick<T>(items: readonly T[], random: Random): T | undefined {
  return items[Math.floor(random() * items.length)];
}

/** The keys that the most of these beliefs give together. Python's, if none of them applies. */
function believedKeys({ outcomes, key }: Prepared, held: ReadonlySet<MisconceptionId>): unknown[] {
  const fits = outcomes.flatMap((outcome) =>
    outcome.hypotheses
      .filter(({ beliefs }) =>
        beliefs.every(({ id, extent }) => held.has(id) && extent.kind === "everywhere"),
      )
      .map(({ beliefs }) => ({ key: outcome.key, size: beliefs.length })),
  );
  const most = Math.max(...fits.map(({ size }) => size));
  return fits.length > 0 ? fits.filter(({ size }) => size === most).map((it) => it.key) : [key];
}

/** One number off by one, as if miscounted. */
function miscounted(text: string): string {
  return /\d/.test(text)
    ? text.replace(/\d(?=\D*$)/, (digit) => String((Number(digit) + 1) % 10))
    : `${text}\n0`.trim();
}

/** The ways to botch an answer without any belief. A picture has none. */
function botched({ variant, prepared }: Program, answer: Answer): Answer[] {
  const question = questionOf(variant, prepared);
  if (question.kind === "choice") return question.options;
  if ("text" in answer) return [{ ...answer, text: miscounted(answer.text) }];
  if (!("blanks" in answer)) return [];
  const last = answer.blanks.findLastIndex((text) => /\d/.test(text));
  return last < 0
    ? []
    : [{ blanks: answer.blanks.with(last, miscounted(answer.blanks[last] ?? "")) }];
}

/**
 * What the models say that someone with these beliefs predicts. One time in ten they slip: half of
 * those answers are botched, and half are another model's or Python's, which misleads more.
 * `confusion` is the chance of a slip beyond that.
 */
export function simulatedAnswer(
  program: Program,
  held: ReadonlySet<MisconceptionId>,
  random: Random,
  confusion = 0,
): Answer {
  const { variant, prepared } = program;
  const answerOf = (key: unknown): Answer => KINDS[variant.kind].answerOf(key, prepared);
  const meant = answerOf(pick(believedKeys(prepared, held), random));
  if (random() >= SLIP_RATE + confusion * (1 - SLIP_RATE)) return meant;
  const differs = (answer: Answer) => JSON.stringify(answer) !== JSON.stringify(meant);
  const mistaken = [prepared, ...prepared.outcomes].map(({ key }) => answerOf(key)).filter(differs);
  const careless = botched(program, meant).filter(differs);
  const [first, second] = random() < 0.5 ? [mistaken, careless] : [careless, mistaken];
  return pick(first, random) ?? pick(second, random) ?? meant;
}
