import { createHash } from "node:crypto";
import { matcherFor, predictionText, type Prediction } from "../judging/prediction";
import { styleOf } from "../judging/style";
import { nearMisses } from "./distractors";
import { allOrNothing, type Keyed, type Kind } from "./kind";
import { markPrediction, output } from "./output";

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

function fromModels({ key, outcomes, script }: Keyed<null, Prediction>): Prediction[] {
  const kept = [key];
  for (const { key: believed } of outcomes) {
    if (kept.length < MOST_OPTIONS && !kept.some(saysTheSame(believed, script)))
      kept.push(believed);
  }
  return kept;
}

export const choice: Kind<"choice", null, Prediction> = {
  ...output,
  answerable(keyed) {
    const offered = fromModels(keyed);
    return keyed.outcomes.filter(({ key }) => offered.some(saysTheSame(key, keyed.script)));
  },
  question(keyed) {
    const { script } = keyed;
    // By hash, so that neither an option's place nor the way it was made up marks the true one.
    const place = (option: Prediction) =>
      createHash("sha256").update(script).update(predictionText(option)).digest().readUInt32BE();
    const shuffled = (options: Prediction[]) => options.toSorted((a, b) => place(a) - place(b));
    const modelled = shuffled(fromModels(keyed));
    const count = Math.max(modelled.length, FEWEST_OPTIONS);
    const options = filledUp(modelled, script, count);
    return { kind: "choice", code: script, options: shuffled(options).map(output.answerOf) };
  },
  mark(answer, { script, key }) {
    const marking = markPrediction(script, key, answer, false);
    if (marking.verdict !== "slip") return marking;
    // Nothing is typed, so nothing can be mended: an option is the true one or it is not.
    const [given, expected] = [predictionText(answer), predictionText(key)];
    return allOrNothing([{ label: "Output", right: false, given, expected }]);
  },
};
