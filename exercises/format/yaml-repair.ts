import { isMap, parseDocument } from "yaml";
import type { Problem } from "../types";

/** Each try reads all the text again, so a long or hopeless one is given up. */
const MOST_FAULTS = 10;
const MOST_LINES_OFF = 12;
const LONGEST_TEXT = 4096;

const SETTING = /^(\s*)([\w$][\w$, ]*?)\s*[:=]\s*(.*?)\s*$/;
const ITEM = /^(\s*- )\s*(.*?)\s*$/;
const TOKEN = /"(?:[^"\\]|\\.)*"|'[^']*'|./g;

export interface RepairedYaml {
  /** Valid YAML, with each line in its place. */
  yaml: string;
  problems: Problem[];
  /** False if a line had to be left out. */
  isWhole: boolean;
}

const read = (lines: string[]) =>
  parseDocument(lines.join("\n"), { schema: "failsafe", prettyErrors: false });

function isValid(lines: string[]): boolean {
  const { errors, contents } = read(lines);
  return errors.length === 0 && (contents === null || isMap(contents));
}

/**
 * Says how to write each line that YAML cannot read, and reads on as if that were done. So the
 * author hears of the file's other problems at once, and of none that only follow from this one.
 */
export function repairYaml(text: string): RepairedYaml {
  const lines = text.split("\n");
  const problems: Problem[] = [];
  let isWhole = true;
  for (;;) {
    const [error] = read(lines).errors;
    if (!error) return { yaml: lines.join("\n"), problems, isWhole };
    const noticed = lines.join("\n").slice(0, error.pos[0]).split("\n").length - 1;
    const isHopeless = problems.length >= MOST_FAULTS || text.length > LONGEST_TEXT;
    const index = isHopeless ? null : firstUnread(lines, noticed);
    if (index === null) {
      const message = `The front matter is not valid YAML. ${error.message}.`;
      return { yaml: "", problems: [...problems, { line: noticed + 1, message }], isWhole: false };
    }
    const [above, line = ""] = [lines.slice(0, index), lines[index]];
    const mend = mendsOf(line, above).find((each) => isValid([...above, each.line]));
    problems.push({ line: index + 1, message: mend?.message ?? whyUnread(line, above) });
    lines[index] = mend?.line ?? "";
    isWhole &&= mend !== undefined;
  }
}

/** YAML reports an open bracket or quote on a later line, and too deep an indent on an earlier one. */
function firstUnread(lines: string[], noticed: number): number | null {
  const last = Math.min(lines.length - 1, noticed + MOST_LINES_OFF);
  for (let index = last; index >= Math.max(0, noticed - MOST_LINES_OFF); index--) {
    if (isValid(lines.slice(0, index))) return index;
  }
  return null;
}

function mendsOf(line: string, above: string[]): { line: string; message: string }[] {
  const previous = above.findLast((each) => each.trim()) ?? "";
  const depth = /^ */.exec(previous)?.[0] ?? "";
  const indented = {
    line: (previous.trimEnd().endsWith(":") ? `${depth}  ` : depth) + line.trim(),
    message:
      'This line is not indented as it should be. Start a setting at the margin, and each line under "vary" or "contrast" with two spaces, never a tab.',
  };
  const write = (cause: string, mended: string) => ({
    line: mended,
    message: `${cause} Write: ${mended.trim()}`,
  });
  const cause = "Put a value in quotes if it holds a colon, a bracket or another special sign.";
  const [, dash, item = ""] = ITEM.exec(line) ?? [];
  if (dash) return [indented, write(cause, dash + quoted(item))];
  const [, margin, key = "", value = ""] = SETTING.exec(line) ?? [];
  if (margin === undefined) return [];
  const start = `${margin}${key}: `;
  // Under "vary" and "contrast" a value is a list, so quotes around all of it would be no cure.
  const safe = margin || key === "covers" ? quotedList(value, key.includes(",")) : quoted(value);
  return [
    ...(margin ? [indented] : []),
    write("A setting is a name, a colon, a space and a value.", start + value),
    ...(/^["']/.test(value)
      ? [write("This quote is never closed.", start + value + value[0])]
      : []),
    ...(safe ? [write(cause, start + safe)] : []),
  ];
}

function whyUnread(line: string, above: string[]): string {
  const [, , key, value = ""] = SETTING.exec(line) ?? [];
  if (read([...above, line]).errors.some(({ code }) => code === "DUPLICATE_KEY")) {
    return `"${key ?? line.trim()}" is set twice. Take one of the two lines out.`;
  }
  return value.startsWith("[")
    ? 'This list cannot be read. Close each bracket and quote, and put each piece of code in quotes, as in ["a[0]", "a[1:]"].'
    : 'This line cannot be read as a setting. Write a name, a colon, a space and a value, as in "topic: names".';
}

function quoted(text: string): string {
  return text.includes('"') && !text.includes("'") ? `'${text}'` : JSON.stringify(text);
}

/** Splits a list as Python would, and quotes its pieces. Null if it is no list or is not closed. */
function quotedList(text: string, hasRows: boolean): string | null {
  if (!/^\[.*\]$/.test(text)) return null;
  const pieces = [""];
  let depth = 0;
  for (const [token] of text.slice(1, -1).matchAll(TOKEN)) {
    depth += Number("([{".includes(token)) - Number(")]}".includes(token));
    pieces.push(...(token === "," && depth === 0 ? [""] : [`${pieces.pop()}${token}`]));
  }
  if (depth !== 0) return null;
  const safe = (piece: string) =>
    (hasRows ? quotedList(piece, false) : null) ??
    (/^("[^"]*"|'[^']*'|\w+)$/.test(piece) ? piece : quoted(piece));
  return `[${pieces.flatMap((piece) => (piece.trim() ? safe(piece.trim()) : [])).join(", ")}]`;
}
