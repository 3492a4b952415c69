import { completed } from "./completion";
import { CONSTANT, NUMBER, type Display } from "./display";
import type { Match, Slip } from "./slips";

const FORGIVABLE: Slip[] = [
  "capitals",
  "missingQuotes",
  "dictOrder",
  "colons",
  "loneTuple",
  "numberForm",
];

export function matchDisplays(expected: Display, typed: Display): Match {
  const leftOut = new Set<Slip>();
  const match = matchMeanings(expected, completed(typed, expected, leftOut));
  return match && [...leftOut, ...match];
}

function matchMeanings(expected: Display, given: Display): Match {
  const agree = (forgiven: Slip[]) => meaning(expected, forgiven) === meaning(given, forgiven);
  if (agree([])) return [];
  if (!agree(FORGIVABLE)) return null;
  const needed = FORGIVABLE.filter((slip) => !agree(FORGIVABLE.filter((other) => other !== slip)));
  return needed.length > 0 ? needed : ["missingQuotes"];
}

const TYPE_NAME = /^(set|frozenset|range|deque|bytearray|defaultdict|dict_(keys|values|items))$/;

/** `True` for `true` or `TRUE`, and `set` for `Set`; any other word as it is. */
export function withCapital(word: string): string {
  if (TYPE_NAME.test(word.toLowerCase())) return word.toLowerCase();
  const capital = word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  return CONSTANT.test(capital) ? capital : word;
}

/** Whether text would be read as a value of another type if its quotes were left off. */
export function looksLikeValue(text: string): boolean {
  return NUMBER.test(text) || CONSTANT.test(text) || /^[[({]/.test(text);
}

/** Equal for two displays just when they differ by nothing but what is forgiven. */
function meaning(display: Display, forgiven: Slip[]): string {
  if (display.form === "string") {
    const { prefix, text } = display;
    const bare = forgiven.includes("missingQuotes") && !prefix && !looksLikeValue(text);
    return (bare ? "w" : `s${prefix}`) + JSON.stringify(text);
  }
  if (display.form === "word") return `w${JSON.stringify(wordMeaning(display.text, forgiven))}`;

  const { open, entries, lone } = display;
  const callee = forgiven.includes("capitals") ? withCapital(display.callee) : display.callee;
  const plain = (joint: string) =>
    open === "{" && joint && forgiven.includes("colons") ? ":" : joint;
  const items = entries.map(
    ({ key, joint, value }) =>
      (key ? meaning(key, forgiven) : "") + plain(joint) + meaning(value, forgiven),
  );
  const isDict = entries.some(({ key }) => key !== null);
  if (open === "{" && (!isDict || forgiven.includes("dictOrder"))) items.sort();
  const mark = lone && !callee && !forgiven.includes("loneTuple") ? "!" : "";
  return `${callee}${mark}${open}${items.join()};`;
}

function wordMeaning(text: string, forgiven: Slip[]): string {
  if (text.startsWith("<")) {
    const quote = forgiven.includes("missingQuotes") ? "" : "'";
    return text.replace(/ at 0x[\w.?]*/g, "").replace(/['"]/g, quote);
  }
  if (forgiven.includes("numberForm") && NUMBER.test(text) && /[.e]/i.test(text)) {
    return `${text.startsWith("-") ? "-" : ""}${Math.abs(Number(text)).toExponential()}`;
  }
  return forgiven.includes("capitals") ? withCapital(text) : text;
}
