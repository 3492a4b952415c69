import type { Style } from "./style";

/** What to tell a learner about each slip. None of it says what the answer is. */
export const SLIP_ADVICE = {
  unclosedBracket: "A bracket is opened and never closed. Check that they pair up.",
  strayBracket: "A closing bracket has no partner. Check that they pair up.",
  unclosedQuote: "A quote is opened and never closed.",
  capitals:
    "Check the capitals: Python writes `True`, `False` and `None`, and `set` or `range` without one.",
  letterCase: "Capital and small letters count: Python shows a string as the program spells it.",
  lines: "Check where the lines break: each `print` ends a line.",
  spacing: "Check the spaces: `print` puts one between its values, and keeps those in a string.",
  separators: "`print` puts no comma between its values or its lines.",
  commas: "Put one comma between the items inside brackets.",
  colons: "A dict shows a colon between each key and its value.",
  brackets: "Python shows a list, a tuple, a dict or a set with its brackets. Type those too.",
  wrapper:
    "This is not a plain list or dict. Python shows the name of its type too, with what it holds in round brackets.",
  arrayCommas:
    "`print` shows an array with only spaces between its elements: no commas, and no `array(...)`.",
  arrayWrapper:
    "In a container and at the `>>>` prompt, an array shows as `array([...])`, with commas. An empty one adds its `dtype=`.",
  arrayFloats: "In an array of floats, NumPy leaves out zeros at the end: `1.` and `2.5`.",
  arrayDigits: "NumPy rounds the floats of an array to eight decimals.",
  numpyScalar:
    "In a container and at the `>>>` prompt, an element of an array shows its type, as in `np.int64(7)`, `np.float64(0.5)` or `np.True_`.",
  floatDigits:
    "A float is not exact, and Python shows more digits than anyone can work out by hand.",
  shortObject:
    "Python shows such an object in full, as in `<__main__.Thing object at 0x...>`. Dots will do for the address.",
  backslash: "Inside quotes, Python shows a backslash as two.",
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

/** Where the program does something that makes the usual advice untrue. The first that fits counts. */
const SPECIAL_ADVICE: [Slip, RegExp, string][] = [
  ["lines", /\bend\s*=/, "Check where the lines break: `end=` decides what a `print` puts last."],
  ["lines", /\\n|"""|'''|\.write\(|pprint|indent\s*=/, "Check where the lines break."],
  ["spacing", /\b(sep|end)\s*=/, "Check the spaces: `sep=` and `end=` decide what `print` adds."],
  ["spacing", /\bf["']|\.(format|join|write)\(|%/, "Check the spaces, also those in a string."],
  [
    "separators",
    /\b(sep|end)\s*=/,
    "Check the commas: `sep=` and `end=` decide what `print` adds.",
  ],
  [
    "dictOrder",
    /pprint|sort_keys/,
    "Check the order of the keys: some functions show them sorted.",
  ],
  [
    "dictOrder",
    /\bCounter\b/,
    "Check the order of the keys. A `Counter` shows the commonest first, and a dict the oldest.",
  ],
  ["dictOrder", /move_to_end/, "Check the order of the keys: `move_to_end` changes it."],
];

export function adviceFor(slip: Slip, { source }: Style): string {
  const special = SPECIAL_ADVICE.find(([each, sign]) => each === slip && sign.test(source));
  return special?.[2] ?? SLIP_ADVICE[slip];
}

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
