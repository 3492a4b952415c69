import { LIMITS } from "@/engine/limits";
import { isSameRow } from "./header";
import { rowsBelow } from "./layout";
import { tooManyRows } from "./limits";
import { quoted, readPerson } from "./person";
import type { Layout, RosterPerson, RosterReading, Row } from "./types";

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
    const reading = readPerson(row, layout);
    const report = (message: string) => read.problems.push({ row: row.number, message });
    if (reading.kind === "no person") passOver(row);
    else if (reading.kind === "left out") report(`${reading.problem} The row is left out.`);
    else {
      const identities = identitiesOf(reading.person);
      const repeated = identities.find((identity) => firstRowOf.has(identity));
      if (repeated) {
        report(
          `Duplicate: row ${firstRowOf.get(repeated)} also has the ${repeated}. This row is left out.`,
        );
        continue;
      }
      for (const identity of identities) firstRowOf.set(identity, row.number);
      if (reading.problem) report(reading.problem);
      read.people.push(reading.person);
    }
  }
  if (body.length - read.notes.length > LIMITS.rosterRows) throw tooManyRows();
  return read;
}
