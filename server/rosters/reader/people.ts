import { SERVER_LIMITS } from "@/server/limits";
import { quoted } from "./cells";
import { isSameRow } from "./header";
import { rowsBelow } from "./layout";
import { tooManyRows } from "./limits";
import { personIn } from "./person";
import { faultIn, isNoPerson, isPreamble } from "./row-checks";
import type { Layout, RosterPerson, RosterReading, Row } from "./types";

const ROUNDED_BY_SPREADSHEET = /^\d[.,]\d+E\+\d+$/i;

const UNIQUE = [
  ["email", "address"],
  ["username", "username"],
  ["studentId", "student id"],
  ["lmsId", "id"],
] as const;

/** Two people may share a name, unless nothing else tells them apart. */
function identitiesOf(person: RosterPerson): string[] {
  const held = UNIQUE.flatMap(([field, word]) =>
    person[field] ? `${word} ${person[field].toLowerCase()}` : [],
  );
  return held.length > 0 ? held : [`name ${person.name}`];
}

/** Without a header, what stands alone on a row above the first address is a title. */
function withoutTitles(rows: Row[], { header, roles }: Layout): Row[] {
  if (header || !roles.includes("email")) return rowsBelow(header, rows);
  const first = rows.findIndex(
    ({ cells }) => cells.filter(Boolean).length > 1 || cells.some((cell) => cell.includes("@")),
  );
  return rows.slice(Math.max(first, 0));
}

export function readPeople(
  rows: Row[],
  layout: Layout,
): Pick<RosterReading, "people" | "problems" | "notes"> {
  const body = withoutTitles(rows, layout);
  const read: ReturnType<typeof readPeople> = { people: [], problems: [], notes: [] };
  const passOver = (row: Row) =>
    read.notes.push(
      `Row ${row.number} (${quoted(row.cells.find(Boolean) ?? "")}) is not a person.`,
    );
  if (!layout.header) rows.slice(0, rows.length - body.length).forEach(passOver);

  const firstRowOf = new Map<string, number>();
  for (const row of body) {
    if (layout.header && isSameRow(row, layout.header)) continue;
    const person = personIn(row, layout);
    const atTop = read.people.length + read.problems.length === 0;
    if (isNoPerson(person, row, layout) || (atTop && isPreamble(person, row, layout))) {
      passOver(row);
      continue;
    }
    const report = (message: string) => read.problems.push({ row: row.number, message });
    if (ROUNDED_BY_SPREADSHEET.test(person.studentId ?? "")) {
      report(
        `A spreadsheet has rounded the id to ${person.studentId}, so it was not kept. Format the column as text and export again.`,
      );
      delete person.studentId;
    }
    const identities = identitiesOf(person);
    const repeated = identities.find((identity) => firstRowOf.has(identity));
    const fault =
      faultIn(person, row, layout) ??
      (repeated && `Duplicate: row ${firstRowOf.get(repeated)} also has the ${repeated}.`);
    if (fault) {
      report(`${fault} The row is left out.`);
      continue;
    }
    for (const identity of identities) firstRowOf.set(identity, row.number);
    read.people.push(person);
  }
  if (body.length - read.notes.length > SERVER_LIMITS.rosterRows) throw tooManyRows();
  return read;
}
