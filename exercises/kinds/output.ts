import { z } from "zod";
import {
  canonicalPrediction,
  comparePrediction,
  firstDifference,
  matcherFor,
  predictionOf,
  predictionText,
  type Prediction,
} from "../judging/prediction";
import { nearest } from "../judging/slips";
import { styleOf } from "../judging/style";
import { allOrNothing, slip, type Keyed, type Plan, type Kind, type Marking } from "./kind";
import { typedText } from "./typed-text";

export function markPrediction(
  source: string,
  key: Prediction,
  answer: Prediction,
  withheld: boolean,
  believed: readonly Prediction[] = [],
): Marking {
  const style = styleOf(source);
  const { verdict, advice } = comparePrediction(key, answer, style, withheld, believed);
  if (verdict === "slip") return slip(advice);
  const right = verdict === "correct";
  const [given, expected] = [predictionText(answer), predictionText(key)];
  return {
    ...allOrNothing([{ label: "Output", right, given, expected }]),
    firstDifference: right ? null : firstDifference(key, answer, style),
  };
}

export const output = {
  asks: "print",
  goal: "its end",
  answerSchema: z.object({ text: typedText, exception: typedText.nullable().default(null) }),
  plan: async (_, { code }) => ({ script: code, source: code, scaffold: null, layout: null }),
  read: predictionOf,
  question: ({ script }) => ({ kind: "output", code: script }),
  answerOf: ({ text, exception }) => ({ text: text.trimEnd(), exception }),
  mark: (answer, { script, key, outcomes }, { withheld }) =>
    markPrediction(
      script,
      key,
      answer,
      withheld,
      outcomes.map((outcome) => outcome.key),
    ),
  agreement: (answer, keys, { script }: Plan) =>
    nearest(keys.map(matcherFor(answer, styleOf(script)))),
  answerText: (answer, { code }) => canonicalPrediction(answer, code),
  answerInWords: predictionText,
  faults({ key }: Keyed<unknown, Prediction>, { variant }) {
    const message = "The program has no output: it prints nothing and raises nothing.";
    return predictionText(key) ? [] : [{ line: variant.lines.code, message }];
  },
} satisfies Kind<"output", null, Prediction>;
