import { isShortFor } from "./addresses";
import { asNumpyShows } from "./arrays";
import { WRAPPER } from "./display";
import type { Display, Group } from "./display-types";
import { isRoundedFrom } from "./floats";
import type { Slip } from "./slips";

/** The part of `deque([1], maxlen=2)` or `defaultdict(<class 'list'>, {})` that holds the data. */
export function contentOf({ callee, entries }: Group): Group | undefined {
  if (!WRAPPER.test(`${callee}(`)) return undefined;
  return entries.flatMap(({ key, value }) => (!key && value.form === "group" ? value : []))[0];
}

const textOf = (display: Display | null): string | null =>
  display && display.form !== "group" ? display.text : null;

/**
 * A typed display with what it leaves out filled in from Python's: a wrapper, an address, a float's
 * last digits. Each is added to `slips`. It works in this direction only: to type a wrapper that
 * Python does not show is to expect another type.
 */
export function completed(given: Display, expected: Display, slips: Set<Slip>): Display {
  const array = asNumpyShows(given, expected, slips);
  if (array) return array;
  if (expected.form === "word" && given.form === "word" && given.text !== expected.text) {
    if (isRoundedFrom(given.text, expected.text)) return (slips.add("floatDigits"), expected);
    const isWhole = given.text.split(" at 0x")[0] === expected.text.split(" at 0x")[0];
    if (!isWhole && isShortFor(given.text, expected.text))
      return (slips.add("shortObject"), expected);
  }
  if (expected.form !== "group" || given.form !== "group") return given;
  if (given.spaced) slips.add("commas");

  const content = contentOf(expected);
  const typedContent = given.callee ? contentOf(given) : given;
  if (content && typedContent && leavesOutWrapper(given, expected)) {
    slips.add("wrapper");
    const value = completed(typedContent, content, slips);
    const entries = expected.entries.map((entry) =>
      entry.value === content ? { ...entry, value } : entry,
    );
    return { ...expected, entries };
  }
  const byKey = new Map(expected.entries.map((entry) => [textOf(entry.key), entry]));
  const entries = given.entries.map((entry, index) => {
    const key = textOf(entry.key);
    const real = key === null ? expected.entries[index] : byKey.get(key);
    return real ? { ...entry, value: completed(entry.value, real.value, slips) } : entry;
  });
  return { ...given, entries };
}

/** All of it, or a part: a deque's `maxlen`, or the `<class '...'>` around a defaultdict's `list`. */
function leavesOutWrapper(given: Group, expected: Group): boolean {
  if (given.callee !== expected.callee) return given.callee === "";
  if (given.entries.length === 1 && expected.entries.length > 1) return true;
  const [typed, real] = [given, expected].map(({ entries: [first] }) =>
    textOf(first?.value ?? null),
  );
  return given.entries.length === 2 && real === `<class '${typed}'>`;
}
