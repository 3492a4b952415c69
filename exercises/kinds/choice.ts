import { createHash } from "node:crypto";
import { matcherFor, predictionText, type Prediction } from "../judging/prediction";
import { styleOf } from "../judging/style";
import { nearMisses } from "./distractors";
import { allOrNothing, type Keyed, type Kind } from "./kind";
import { markPrediction, output } from "./output";

const MOST_OPTIONS = 5;
const FEWEST_OPTIONS = 3;

/** The first `most` that differ from each other by more than a slip. */
function distinct(results: Prediction[], script: string, most: number): Prediction[] {
  const style = styleOf(script);
  const kept: Prediction[] = [];
  for (const result of results) {
    if (kept.length < most && !kept.some(matcherFor(result, style))) kept.push(result);
  }
  return kept;
}

function fromModels({ key, outcomes, script }: Keyed<null, Prediction>): Prediction[] {
  return distinct([key, ...outcomes.map((outcome) => outcome.key)], script, MOST_OPTIONS);
}

export const choice: Kind<"choice", null, Prediction> = {
  ...output,
  answerable(keyed) {
    const offered = fromModels(keyed);
    const style = styleOf(keyed.script);
    return keyed.outcomes.filter(({ key }) => offered.some(matcherFor(key, style)));
  },
  question(keyed) {
    const { script } = keyed;
    // By hash, so that neither an option's place nor the way it was made up marks the true one.
    const place = (option: Prediction) =>
      createHash("sha256").update(script).update(predictionText(option)).digest().readUInt32BE();
    const shuffled = (options: Prediction[]) => options.toSorted((a, b) => place(a) - place(b));
    const modelled = shuffled(fromModels(keyed));
    const count = Math.max(modelled.length, FEWEST_OPTIONS);
    const options = distinct([...modelled, ...nearMisses(modelled)], script, count);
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
