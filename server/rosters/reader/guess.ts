import { findMailbox, looksLikeName } from "./cells";
import {
  evidenceFor,
  headingOf,
  isId,
  isName,
  isSpelledInAddress,
  isUsername,
  lacksNamePart,
  mostly,
  NAME_ROLES,
  nameColumns,
  placeInAddress,
  type Table,
  unreadColumns,
  valuesOf,
} from "./columns";
import { hintedRoles, matchHeading } from "./heading-role";
import type { ColumnRole, Layout, Row } from "./types";

const PHONE = /^0[1-9]\d{8,9}$|^\d{3}-\d{3,4}-\d{4}$/;

/** GitHub Classroom's "identifier" is whatever the teacher listed, and outranks the profile's name. */
export function withIdentifier(
  roles: Layout["roles"],
  header: Row | null,
  sample: Row[],
): Layout["roles"] {
  const column = header?.cells.findIndex((cell) => /^(roster.?)?identifier$/i.test(cell)) ?? -1;
  const values = valuesOf(sample, column);
  const tests = [
    ["email", findMailbox],
    ["studentId", isId],
    ["username", isUsername],
    ["name", looksLikeName],
  ] as const;
  const role = tests.find(([, test]) => mostly(values, test))?.[0];
  if (!role || !header?.cells.some((cell) => /^github/i.test(cell))) {
    return role && !roles.includes(role) ? roles.with(column, role) : roles;
  }
  return roles.map((other, at) => (at === column ? role : other === role ? null : other));
}

/** `needed` is the least evidence that a column must have. */
interface Search extends Table {
  needed: number;
}

/** The unread columns that may have the role, the likeliest first, and of equals the leftmost. */
function candidates(role: ColumnRole, table: Search, test: (value: string) => unknown): number[] {
  return unreadColumns(table, test)
    .map((column) => ({ column, evidence: evidenceFor(role, table, column) }))
    .filter(({ column, evidence }) => evidence >= table.needed || !headingOf(table, column))
    .sort((a, b) => b.evidence - a.evidence)
    .map(({ column }) => column);
}

function guessEmail(table: Search): void {
  const column = candidates("email", table, (value) => value.includes("@")).find((at) =>
    valuesOf(table.rows, at).some(findMailbox),
  );
  if (column !== undefined) table.roles[column] = "email";
}

/** Under a heading that says nothing, ids are told from points by being long and of one length. */
function guessId(table: Search): void {
  const column = candidates("studentId", table, isId).find((at) => {
    const values = valuesOf(table.rows, at);
    const isEven = mostly(values, ({ length }) => length > 4 && length === values[0]?.length);
    if (evidenceFor("studentId", table, at) > 0) return true;
    return (!table.header || isEven) && !mostly(values, (value) => PHONE.test(value));
  });
  if (column !== undefined) table.roles[column] = "studentId";
}

/** Addresses such as "zsample" and "zoe.sample" end in the family name, which tells the two columns apart. */
function splitName({ roles, rows }: Table, left: number, right: number, spelledIn: number): void {
  const familyFirst = mostly(
    rows,
    (row) => placeInAddress(row, left, spelledIn) > placeInAddress(row, right, spelledIn),
  );
  roles[left] = familyFirst ? "familyName" : "givenName";
  roles[right] = familyFirst ? "givenName" : "familyName";
}

function hintedNameRole(table: Table, column: number): ColumnRole | undefined {
  const hints = hintedRoles(headingOf(table, column));
  const isBoth = hints.includes("givenName") && hints.includes("familyName");
  return isBoth ? "name" : hints.find((role) => NAME_ROLES.includes(role));
}

function guessName(table: Search): void {
  const [column] = candidates("name", table, isName);
  if (column !== undefined) table.roles[column] = hintedNameRole(table, column) ?? "name";
}

/** Finds the rest of a name of which one column is read. */
function completeName(table: Search, spelledIn: number): void {
  const { roles, rows } = table;
  const [held, ...others] = nameColumns(table);
  if (held === undefined || others.length > 0) return;
  const isPlain = roles[held] === "name";
  const isHeaded = hintedNameRole(table, held) !== undefined;
  const lacksPart =
    lacksNamePart(table) || (!isHeaded && !valuesOf(rows, held).every((name) => /[ ,]/.test(name)));
  // A heading that is merged over two columns leaves the second without one.
  const isMerged = (at: number) =>
    isHeaded && at === held + 1 && !headingOf(table, at) && mostly(rows, ({ cells }) => cells[at]);
  const isRest = (at: number) =>
    evidenceFor("name", table, at) > 0 || (Math.abs(at - held) === 1 && !(isHeaded && isPlain));
  const rest = candidates("name", table, isName)
    .filter((at) => !matchHeading(headingOf(table, at)))
    .find((at) => isMerged(at) || (lacksPart && isRest(at)));
  if (rest === undefined) return;
  const hint = hintedNameRole(table, rest);
  const otherPart = (role?: ColumnRole | null) =>
    role === "givenName" ? "familyName" : "givenName";
  if (!isPlain) roles[rest] = otherPart(roles[held]);
  else if (hint && hint !== "name") [roles[rest], roles[held]] = [hint, otherPart(hint)];
  else if (isMerged(rest) && !isSpelledInAddress(table, held)) roles[rest] = "name";
  else splitName(table, Math.min(held, rest), Math.max(held, rest), spelledIn);
}

function isFullName({ cells: [name = "", ...rest] }: Row): boolean {
  const words = /^\S+(?: \S+){1,4}$/;
  return looksLikeName(name) && words.test(name) && !name.endsWith(".") && !rest.some(Boolean);
}

/** Looks for each thing that no known heading gave among the other columns, by what they hold. */
export function guessRoles(
  named: Layout["roles"],
  header: Row | null,
  sample: Row[],
): Layout["roles"] {
  const roles = [...named];
  const has = (...wanted: (ColumnRole | null)[]) => roles.some((role) => wanted.includes(role));
  if (!has("email")) guessEmail({ header, roles, rows: sample, needed: 0 });
  const email = roles.indexOf("email");
  const addressed = sample.filter(({ cells }) => cells[email]?.includes("@"));
  // Where known headings already give people a login, a column's form alone is too little to take it.
  const needed = Number(named.includes("email") || named.includes("username"));
  const table = { header, roles, rows: addressed.length > 0 ? addressed : sample, needed };

  if (!has("studentId", "lmsId")) guessId(table);
  const logins = has("username") ? [] : unreadColumns(table, isUsername);
  const hinted = logins.find((column) => evidenceFor("username", table, column) > 0);
  const login = hinted ?? (named.some(Boolean) ? undefined : logins[0]);
  if (
    !has(...NAME_ROLES) &&
    (login !== undefined || has("email", "username", "studentId", "lmsId"))
  )
    guessName(table);
  completeName(table, email < 0 ? (login ?? roles.indexOf("username")) : email);
  if (
    login !== undefined &&
    (login === hinted || isLogin(login, nameColumns(table), table.rows, email))
  )
    roles[login] = "username";

  const isListOfNames =
    !roles.some(Boolean) && sample.filter(isFullName).length > Math.max(1, 0.7 * sample.length);
  return isListOfNames ? roles.with(0, "name") : roles;
}

/** A word in small letters could be anything. A login echoes its row's name or address, or has a digit. */
function isLogin(column: number, names: number[], rows: Row[], emailColumn: number): boolean {
  const echoes = (row: Row) =>
    row.cells[emailColumn]?.toLowerCase().startsWith(`${row.cells[column]}@`) ||
    names.some((name) => placeInAddress(row, name, column) >= 0);
  const isAlone = rows.length > 1 && rows.every(({ cells }) => cells.filter(Boolean).length === 1);
  const values = valuesOf(rows, column);
  if (isAlone) return values.every(isUsername);
  const isBesideKey = names.length > 0 || rows.every(({ cells }) => cells.some(isId));
  return rows.some(echoes) || (isBesideKey && values.some((value) => /\d/.test(value)));
}
