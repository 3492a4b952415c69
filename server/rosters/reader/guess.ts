import { bareIdentifier, findMailbox, looksLikeName } from "./cells";
import { foldText, isAboutSomeoneElse } from "./heading-role";
import type { ColumnRole, Layout, Row } from "./types";

const NAME_ROLES: (ColumnRole | null)[] = ["name", "givenName", "familyName"];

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

/** Gives a role to columns that no heading explains, where what they hold leaves little doubt. */
export function guessRoles(
  named: Layout["roles"],
  header: Row | null,
  sample: Row[],
): Layout["roles"] {
  const roles = [...named];
  const unexplained = named.every((role) => role === null);
  const free = (rows: Row[], test: (value: string) => unknown) =>
    [...roles.keys()].filter((column) => {
      if (roles[column] || isAboutSomeoneElse(header?.cells[column] ?? "")) return false;
      const values = valuesOf(rows, column);
      return mostly(values, test) && new Set(values).size > values.length / 2;
    });

  if (!roles.includes("email")) {
    const [found] = free(sample, (value) => value.includes("@"));
    if (found !== undefined && valuesOf(sample, found).some(findMailbox)) roles[found] = "email";
  }
  const emailColumn = roles.indexOf("email");
  if (emailColumn < 0) {
    const fullName = ({ cells: [name = "", ...rest] }: Row) =>
      looksLikeName(name) &&
      /^\S+(?: \S+){1,4}$/.test(name) &&
      !name.endsWith(".") &&
      !rest.some(Boolean);
    const listOfNames = unexplained && sample.length > 1 && sample.every(fullName);
    return listOfNames ? roles.with(0, "name") : roles;
  }

  const people = sample.filter((row) => row.cells[emailColumn]?.includes("@"));
  if (!roles.some((role) => NAME_ROLES.includes(role))) {
    const candidates = free(people, (value) =>
      looksLikeName(value.includes(" ") ? value.toUpperCase() : value),
    );
    const inAddress = (column: number) =>
      mostly(people, (row) => placeInAddress(row, column, emailColumn) >= 0);
    if (unexplained || candidates.some(inAddress)) {
      for (const [column, role] of nameRoles(candidates, people, emailColumn)) roles[column] = role;
    }
  }
  if (unexplained) {
    const [id] = free(people, (value) => /^[a-z]{0,2}\d{4,}$/i.test(bareIdentifier(value)));
    if (id !== undefined) roles[id] = "studentId";
  }
  return roles;
}
