import { z } from "zod";
import { AnswerError } from "../errors";
import {
  comparePrediction,
  matcherFor,
  predictionText,
  type Prediction,
} from "../judging/prediction";
import { tidy } from "../judging/punctuation";
import { nearest } from "../judging/slips";
import { styleOf } from "../judging/style";
import type { BlanksAnswer } from "./forms";
import { allOrNothing, slip, type Keyed, type Marking, type Plan } from "./kind";
import { isScored } from "./scored";
import { typedText } from "./typed-text";

export interface Blank {
  label: string;
  /** For advice, such as "Line 3". */
  place: string;
  /** Leaving it empty, rightly, earns no credit. */
  optional: boolean;
}

export const blanksSchema = z.object({ blanks: z.array(typedText).max(2000) });

export function blanksOf(key: Prediction[]): BlanksAnswer {
  return { blanks: key.map(predictionText) };
}

/** `readFor` gives the blanks as they are to be read against one key. */
export function blanksAgreement(
  answer: BlanksAnswer,
  keys: Prediction[][],
  { script }: Plan,
  readFor: (key: Prediction[]) => BlanksAnswer = () => answer,
): boolean[] {
  const style = styleOf(script, true);
  const readings = keys.map((key) => readFor(key).blanks);
  const agreeing = answer.blanks.map((typed, index) => {
    const matchTyped = matcherFor({ text: typed, exception: null }, style);
    const matches = keys.map((key, at) => {
      const [text = typed, expected] = [readings[at]?.[index], key[index]];
      const match = text === typed ? matchTyped : matcherFor({ text, exception: null }, style);
      return expected ? match(expected) : null;
    });
    return nearest(matches);
  });
  return keys.map((key, at) => key.every((_, index) => agreeing[index]?.[at]));
}

/** Gives one part for each blank, and credit for the share that is right. */
export function markBlanks(
  answer: BlanksAnswer,
  blanks: Blank[],
  { key, script, outcomes }: Keyed<unknown, Prediction[]>,
  withheld: boolean,
): Marking {
  if (answer.blanks.length !== key.length) {
    throw new AnswerError(`This exercise has ${key.length} blanks. Load the page again.`);
  }
  const style = styleOf(script, true);
  const marked = key.map((expected, index) => {
    const text = answer.blanks[index] ?? "";
    const { label = "", place = "", optional = false } = blanks[index] ?? {};
    const believed = outcomes.flatMap((outcome) => outcome.key[index] ?? []);
    const given = { text, exception: null };
    const comparison = comparePrediction(expected, given, style, withheld, believed);
    const right = comparison.verdict !== "wrong";
    const part = { label, right, given: tidy(text), expected: predictionText(expected) };
    return { ...comparison, place, part, counts: isScored(part, optional) };
  });
  // If another blank is wrong, advice on this one would tell the learner that it is nearly right.
  const isRight = marked.every(({ part }) => part.right);
  const slips = marked.filter(({ evident }) => evident);
  const [mend] =
    slips.length > 0 || !isRight ? slips : marked.filter(({ verdict }) => verdict === "slip");
  if (mend) return slip(`${mend.place}: ${mend.advice}`);
  const counted = marked.filter(({ counts }) => counts);
  const score = isRight ? 1 : counted.filter(({ part }) => part.right).length / counted.length;
  return { ...allOrNothing(marked.map(({ part }) => part)), score };
}
