import { isBlockHeading } from "./blocks";
import { findMailbox, looksLikeName } from "./cells";
import { guessRoles } from "./guess";
import { findHeader, rolesFromHeader } from "./header";
import { foldText } from "./heading-role";
import { PREAMBLE_ROWS } from "./limits";
import type { Layout, ReadingChoices, Row } from "./types";

const SAMPLE_ROWS = 200;

export function rowsBelow(header: Row | null, rows: Row[]): Row[] {
  return header ? rows.filter((row) => row.number > header.number) : rows;
}

/** A header in words that we do not know: the row above the first address, with no digit in it. */
function unknownHeader(rows: Row[]): Row | null {
  const first = rows.slice(0, PREAMBLE_ROWS).findIndex((row) => row.cells.some(findMailbox));
  const above = rows[first - 1];
  const column = rows[first]?.cells.findIndex(findMailbox) ?? -1;
  if (above && isBlockHeading(above)) return null;
  return above?.cells[column] && above.cells.every((cell) => !/@|\d{3}/.test(cell)) ? above : null;
}

/**
 * "Name" beside "Vorname" is the family name and "Nombre" beside "Apellidos" the given name,
 * unless the column already holds the other part.
 */
function settleNameColumn(roles: Layout["roles"], rows: Row[]): Layout["roles"] {
  const whole = roles.indexOf("name");
  const [given, family] = [roles.indexOf("givenName"), roles.indexOf("familyName")];
  if (whole < 0 || given < 0 === family < 0) return roles;
  const holding = rows.filter(({ cells }) => {
    const [name, part] = [cells[whole] ?? "", cells[Math.max(given, family)] ?? ""];
    return looksLikeName(name) && name !== part && foldText(name).includes(foldText(part));
  });
  if (holding.length > rows.length / 2) return roles;
  return roles.with(whole, given < 0 ? "givenName" : "familyName");
}

export function findLayout(rows: Row[], choices: ReadingChoices): Layout {
  const header =
    choices.headerRow === undefined
      ? (findHeader(rows) ?? unknownHeader(rows))
      : (rows.find((row) => row.number === choices.headerRow) ?? null);
  const sample = rowsBelow(header, rows).slice(0, SAMPLE_ROWS);
  const width = Math.max(header?.cells.length ?? 0, ...sample.map((row) => row.cells.length));
  const widen = (roles: Layout["roles"]) =>
    Array.from({ length: width }, (_, column) => roles[column] ?? null);
  if (choices.columns) return { header, roles: widen(choices.columns), guessed: false };

  const named = widen(header ? settleNameColumn(rolesFromHeader(header, sample), sample) : []);
  const roles = guessRoles(named, header, sample);
  return { header, roles, guessed: roles.some((role, column) => role !== named[column]) };
}
