import { findHeader } from "./header";
import { isAboutSomeoneElse, matchHeading } from "./heading-role";
import { MOST_ROWS, tooManyRows } from "./limits";
import type { Row } from "./types";

/** Where each table starts, if the header says the same several times over. */
function tableStarts({ cells }: Row): number[] {
  const first = cells.find(Boolean);
  const starts = [...cells.keys()].filter((column) => cells[column] === first);
  const headers = starts.map((start, at) =>
    cells
      .slice(start, starts[at + 1])
      .filter(Boolean)
      .join(),
  );
  return new Set(headers).size === 1 ? starts : [];
}

/** Puts tables that stand side by side below each other. Their titles become sections. */
export function stackTables(rows: Row[]): Row[] {
  const header = findHeader(rows);
  const starts = header ? tableStarts(header) : [];
  if (!header || starts.length < 2) return rows;
  const above = rows[rows.indexOf(header) - 1];
  const titles = starts.map((start) => above?.cells[start] ?? "");
  const width = Math.min(...starts.slice(1).map((start, at) => start - (starts[at] ?? 0)));
  const areSections = titles.every((title) => title && !matchHeading(title));
  const stacked = starts.flatMap((start, at) => {
    const title = titles[at] ?? "";
    if (isAboutSomeoneElse(title)) return [];
    return rows.flatMap((row) => {
      const cells = Array.from({ length: width }, (_, column) => row.cells[start + column] ?? "");
      if (row.number < header.number || !cells.some(Boolean)) return [];
      if (areSections) cells.push(row === header ? "Section" : title);
      return { number: row.number, cells };
    });
  });
  if (stacked.length > MOST_ROWS) throw tooManyRows();
  return stacked;
}
