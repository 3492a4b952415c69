import { isBlockHeading } from "./blocks";
import { findMailbox, looksLikeName } from "./cells";
import { isId } from "./columns";
import { guessRoles, withIdentifier } from "./guess";
import { filled, findHeader, headerStrength, rolesFromHeader } from "./header";
import { foldText, matchHeading } from "./heading-role";
import { PREAMBLE_ROWS, SAMPLE_ROWS } from "./limits";
import type { Layout, ReadingChoices, Row } from "./types";

export function rowsBelow(header: Row | null, rows: Row[]): Row[] {
  return header ? rows.filter((row) => row.number > header.number) : rows;
}

const isKey = (cell: string): boolean => findMailbox(cell) !== null || isId(cell);
const isAllWords = ({ cells }: Row): boolean => cells.every((cell) => !/@|\d{3}/.test(cell));

/** A header in any language: words alone, right above the first address or id of a table as wide. */
function unknownHeader(rows: Row[]): Row | null {
  const top = rows.slice(0, PREAMBLE_ROWS);
  const widest = Math.max(...top.map(filled));
  const first = top.findIndex((row) => filled(row) > widest / 2 && row.cells.some(isKey));
  const [above, keyed] = [rows[first - 1], rows[first]];
  if (!above || !keyed || isBlockHeading(above) || !isAllWords(above)) return null;
  return keyed.cells.every((cell, column) => !isKey(cell) || above.cells[column]) ? above : null;
}

/** A title such as "Name: Python 1" holds a known heading too, but is narrower than the table below it. */
function likeliestHeader(rows: Row[]): Row | null {
  const [known, unknown] = [findHeader(rows), unknownHeader(rows)];
  if (!known || !unknown) return known ?? unknown;
  const isTitle = headerStrength(known) === 1 && filled(known) < filled(unknown);
  return isTitle && known.number < unknown.number ? unknown : known;
}

/** A header may fill two rows, as when "Name" stands above "First" and "Last", or in two languages. */
function withSecondRow(header: Row, rows: Row[]): Row {
  const [above, below] = [-1, 1].map((step) => rows[rows.indexOf(header) + step]);
  const goesOn = below && isAllWords(below) && headerStrength(below) > 1;
  const [upper, lower] = goesOn ? [header, below] : [above, header];
  if (!upper || filled(upper) < 2 || !isAllWords(upper)) return header;
  const width = Math.max(upper.cells.length, lower.cells.length);
  const cells = Array.from({ length: width }, (_, column) => {
    const [top = "", bottom = ""] = [upper.cells[column], lower.cells[column]];
    return matchHeading(top) && (!bottom || (goesOn && !matchHeading(bottom))) ? top : bottom;
  });
  return { number: lower.number, cells };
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
  const found =
    choices.headerRow === undefined
      ? likeliestHeader(rows)
      : (rows.find((row) => row.number === choices.headerRow) ?? null);
  const header = found && withSecondRow(found, rows);
  const sample = rowsBelow(header, rows).slice(0, SAMPLE_ROWS);
  const width = Math.max(header?.cells.length ?? 0, ...sample.map((row) => row.cells.length));
  const widen = (roles: Layout["roles"]) =>
    Array.from({ length: width }, (_, column) => roles[column] ?? null);
  if (choices.columns) return { header, roles: widen(choices.columns), guessed: [] };

  const headed = widen(header ? settleNameColumn(rolesFromHeader(header, sample), sample) : []);
  const named = withIdentifier(headed, header, sample);
  const roles = guessRoles(named, header, sample);
  const guessed = [...roles.keys()].filter((column) => roles[column] && !named[column]);
  return { header, roles, guessed };
}
