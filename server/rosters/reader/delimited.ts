import { CsvError, type Options, parse } from "csv-parse/sync";
import { cleanCell, isAddress } from "./cells";
import { isId, mostly } from "./columns";
import { findHeader, headerStrength } from "./header";
import { MOST_COLUMNS, MOST_ROWS, PREAMBLE_ROWS, tooManyRows } from "./limits";
import type { Row } from "./types";

/** The last never occurs, and stands for a file of one column. */
const SEPARATORS = ["\t", ";", ",", "|", "\u001f"];
const BLANK = /^[\s,;|]*$/;
/** Code fences and the rule under a Markdown table's header come along when a table is copied. */
const isMarkdown = (line: string): boolean => /^(?:```\w*|[-|: ]+)$/.test(line);

function parseLine(line: string, options: Options & { delimiter: string }): string[] {
  try {
    return parse(line, options)[0] ?? [];
  } catch {
    return line.split(options.delimiter).map((cell) => cell.trim().replace(/^"|"$/g, ""));
  }
}

function parseRows(lines: string[], delimiter: string): Row[] {
  const options = {
    delimiter,
    record_delimiter: "\n",
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    trim: true,
  };
  const rows: Row[] = [];
  const add = (number: number, record: string[]) => {
    const cells = record.slice(0, MOST_COLUMNS).map(cleanCell);
    if (cells.some(Boolean)) rows.push({ number, cells });
    if (rows.length > MOST_ROWS) throw tooManyRows();
  };
  let swallowedRows = false;
  try {
    parse(lines.join("\n"), {
      ...options,
      on_record: (record: string[], { records, empty_lines }) => {
        swallowedRows ||= record.some(
          (cell) => /@.*\n[^]*@|\n.*\t.*\t/.test(cell.slice(0, 2000)) && cell.includes(delimiter),
        );
        add(records + empty_lines, record);
        return null;
      },
    });
    if (!swallowedRows) return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  // A stray quote must cost no more than its own row.
  rows.length = 0;
  lines.forEach((line, index) => line && add(index + 1, parseLine(line, options)));
  return rows;
}

/** A header that can be read counts most, then addresses that stand alone, then rows as wide as the header. */
function fit(rows: Row[]): number {
  const header = findHeader(rows);
  const addresses = rows.filter((row) => row.cells.some(isAddress)).length;
  const even = rows.filter((row) =>
    header ? row.cells.length === header.cells.length : row.cells.length > 1,
  ).length;
  return (header ? headerStrength(header) : 0) * 1e6 + addresses * 1e3 + even;
}

/** Columns that are lined up with spaces, and an id typed before or after a name. */
function spacesToTabs(line: string): string {
  return line
    .trim()
    .replace(/ {2,}/g, "\t")
    .replace(/^([^\s,;|]+) /, (whole, word: string) => (isId(word) ? `${word}\t` : whole))
    .replace(/ ([^\s,;|]+)$/, (whole, word: string) => (isId(word) ? `\t${word}` : whole));
}

export function readDelimited(text: string): Row[] {
  const lines = text.split("\n").map((line) => (BLANK.test(line) || isMarkdown(line) ? "" : line));
  const declared = /^"?sep=(.)"?[\s,;]*$/i.exec(lines[0] ?? "")?.[1];
  if (declared) return parseRows(lines.with(0, ""), declared);

  const sample = lines
    .filter(Boolean)
    .slice(0, 2 * PREAMBLE_ROWS)
    .map((line) => line.slice(0, 5000));
  // Moodle offers colons. Titles and times hold them too, so only a clear header counts.
  const byColons = findHeader(parseRows(sample, ":"));
  const separators = byColons && headerStrength(byColons) > 1 ? [...SEPARATORS, ":"] : SEPARATORS;
  const fits = separators.map((separator) => fit(parseRows(sample, separator)));
  const spaced = parseRows(sample.map(spacesToTabs), "\t");
  const isSpaced =
    mostly(spaced, ({ cells }) => cells.length > 1) && fit(spaced) > Math.max(...fits);
  if (isSpaced && !text.includes("\t")) return parseRows(lines.map(spacesToTabs), "\t");
  return parseRows(lines, separators[fits.indexOf(Math.max(...fits))] ?? ",");
}
