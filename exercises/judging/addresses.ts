/** Objects that show their address, such as `<__main__.Box object at 0x7f00>`. */

const ADDRESS = /(?<= at )0x[\w.?]*/g;
const FILLER = new Set(["__main__", "a", "an", "at", "instance", "object", "some"]);

const SHOWS_ADDRESS = / at 0x[\da-f]+>$/;

/**
 * Nobody can know an address, but a prediction that gives them says which objects are one. An
 * address such as `0x...` says nothing.
 */
export function addressesAgree(output: string, typed: string): boolean {
  const [real, given] = [output.match(ADDRESS) ?? [], typed.match(ADDRESS) ?? []];
  if (real.length !== given.length) return true;
  const pairs = given.flatMap((address, index) =>
    /^0x[\da-f]+$/i.test(address) ? [[address.toLowerCase(), real[index]]] : [],
  );
  const distinct = (values: unknown[]): number => new Set(values).size;
  const count = distinct(pairs.map(String));
  return [0, 1].every((side) => distinct(pairs.map((pair) => pair[side])) === count);
}

function namesIn(text: string): string[] {
  const words = text.replace(/\b0x[\w.?]*/g, "").match(/[\p{L}_][\p{L}\p{N}_]*/gu) ?? [];
  return words.filter((word) => !FILLER.has(word));
}

/** Whether `<Box object>` or `Box object` stands for what Python shows with its module and address. */
export function isShortFor(typed: string, shown: string): boolean {
  if (!SHOWS_ADDRESS.test(shown) || !/^<.*>$|\b(object|instance)\b/.test(typed)) return false;
  const [given, real] = [namesIn(typed), namesIn(shown)];
  return given.length > 0 && given.every((name, index) => name === real[index]);
}
