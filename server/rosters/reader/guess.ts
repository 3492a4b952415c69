import { bareIdentifier, findMailbox, looksLikeName } from "./cells";
import { foldText, isAboutSomeoneElse } from "./heading-role";
import { isRoleOrStatus } from "./left-out";
import type { ColumnRole, Layout, Row } from "./types";

const NAME_ROLES: (ColumnRole | null)[] = ["name", "givenName", "familyName"];

const ID = /^[a-z]{0,2}\d{4,}[a-z]?$/i;
const USERNAME = /^[a-z][a-z\d._-]{1,30}[a-z\d]$/;
const ID_HEADING = /\b(id|number|no|code|c[oó]digo|n[uú]m[eé]ro|carnet)\b|(nr|nummer)\b|\bn[º°]/i;
const NOT_A_PERSONS =
  /phone|tel[eé]f|handy|post|zip|access|pass|\bpin\b|mobile|tel\b|github|room|seat|row|submission|response|meeting|course/i;

const isId = (value: string): boolean => ID.test(bareIdentifier(value));
const isUsername = (value: string): boolean => USERNAME.test(value) && !isId(value);

function mostly<T>(items: T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length > items.length / 2;
}

const valuesOf = (rows: Row[], column: number): string[] =>
  rows.map((row) => row.cells[column] ?? "").filter(Boolean);

/** Where in the address a word of the name stands, or -1. */
function placeInAddress(row: Row, column: number, emailColumn: number): number {
  const mailbox = foldText(row.cells[emailColumn]?.split("@")[0] ?? "");
  const words = (row.cells[column] ?? "").split(/[ ,'’-]+/).map(foldText);
  return Math.max(-1, ...words.map((word) => (word.length > 2 ? mailbox.indexOf(word) : -1)));
}

/** Addresses such as "zsample" and "zoe.sample" end in the family name, which tells the two columns apart. */
function nameRoles(columns: number[], rows: Row[], emailColumn: number): [number, ColumnRole][] {
  const [first, second] = columns;
  if (first === undefined) return [];
  const several = (name: string) => /[ ,]/.test(name);
  if (second === undefined || valuesOf(rows, first).every(several)) return [[first, "name"]];
  const familyFirst = mostly(
    rows,
    (row) => placeInAddress(row, first, emailColumn) > placeInAddress(row, second, emailColumn),
  );
  return [
    [first, familyFirst ? "familyName" : "givenName"],
    [second, familyFirst ? "givenName" : "familyName"],
  ];
}

/** GitHub Classroom's "identifier" is whatever the teacher listed, and outranks the profile's name. */
function withIdentifier(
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

/** Gives a role to columns that no heading explains, where what they hold leaves little doubt. */
export function guessRoles(
  named: Layout["roles"],
  header: Row | null,
  sample: Row[],
): Layout["roles"] {
  const roles = [...withIdentifier(named, header, sample)];
  const unexplained = !roles.some(Boolean);
  const free = (rows: Row[], test: (value: string) => unknown) =>
    [...roles.keys()].filter((column) => {
      if (roles[column] || isAboutSomeoneElse(header?.cells[column] ?? "")) return false;
      const values = valuesOf(rows, column);
      return (
        !mostly(values, isRoleOrStatus) &&
        mostly(values, test) &&
        new Set(values).size > values.length / 2
      );
    });

  if (!roles.includes("email")) {
    const [found] = free(sample, (value) => value.includes("@"));
    if (found !== undefined && valuesOf(sample, found).some(findMailbox)) roles[found] = "email";
  }
  const emailColumn = roles.indexOf("email");
  const people = sample.filter(({ cells }) =>
    emailColumn < 0 ? cells.some(Boolean) : cells[emailColumn]?.includes("@"),
  );
  const [id] = free(people, isId).filter((column) => {
    const heading = (header?.cells[column] ?? "").replaceAll("_", " ");
    return unexplained || (ID_HEADING.test(heading) && !NOT_A_PERSONS.test(heading));
  });
  const [username] = unexplained ? free(people, isUsername) : [];
  if (id !== undefined && !roles.includes("studentId") && !roles.includes("lmsId"))
    roles[id] = "studentId";

  const candidates = free(people, (value) =>
    looksLikeName(value.includes(" ") ? value.toUpperCase() : value),
  );
  const inAddress = (column: number) =>
    mostly(people, (row) => placeInAddress(row, column, emailColumn) >= 0);
  const isKeyed = emailColumn >= 0 || id !== undefined || username !== undefined;
  const lacksName = !roles.some((role) => NAME_ROLES.includes(role));
  if (isKeyed && lacksName && (unexplained || candidates.some(inAddress))) {
    const spelledIn = emailColumn < 0 ? (username ?? -1) : emailColumn;
    for (const [column, role] of nameRoles(candidates, people, spelledIn)) roles[column] = role;
  }
  if (username !== undefined && isLogin(username, candidates, people, emailColumn))
    roles[username] = "username";
  if (roles.some(Boolean)) return roles;

  const fullName = ({ cells: [name = "", ...rest] }: Row) =>
    looksLikeName(name) &&
    /^\S+(?: \S+){1,4}$/.test(name) &&
    !name.endsWith(".") &&
    !rest.some(Boolean);
  return sample.length > 1 && sample.every(fullName) ? roles.with(0, "name") : roles;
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
