import { bareIdentifier, findMailbox, looksLikeName } from "./cells";
import { foldText, hintedRoles, isAboutSomeoneElse, isAboutSomethingElse } from "./heading-role";
import { isRoleOrStatus } from "./left-out";
import type { ColumnRole, Layout, Row } from "./types";

/** A layout so far, with some of the rows below its header. */
export interface Table extends Pick<Layout, "header" | "roles"> {
  rows: Row[];
}

export const NAME_ROLES: (ColumnRole | null)[] = ["name", "givenName", "familyName"];

/** Weighing a column reads the whole table, and a file may have hundreds of columns. */
const MOST_CANDIDATES = 8;

const ID = /^(?=(?:\D*\d){4})[\p{L}\d]+(?:[-/.][\p{L}\d]+)*$/u;
const DATE_OR_SCORE = /^\d{1,4}([-/.])(?:\d\d?|\p{L}{3})\1\d{1,4}(?:T\d+)?$|^\d+[./]\d{1,3}$/u;
const USERNAME = /^[a-z][a-z\d._-]{1,30}[a-z\d]$/;

export function isId(value: string): boolean {
  const bare = bareIdentifier(value);
  return bare.length <= 24 && ID.test(bare) && !DATE_OR_SCORE.test(bare) && !/^[a-z]{3}/.test(bare);
}

export const isUsername = (value: string): boolean => USERNAME.test(value) && !isId(value);

/** Two words are a name even in small letters. One or two capitals are a code. */
export const isName = (value: string): boolean =>
  !/^\p{Lu}{1,2}$/u.test(value) && looksLikeName(value.includes(" ") ? value.toUpperCase() : value);

export function mostly<T>(items: T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length > items.length / 2;
}

export const valuesOf = (rows: Row[], column: number): string[] =>
  rows.map((row) => row.cells[column] ?? "").filter(Boolean);

export const headingOf = ({ header }: Table, column: number): string => header?.cells[column] ?? "";

export const nameColumns = ({ roles }: Table): number[] =>
  [...roles.keys()].filter((column) => NAME_ROLES.includes(roles[column] ?? null));

/** The columns without a role whose values pass the test and differ from person to person. */
export function unreadColumns(table: Table, test: (value: string) => unknown): number[] {
  const columns = [...table.roles.keys()].filter((column) => {
    if (table.roles[column]) return false;
    const [heading, values] = [headingOf(table, column), valuesOf(table.rows, column)];
    return (
      mostly(values, test) &&
      new Set(values).size > values.length / 2 &&
      !mostly(values, isRoleOrStatus) &&
      !isAboutSomeoneElse(heading) &&
      (values.some(findMailbox) || !isAboutSomethingElse(heading))
    );
  });
  return columns.slice(0, MOST_CANDIDATES);
}

/** Where in an address or a username a word of the name stands, or -1. */
export function placeInAddress(row: Row, nameColumn: number, addressColumn: number): number {
  const mailbox = foldText(row.cells[addressColumn]?.split("@")[0] ?? "");
  const words = (row.cells[nameColumn] ?? "").split(/[ ,'’-]+/).map(foldText);
  return Math.max(-1, ...words.map((word) => (word.length > 2 ? mailbox.indexOf(word) : -1)));
}

/** Whether most people's address or username spells a word of this column. */
export function isSpelledInAddress({ roles, rows }: Table, column: number): boolean {
  const spellings = [roles.indexOf("email"), roles.indexOf("username")];
  return mostly(rows, (row) => spellings.some((at) => placeInAddress(row, column, at) >= 0));
}

/** How much speaks for a role, besides the form of the values: a word of the heading, then the addresses. */
export function evidenceFor(role: ColumnRole, table: Table, column: number): number {
  const hints = hintedRoles(headingOf(table, column));
  if (NAME_ROLES.includes(role)) {
    const isHinted = hints.some((hint) => NAME_ROLES.includes(hint));
    return 2 * Number(isHinted) + Number(isSpelledInAddress(table, column));
  }
  const spellsName = (row: Row) =>
    row.cells.some((cell, at) => looksLikeName(cell) && placeInAddress(row, at, column) >= 0);
  return (
    2 * Number(hints.includes(role)) + Number(role === "email" && mostly(table.rows, spellsName))
  );
}

/** Whether the columns that are read hold only a part of each name. */
export function lacksNamePart(table: Table): boolean {
  const { roles, rows } = table;
  const [only, ...others] = nameColumns(table);
  if (only === undefined || others.length > 0) return false;
  // Chinese, Japanese and Korean names are whole without a space.
  const isOneWord = (name: string) => !/[ ,\p{sc=Han}\p{sc=Hang}]/u.test(name);
  return roles[only] !== "name" || mostly(valuesOf(rows, only), isOneWord);
}
