import { isMap, isNode, isScalar, isSeq } from "yaml";
import type { Declaration } from "../exercise";

const NAME = /^[A-Za-z_]\w*$/;
const RANGE = /^(-?\d{1,9})\s*\.\.\s*(-?\d{1,9})$/;
const OTHER_RANGE = /^(-?\d+)\s*(?:[-–:…]|to|\.{3})\s*(-?\d+)$/;
const MOST_VALUES = 10_000;
const MOST_DECLARATIONS = 50;
const MOST_CONTRASTS = 4;

export type Report = (node: unknown, message: string) => void;

/** Reads the value of `vary`. `yaml` is the text that the nodes' ranges point into. */
export function readDeclarations(vary: unknown, yaml: string, report: Report): Declaration[] {
  if (!isMap(vary) || vary.items.length > MOST_DECLARATIONS) {
    report(
      vary,
      `"vary" takes up to ${MOST_DECLARATIONS} indented lines such as "n: 3..9", with a space after the colon.`,
    );
    return [];
  }
  const declared = new Set<string>();
  return vary.items.flatMap(({ key, value }) => {
    const names = String(key)
      .split(",")
      .map((name) => name.trim().replace(/^\$/, ""));
    const rows = refuseNames(names, declared) ?? readRows(names, value, yaml);
    if (typeof rows !== "string") return { names, rows };
    report(key, rows);
    return [];
  });
}

/** Reads the value of `contrast`, which is one declaration. */
export function readContrast(contrast: unknown, yaml: string, report: Report): Declaration | null {
  const shape = `"contrast" takes one indented line with 2 to ${MOST_CONTRASTS} values, such as 'source: [a, "a[:]"]'.`;
  if (!isMap(contrast) || contrast.items.length !== 1) return (report(contrast, shape), null);
  const [declaration] = readDeclarations(contrast, yaml, report);
  if (!declaration) return null;
  const { length } = declaration.rows;
  return length >= 2 && length <= MOST_CONTRASTS ? declaration : (report(contrast, shape), null);
}

function refuseNames(names: string[], declared: Set<string>): string | null {
  for (const name of names) {
    if (!NAME.test(name)) return `"${name}" cannot vary: use letters, digits and underscores.`;
    if (declared.has(name)) return `"${name}" is declared twice.`;
    declared.add(name);
  }
  return null;
}

/** The rows, or what is wrong with them. */
function readRows(names: string[], value: unknown, yaml: string): string[][] | string {
  const label = `"${names.join(", ")}"`;
  const range = isScalar(value) && names.length === 1 ? RANGE.exec(String(value.value)) : null;
  if (range) {
    const [from, to] = [Number(range[1]), Number(range[2])];
    if (to < from) return `The range of ${label} runs backwards. Write ${to}..${from}.`;
    if (to - from >= MOST_VALUES) return `The range of ${label} has over ${MOST_VALUES} values.`;
    return Array.from({ length: to - from + 1 }, (_, index) => [String(from + index)]);
  }
  const [, from, to] = (isScalar(value) && OTHER_RANGE.exec(String(value.value))) || [];
  if (to && names.length === 1) return `A range has two dots. Write ${names[0]}: ${from}..${to}`;
  if (!isSeq(value) || value.items.length === 0) {
    return `${label} needs a list of values, such as [a, b], or a range, such as 3..9.`;
  }
  const rows = value.items.map((row) =>
    (names.length > 1 && isSeq(row) ? row.items : [row]).map((piece) => textOf(piece, yaml)),
  );
  if (rows.some((row) => row.length !== names.length)) {
    return `Each entry of ${label} must be a list of ${names.length} values, one for each name.`;
  }
  if (rows.flat().some((piece) => piece.includes("\n"))) {
    return `Each value of ${label} must fit on one line.`;
  }
  return [...new Map(rows.map((row) => [JSON.stringify(row), row])).values()];
}

/** A list or dict left unquoted is taken as typed: YAML's brackets look like Python's. */
function textOf(node: unknown, yaml: string): string {
  if (isScalar(node)) return String(node.value ?? "");
  return isNode(node) && node.range ? yaml.slice(node.range[0], node.range[1]) : "";
}
