import type { Option } from "../exercise";
import { matcherFor, predictionText, type Prediction } from "../judging/prediction";
import { styleOf } from "../judging/style";
import type { Problem } from "../types";

const NONE_OF_THESE = /^(none of (the above|these|the others?)|something else)\.?$/i;

/** "An error" is true of any exception. Any other slip would make an option false as written. */
export function says(option: string, result: Prediction, script: string): boolean {
  const match = matcherFor({ text: option, exception: null }, styleOf(script))(result);
  return match?.every((slip) => slip === "whichException") ?? false;
}

/** Which of an author's options are true of a result. Only Python decides, never a tick. */
export function trueOptions(options: string[], result: Prediction, script: string): string[] {
  const stated = options.filter((option) => says(option, result, script));
  return stated.length > 0 ? stated : options.filter((option) => NONE_OF_THESE.test(option));
}

export function optionProblems(options: Option[], key: Prediction, script: string): Problem[] {
  const [first] = options;
  if (!first) return [];
  const texts = [...new Set(options.map(({ text }) => text))];
  const [right, alsoRight] = trueOptions(texts, key, script);
  const python = `Python's answer is ${JSON.stringify(predictionText(key).slice(0, 200))}`;
  const at = (text: string) => options.find((option) => option.text === text)?.line ?? first.line;
  if (texts.length < 2)
    return [{ line: first.line, message: "Give at least two options that differ." }];
  if (right === undefined) return [{ line: first.line, message: `No option is right: ${python}.` }];
  if (alsoRight !== undefined) {
    const message = `This option and the one on line ${at(right)} are both right: ${python}.`;
    return [{ line: at(alsoRight), message }];
  }
  return options
    .filter(({ ticked, text }) => ticked && text !== right)
    .map(({ line }) => ({
      line,
      message: `This option is ticked, but ${python}. Move the tick, or leave it out.`,
    }));
}
