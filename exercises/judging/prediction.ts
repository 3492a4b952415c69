import type { Run } from "@/engine/types";
import type { Judgement, Verdict } from "../types";
import { canonicalText } from "./canonical";
import {
  exceptionName,
  exceptionSlip,
  matchException,
  nearMiss,
  splitException,
  type Prediction,
} from "./exception";
import { longFloatsIn } from "./floats";
import { inProgramsCase } from "./letter-case";
import { withCapital } from "./meaning";
import { plainPunctuation, tidy } from "./punctuation";
import { adviceFor, bestMatch, isNearer, type Match, type Slip } from "./slips";
import type { Style } from "./style";
import { matchText } from "./text";
import { findUnreadable, unpairedIn } from "./unreadable";

export type { Prediction };

export interface Comparison {
  verdict: Verdict;
  advice: string | null;
  /** The slip is plain from the answer alone, so telling it says nothing about the key. */
  evident: boolean;
}

const NOTHING = /^[(<[]?(nothing( is printed)?|no output|prints nothing)[)>\].]?$/i;
const RUN_ON_EXCEPTION =
  /(?:(?<=[^\s,;])[ ,;]+(?:and )?(?:then )?|(?<=[\])}]))(?=[A-Z]\w{1,40}Error\b[^\n]*$)/;

export function predictionOf({ stdout, error }: Run): Prediction {
  return { text: stdout, exception: error?.type ?? null };
}

/** A prediction as one text, the exception on its last line. */
export function predictionText({ text, exception }: Prediction): string {
  const name = exception === null ? "" : exceptionName(exception) || "Error";
  return [tidy(text), name].filter(Boolean).join("\n");
}

export function canonicalPrediction({ text, exception }: Prediction, source = ""): string {
  return predictionText({ text: canonicalText(text, source), exception });
}

/** Reads an answer once, to match it with many results: Python's, then each model's. */
export function matcherFor(given: Prediction, style: Style): (expected: Prediction) => Match {
  const readings = readingsOf(given, style);
  for (const { text, exception, slips } of [...readings]) {
    const respelt = inProgramsCase(text, style);
    if (respelt !== text)
      readings.push({ text: respelt, exception, slips: [...slips, "letterCase"] });
  }
  return (expected) =>
    bestMatch(
      readings.map(({ text, exception, slips }) => {
        const ending = matchException(expected.exception, exception);
        const printed = ending && matchText(expected.text, text, style);
        return printed && [...slips, ...printed, ...ending];
      }),
    );
}

/**
 * `believed` is what the misconceptions give. An answer that is nearer to one of those than to
 * Python's is wrong, even where the difference, such as a dict's order, is elsewhere a slip.
 */
export function comparePrediction(
  expected: Prediction,
  given: Prediction,
  style: Style,
  withheld: boolean,
  believed: readonly Prediction[] = [],
): Comparison {
  const matchWith = matcherFor(given, style);
  const loose = matchWith(expected);
  // A string in other letter case is another string: it keeps its diagnosis, but is never forgiven.
  const match = loose?.includes("letterCase") ? null : loose;
  if (match?.length === 0) return { verdict: "correct", advice: null, evident: false };
  const rivals = believed.map(matchWith).filter((rival) => isNearer(rival, match));
  if (rivals.some((rival) => rival?.length === 0))
    return { verdict: "wrong", advice: null, evident: false };
  const unpaired = style.unpaired + (withheld ? "" : unpairedIn(expected.text));
  const ending = given.exception === null ? splitException(given.text, style.source) : given;
  const text = plainPunctuation((ending ?? given).text);
  const evident =
    findUnreadable(text, unpaired) ?? (withheld ? evidentSlip(text, ending, style) : null);
  if (evident) return { verdict: "slip", advice: adviceFor(evident, style), evident: true };
  if (!match || rivals.length > 0) return { verdict: "wrong", advice: null, evident: false };
  if (withheld) {
    const verdict = match.includes("whichException") ? "wrong" : "correct";
    return { verdict, advice: null, evident: false };
  }
  const advice = [...new Set(match)].map((slip) => adviceFor(slip, style));
  // Nobody could mend a float's last digits without being given them.
  if (match.includes("floatDigits"))
    advice.push(`Type \`${[...new Set(longFloatsIn(expected.text))].join("` and `")}\`.`);
  return { verdict: "slip", advice: advice.join(" "), evident: false };
}

export function firstDifference(
  expected: Prediction,
  given: Prediction,
  style: Style,
): Judgement["firstDifference"] {
  const read =
    (given.exception === null && expected.exception && splitException(given.text, style.source)) ||
    given;
  const linesOf = (prediction: Prediction) => predictionText(prediction).split("\n");
  const [ours, theirs] = [expected, read].map((each) =>
    predictionText(each) ? linesOf(each) : [],
  );
  if (!ours || !theirs) return null;
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    const [real, typed] = [ours[index] ?? null, theirs[index] ?? null];
    if (real === null || typed === null || !matchText(real, typed, style)) {
      // One row of a grid has no meaning alone, so it may differ from the typed line only in form.
      if (style.arrays && real !== null && unpairedIn(real) !== "") return null;
      const isCase =
        real !== null && typed !== null && matchText(real, inProgramsCase(typed, style), style);
      const note = isCase ? adviceFor("letterCase", style) : nearMiss(real, typed);
      return { line: index + 1, given: typed, expected: real, ...(note && { note }) };
    }
  }
  return null;
}

/** A last line such as `TypeError` may be printed text or the exception, so both are tried. */
function readingsOf(given: Prediction, { source }: Style): (Prediction & { slips: Slip[] })[] {
  const readings = [{ ...given, slips: [] as Slip[] }];
  const split = splitException(given.text, source);
  const repeats =
    split && given.exception !== null && exceptionName(given.exception) === split.exception;
  if (split && (given.exception === null || repeats)) readings.push({ ...split, slips: [] });
  if (given.exception === null) {
    const runOn = splitException(tidy(given.text).replace(RUN_ON_EXCEPTION, "\n"), source);
    if (runOn) readings.push({ ...runOn, slips: ["lines"] });
  }
  const silent = readings.filter(({ text }) => NOTHING.test(text.trim()));
  return [...readings, ...silent.map((reading) => ({ ...reading, text: "" }))];
}

function evidentSlip(text: string, ending: Prediction | null, { source }: Style): Slip | null {
  const words = text.match(/\b(true|false|none)\b/gi) ?? [];
  const mayPrint = (word: string) => source.includes(word) || /json|lower|upper/.test(source);
  if (words.some((word) => withCapital(word) !== word && !mayPrint(word))) return "capitals";
  return typeof ending?.exception === "string" ? exceptionSlip(ending.exception, source) : null;
}
