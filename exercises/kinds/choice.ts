import { createHash } from "node:crypto";
import { matcherFor, predictionText, type Prediction } from "../judging/prediction";
import { styleOf } from "../judging/style";
import { nearMisses } from "./distractors";
import { allOrNothing, type Keyed, type Kind } from "./kind";
import { markPrediction, output } from "./output";
import { optionProblems, says, trueOptions } from "./own-options";

const MOST_OPTIONS = 5;
const FEWEST_OPTIONS = 3;

function saysTheSame(result: Prediction, script: string): (other: Prediction) => boolean {
  const match = matcherFor(result, styleOf(script));
  return (other) => match(other)?.length === 0;
}

/** Adds made-up options, up to `most` in all, that differ from the rest by more than a slip. */
function filledUp(modelled: Prediction[], script: string, most: number): Prediction[] {
  const style = styleOf(script);
  const kept = [...modelled];
  for (const result of nearMisses(modelled)) {
    if (kept.length < most && !kept.some(matcherFor(result, style))) kept.push(result);
  }
  return kept;
}

/** The layout is the author's own options, or empty. */
type KeyedChoice = Keyed<string[], Prediction>;

/** A stored list with no right option, or with two, cannot be marked, and is passed over. */
function ownOptions({ layout, key, script }: KeyedChoice): string[] | null {
  return layout.length > 1 && trueOptions(layout, key, script).length === 1 ? layout : null;
}

function fromModels({ key, outcomes, script }: KeyedChoice): Prediction[] {
  const kept = [key];
  // An answer that only a rare reading gives would tempt nobody.
  const common = outcomes.filter(({ hypotheses }) =>
    hypotheses.some(({ beliefs }) => beliefs.every(({ rare }) => !rare)),
  );
  for (const { key: believed } of common) {
    if (kept.length < MOST_OPTIONS && !kept.some(saysTheSame(believed, script)))
      kept.push(believed);
  }
  return kept;
}

export const choice: Kind<"choice", string[], Prediction> = {
  ...output,
  async plan(_, { code, options }) {
    const layout = [...new Set(options.map(({ text }) => text))];
    return { script: code, source: code, scaffold: null, layout };
  },
  answerable(keyed) {
    const own = ownOptions(keyed);
    if (own) {
      const [right] = trueOptions(own, keyed.key, keyed.script);
      const isOffered = (key: Prediction) =>
        own.some((option) => option !== right && says(option, key, keyed.script));
      return keyed.outcomes.filter(({ key }) => isOffered(key));
    }
    const offered = fromModels(keyed);
    return keyed.outcomes.filter(({ key }) => offered.some(saysTheSame(key, keyed.script)));
  },
  question(keyed) {
    const { script } = keyed;
    const own = ownOptions(keyed)?.map((text) => ({ text, exception: null }));
    if (own) return { kind: "choice", code: script, options: own };
    // By hash, so that neither an option's place nor the way it was made up marks the true one.
    const place = (option: Prediction) =>
      createHash("sha256").update(script).update(predictionText(option)).digest().readUInt32BE();
    const shuffled = (options: Prediction[]) => options.toSorted((a, b) => place(a) - place(b));
    const modelled = shuffled(fromModels(keyed));
    const count = Math.max(modelled.length, FEWEST_OPTIONS);
    const options = filledUp(modelled, script, count);
    return { kind: "choice", code: script, options: shuffled(options).map(output.answerOf) };
  },
  mark(answer, keyed) {
    const { script, key } = keyed;
    const own = ownOptions(keyed);
    const marking = markPrediction(script, key, answer, false);
    const isTrueOption =
      own !== null && answer.exception === null && trueOptions(own, key, script)[0] === answer.text;
    const right = isTrueOption || marking.verdict === "correct";
    if (marking.verdict === (right ? "correct" : "wrong")) return marking;
    // Nothing is typed, so nothing can be mended: an option is the true one or it is not.
    const [given, expected] = [predictionText(answer), predictionText(key)];
    return allOrNothing([{ label: "Output", right, given, expected }]);
  },
  flaws: ({ key, script }, { options }) => optionProblems(options, key, script),
};
