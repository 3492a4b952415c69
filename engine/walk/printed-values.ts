import type { Place } from "./places";

/** Spacing and the kind of quotes make no other value. */
export function squeezed(text: string): string {
  return text
    .replace(/["‘’“”]/g, "'")
    .replace(/\s*([^\w\s])\s*/g, "$1")
    .replace(/\s+/g, " ")
    .trim();
}

/** As `print` shows it: a string without its quotes. */
export function shownAs({ value, object }: Pick<Place, "value" | "object">): string {
  const text = value.slice(1, -1);
  return object.type === "str" ? text.slice(1, -1) : text;
}

/** The text around each place where `value` stands whole in `line`. */
export function around(line: string, value: string): [before: string, after: string][] {
  const [text, sought] = [squeezed(line), squeezed(value)];
  const found: [string, string][] = [];
  const joins = (left: string, right: string) => /[\w.]$/.test(left) && /^[\w.]/.test(right);
  for (let at = text.indexOf(sought); sought && at >= 0; at = text.indexOf(sought, at + 1)) {
    const [before, after] = [text.slice(0, at), text.slice(at + sought.length)];
    if (!joins(before, sought) && !joins(sought, after)) found.push([before, after]);
  }
  return found;
}

/**
 * How often the value stands in Python's line and in the learner's. If Python's has it outside all
 * brackets, the same text inside another value does not count: the `1` of `1 [1, 2]` stands once.
 */
export function timesShown(value: string, expected: string, given: string): number[] {
  const isOutside = ([before]: [string, string]) =>
    before.replace(/[^([{]/g, "").length === before.replace(/[^)\]}]/g, "").length;
  const found = [expected, given].map((line) => around(line, value));
  const standsAlone = found[0]?.some(isOutside);
  return found.map((each) => (standsAlone ? each.filter(isOutside) : each).length);
}

/** Whether `given` is `expected` with `replacement` in the place of `value`. */
export function hasInstead(
  given: string,
  expected: string,
  value: string,
  replacement: string,
): boolean {
  return around(expected, value).some(
    ([before, after]) => squeezed(`${before} ${replacement} ${after}`) === squeezed(given),
  );
}
