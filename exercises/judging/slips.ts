/** What to tell a learner about each slip. None of it says what the answer is. */
export const SLIP_ADVICE = {
  unclosedBracket: "A bracket is opened and never closed. Check that they pair up.",
  strayBracket: "A closing bracket has no partner. Check that they pair up.",
  unclosedQuote: "A quote is opened and never closed.",
  capitals: "Check the capitals. Python writes `True`, `False` and `None` with one capital letter.",
  lines: "Check where the lines break: each `print` ends a line.",
  spacing: "Check the spaces: `print` puts one between its values, and keeps those in a string.",
  separators: "`print` puts no comma between its values or its lines.",
  commas: "Put one comma between the items inside brackets.",
  colons: "A dict shows a colon between each key and its value.",
  wrapping: "Type only what Python shows, with nothing before or after it.",
  extraQuotes: "`print` shows a string without quotes around it.",
  missingQuotes: "Python shows a string in quotes inside a container, and at the `>>>` prompt.",
  quoteStyle: "These quotes are part of the text, so type them as the program does.",
  punctuation: "Copy the punctuation exactly as the program has it.",
  dictOrder: "A dict shows its keys in the order in which they were first added.",
  loneTuple: "A tuple of one item is shown with a comma, as in `(1,)`.",
  numberForm: "Write each number as Python shows it: a point for decimals, and nothing extra.",
  whichException: "Say which exception it is, by its name.",
  exceptionName: "Check the spelling and the capitals of the exception's name.",
  silentNone: "The `>>>` prompt shows nothing for `None`. Leave that blank empty.",
} as const;

export type Slip = keyof typeof SLIP_ADVICE;

/** The slips that part two texts with one meaning. Null if they mean different things. */
export type Match = Slip[] | null;

/** The first of the matches with the fewest slips. */
export function bestMatch(matches: Match[]): Match {
  return matches.reduce(
    (best, next) => (next && (!best || next.length < best.length) ? next : best),
    null,
  );
}

/** Whether an answer needs less mending to be one result than to be the other. */
export function isNearer(match: Match, other: Match): boolean {
  if (!match || !other) return match !== null;
  return match.every((slip) => other.includes(slip)) && other.some((slip) => !match.includes(slip));
}

/** For each result, whether the answer says it: two may differ only by what is elsewhere a slip. */
export function nearest(matches: Match[]): boolean[] {
  const found = matches.filter((match) => match !== null);
  return matches.map((match) => match !== null && !found.some((other) => isNearer(other, match)));
}
