import { findMailbox } from "./cells";
import { foldText, isFamilyNamePart, matchHeading } from "./heading-role";
import { PREAMBLE_ROWS } from "./limits";
import type { ColumnRole, Row } from "./types";

/** How many different things about a person the row's cells name. */
export function headerStrength({ cells }: Row): number {
  if (cells.some((cell) => findMailbox(cell))) return 0;
  const roles = new Set(cells.flatMap((cell) => matchHeading(cell)?.role ?? []));
  return roles.size === 1 && roles.has("section") ? 0 : roles.size;
}

export const filled = (row: Row): number => row.cells.filter(Boolean).length;

/** "Student" is a heading, and also what a column of roles says on every row. */
function repeatsBelow(row: Row, next: Row | undefined): boolean {
  return row.cells.every((cell, index) => !matchHeading(cell) || next?.cells[index] === cell);
}

/** Of two equal candidates the fuller wins, and then the later, since the earlier is a title. */
export function findHeader(rows: Row[]): Row | null {
  const top = rows.slice(0, PREAMBLE_ROWS);
  let best: { row: Row; strength: number } | null = null;
  for (const [index, row] of top.entries()) {
    const strength = headerStrength(row);
    if (strength === 0 || (best && isSameRow(row, best.row))) continue;
    if (strength === 1 && [top[index + 1], top[index - 1]].some((by) => repeatsBelow(row, by))) {
      continue;
    }
    if (!best || (strength - best.strength || filled(row) - filled(best.row)) >= 0) {
      best = { row, strength };
    }
  }
  return best?.row ?? null;
}

export function isSameRow(a: Row, b: Row): boolean {
  return b.cells.every(
    (cell, index) => cell.toLowerCase() === (a.cells[index] ?? "").toLowerCase(),
  );
}

/** Canvas's "ID" is its own key for the person, where anyone else's is the student id. */
function isCanvas(header: Row, rows: Row[]): boolean {
  const headings = header.cells.map(foldText);
  const has = (heading: string) => headings.includes(heading);
  return (
    has("sisuserid") ||
    has("sisloginid") ||
    (has("section") &&
      (has("student") || rows.slice(0, 3).some((row) => row.cells.includes("Points Possible"))))
  );
}

/** A form numbers its answers under "ID", and has "anonymous" under "Email" when it asks for the address itself. */
function isMisleading(heading: string, role: ColumnRole, column: number, rows: Row[]): boolean {
  const values = rows.map(({ cells }) => cells[column] ?? "");
  if (rows.length < 2) return false;
  if (foldText(heading) === "id") return values.every((value, at) => value === String(at + 1));
  const isSameWord = values.every((value) => value === values[0] && !value.includes("@"));
  const isBlank = !values[0] && rows.some(({ cells }) => cells.some(findMailbox));
  if (role === "email") return isSameWord && (isBlank || Boolean(values[0]));
  return role === "name" && isSameWord;
}

export function rolesFromHeader(header: Row, rows: Row[]): (ColumnRole | null)[] {
  const canvas = isCanvas(header, rows);
  const candidates = header.cells
    .flatMap((heading, column) => {
      const match = matchHeading(heading);
      if (!match) return [];
      const role = canvas && foldText(heading) === "id" ? "lmsId" : match.role;
      if (role !== "lmsId" && isMisleading(heading, role, column, rows)) return [];
      const empty = rows.every((row) => !row.cells[column]);
      return [{ heading, column, role, rank: match.rank, empty }];
    })
    .sort((a, b) => Number(a.empty) - Number(b.empty) || a.rank - b.rank);

  const roles: (ColumnRole | null)[] = header.cells.map(() => null);
  for (const { heading, column, role } of candidates) {
    if (!roles.includes(role) || isFamilyNamePart(heading)) roles[column] = role;
  }
  return roles;
}
