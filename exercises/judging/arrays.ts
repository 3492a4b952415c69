/** NumPy's displays, which are read only in programs that import it. */
import type { Display, Group } from "./display-types";
import type { Slip } from "./slips";

/** What `repr` puts around an array or a scalar, and `np.array`, which people type for the first. */
export const NUMPY_WORD = /(?:(?:np\.)?array|np\.int64|np\.float64)(?= *\()|np\.(?:True|False)_/y;
/** An element of an array, which a space alone may part from the next. */
export const ELEMENT =
  /(?:-?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf)|nan|true|false|\.\.\.)(?=[\s,;\]]|$)/iy;

const WHOLE_ELEMENT = new RegExp(`^${ELEMENT.source}`, "i");
const ARRAY_DECIMALS = 8;

/** Square brackets with nothing in them but numbers, or rows of numbers. */
export function isNumeric(display: Display): boolean {
  if (display.form !== "group") return display.form === "word" && WHOLE_ELEMENT.test(display.text);
  return (
    display.open === "[" && display.entries.every(({ key, value }) => !key && isNumeric(value))
  );
}

function groupsIn(display: Display): Group[] {
  if (display.form !== "group") return [];
  return [display, ...display.entries.flatMap(({ value }) => groupsIn(value))];
}

function wordsIn(display: Display): string[] {
  if (display.form !== "group") return [display.text];
  return display.entries.flatMap(({ value }) => wordsIn(value));
}

/** As `print` shows an array, and not a list: with no commas, or with a float such as `1.`. */
function isPrintedArray(display: Display): boolean {
  if (display.form !== "group" || !isNumeric(display)) return false;
  return (
    groupsIn(display).some(({ spaced }) => spaced) ||
    wordsIn(display).some((word) => /\d\.$/.test(word))
  );
}

/** The elements in `array([1, 2])`, or the number in `np.int64(1)` or `np.True_`. */
export function numpyContent(display: Display): Display | undefined {
  if (display.form === "group") {
    const isNumpy = /^(np\.)?array$|^np\.(int64|float64)$/.test(display.callee);
    const content = isNumpy ? display.entries[0]?.value : undefined;
    return content && isNumeric(content) ? content : undefined;
  }
  const text = display.form === "word" && /^np\.(True|False)_$/.exec(display.text)?.[1];
  return text ? { form: "word", text } : undefined;
}

/** Elements that are the same but for how NumPy writes floats are taken from `expected`. */
function withElements(
  given: Display,
  expected: Display,
  slips: Set<Slip>,
  floats: boolean,
): Display {
  if (given.form === "group" && expected.form === "group") {
    const entries = given.entries.map((entry, index) => {
      const real = expected.entries[index]?.value;
      return real ? { ...entry, value: withElements(entry.value, real, slips, floats) } : entry;
    });
    return { ...given, entries };
  }
  if (given.form !== "word" || expected.form !== "word" || given.text === expected.text)
    return given;
  const [typed, real] = [Number(given.text), Number(expected.text)];
  const [decimals = 0, shown = 0] = [given, expected].map(
    ({ text }) => /\.(\d*)$/.exec(text)?.[1]?.length,
  );
  const isRounded =
    shown === ARRAY_DECIMALS &&
    decimals >= 2 &&
    (decimals > shown
      ? Number(typed.toFixed(shown)) === real
      : Number(real.toFixed(decimals)) === typed || expected.text.startsWith(given.text));
  // One float makes floats of all the elements. With none, the answer says that they are ints.
  const isSame = floats && typed === real && expected.text.includes(".");
  if (!isRounded && !isSame) return given;
  slips.add(isSame ? "arrayFloats" : "arrayDigits");
  return expected;
}

/**
 * What was typed for an array or a NumPy scalar, in the form that NumPy gives it, with each
 * difference added to `slips`. Null if `expected` is neither.
 */
export function asNumpyShows(given: Display, expected: Display, slips: Set<Slip>): Display | null {
  const content = numpyContent(expected);
  if (!content && !isPrintedArray(expected)) return null;
  const typed = numpyContent(given) ?? given;
  if (!isNumeric(typed)) return given;
  const [groups, real] = [groupsIn(typed), content ?? expected];
  const callees = [given, expected].map((each) => (each.form === "group" ? each.callee : ""));
  if (!content) {
    if (typed !== given || groups.some(({ parted }) => parted)) slips.add("arrayCommas");
  } else if (real.form !== "group") {
    if (typed === given) slips.add("numpyScalar");
    else if (callees[0] !== callees[1]) return given;
  } else if (callees[0] !== callees[1]) slips.add("arrayWrapper");
  else if (groups.some(({ spaced }) => spaced)) slips.add("commas");

  const floats = wordsIn(typed).some((word) => /\d\.|\.\d|n/.test(word));
  const value = withElements(typed, real, slips, floats);
  if (!content) return value;
  if (expected.form !== "group") return wordsIn(value)[0] === wordsIn(real)[0] ? expected : given;
  // An empty or a very long array also shows its `dtype=` or `shape=`.
  const extras = expected.entries.slice(1);
  const typedExtras = typed !== given && given.form === "group" ? given.entries.slice(1) : [];
  if (typedExtras.length < extras.length) slips.add("arrayWrapper");
  const rest = typedExtras.length < extras.length ? extras : typedExtras;
  return { ...expected, entries: [{ key: null, joint: "", value }, ...rest] };
}
