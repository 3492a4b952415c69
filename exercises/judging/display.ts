import { ELEMENT, isNumeric, NUMPY_WORD, numpyContent } from "./arrays";
import type { Display, Entry } from "./display-types";

export type { Display, Entry };

export interface ReadDisplay {
  display: Display;
  end: number;
  /** Spaced and quoted just as `repr` would. Output that is not was built as a string. */
  regular: boolean;
  lacksCommas: boolean;
  /** A string has a backslash that starts no escape. Python would show it doubled. */
  loneBackslash: boolean;
}

export const CLOSERS: Record<string, string> = { "[": "]", "(": ")", "{": "}" };
export const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
export const CONSTANT = /^(True|False|None)$/;

/** The start of a display that puts a type's name around a plain list or dict. */
export const WRAPPER =
  /^(defaultdict|deque|Counter|OrderedDict|mappingproxy|o?dict_(keys|values|items))(?= *\()/i;

const DEEPEST = 200;
const SPACE = /\s*/y;
const STRING = /(b?)(?:'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)")/y;
const ANGLED = /<(?:[^<>\n]|(?<=-)>|<[^<>\n]*>){0,500}>/y;
const SCALAR = /(?:-?\d+(?:\.\d+)?|True|False|None)(?=\s+(?:-?\d|True|False|None|['"[({]))/y;
const WORD = /[^\s,;:='"[\](){}]+(?: +[^\s,;:='"[\](){}]+)*/y;
const COMMA = /[,;](?:\s*[,;])*/y;
const ESCAPE = /\\(x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4}|.)/g;
const ESCAPED: Record<string, string> = {
  n: "\n",
  t: "\t",
  r: "\r",
  "\\": "\\",
  "'": "'",
  '"': '"',
};

/**
 * Reads the bracketed, angled or quoted value that starts at `start`, or gives null.
 * With `arrays`, NumPy's displays are read too.
 */
export function readDisplay(text: string, start: number, arrays = false): ReadDisplay | null {
  let at = start;
  let regular = true;
  let lacksCommas = false;
  let loneBackslash = false;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  }

  function skipSpace(usual = ""): void {
    if (take(SPACE)?.[0] !== usual) regular = false;
  }

  function value(depth: number): Display | null {
    if (CLOSERS[text[at] ?? ""]) return group("", depth);
    const quoted = take(STRING);
    if (quoted) {
      const [, prefix = "", single, double] = quoted;
      if (double !== undefined && !double.includes("'")) regular = false;
      const escapes = (single ?? double ?? "").match(ESCAPE) ?? [];
      if (escapes.some((escape) => unescape(escape) === escape)) loneBackslash = true;
      return { form: "string", prefix, text: unescape(single ?? double ?? "") };
    }
    const isBareAllowed = depth > 0 || WRAPPER.test(text.slice(at, at + 20));
    const element = arrays && (depth > 0 ? take(ELEMENT) : take(NUMPY_WORD));
    const word = (element ||
      (take(ANGLED) ?? (isBareAllowed ? (take(SCALAR) ?? take(WORD)) : null)))?.[0];
    if (word === undefined) return null;
    if (/^[A-Za-z_][\w.]*$/.test(word) && !CONSTANT.test(word) && take(/ *(?=\()/y)) {
      return group(word, depth);
    }
    return { form: "word", text: closedUp(word) };
  }

  function entry(depth: number): Entry | null {
    const first = value(depth);
    if (!first) return null;
    const joint = take(/\s*([:=])/y);
    if (!joint) return { key: null, joint: "", value: first };
    if (joint[0] !== joint[1]) regular = false;
    skipSpace(joint[1] === ":" ? " " : "");
    const second = value(depth);
    return second && { key: first, joint: joint[1] ?? "", value: second };
  }

  function group(callee: string, depth: number): Display | null {
    if (depth >= DEEPEST) return null;
    const open = text[at++] ?? "";
    const entries: Entry[] = [];
    const before = { regular, lacksCommas };
    let [comma, spaced, parted] = [false, false, false];
    skipSpace();
    while (text[at] !== CLOSERS[open]) {
      if (entries.length > 0 && !comma) [lacksCommas, regular, spaced] = [true, false, true];
      parted ||= comma;
      const next = entry(depth + 1);
      if (!next) return null;
      entries.push(next);
      skipSpace();
      const mark = take(COMMA)?.[0];
      comma = mark !== undefined;
      if (comma && mark !== ",") [lacksCommas, regular] = [true, false];
      if (comma) skipSpace(text[at] === ")" && entries.length === 1 ? "" : " ");
    }
    at++;
    const lone = open === "(" && entries.length === 1 && !comma;
    const read: Display = { form: "group", callee, open, entries, lone };
    if (!arrays || !(isNumeric(read) || numpyContent(read))) return read;
    // NumPy pads and wraps its numbers, and whether commas are due depends on what is expected.
    ({ regular, lacksCommas } = before);
    return { ...read, spaced, parted };
  }

  const display = value(0);
  return display && { display, end: at, regular, lacksCommas, loneBackslash };
}

/** Spacing does not change `-1`, `1+2j`, `...`, `<class 'list'>` or `<Suit.HEARTS: 1>`. */
function closedUp(word: string): string {
  if (/^[-+ .\d]+j$|^\. \. \.$/.test(word)) return word.replaceAll(" ", "");
  const spaced = word.startsWith("<") ? word.replace(/ *([:,]) */g, "$1 ") : word;
  return spaced.replace(/ +/g, " ").replace(/^([-<]) | (>)$/g, "$1$2");
}

function unescape(text: string): string {
  return text.replace(ESCAPE, (whole, code: string) =>
    code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? whole),
  );
}
