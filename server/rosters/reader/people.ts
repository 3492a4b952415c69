import { SERVER_LIMITS } from "@/server/limits";
import { findBlocks } from "./blocks";
import { quoted } from "./cells";
import { headerStrength, isSameRow } from "./header";
import { matchHeading } from "./heading-role";
import { findLayout, rowsBelow } from "./layout";
import { tooManyRows } from "./limits";
import { leftOutReader, unknownStatusNotes } from "./left-out";
import { personIn } from "./person";
import { withoutRemarks } from "./remarks";
import { faultIn, isNoPerson, isPreamble, loneNameWarnings } from "./row-checks";
import {
  COLUMN_ROLES,
  type Layout,
  type RosterPerson,
  type RosterReading,
  type Row,
} from "./types";

const ROUNDED_BY_SPREADSHEET = /^\d[.,]\d+E\+\d+$/i;

const MOST_TABLES = 20;
const MOST_SECTIONS = 10;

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

function isSamePerson(earlier: RosterPerson, later: RosterPerson): boolean {
  // Two rows with only a name may be two people.
  const isKeyed = UNIQUE.some(([field]) => later[field]);
  return (
    isKeyed &&
    COLUMN_ROLES.every(
      (field) => !later[field] || later[field] === earlier[field] || field === "section",
    )
  );
}

function addSection(person: RosterPerson, section: string | undefined): void {
  const held = person.sections ?? (person.section ? [person.section] : []);
  if (!section || held.includes(section) || held.length >= MOST_SECTIONS) return;
  if (held.length > 0) person.sections = [...held, section];
  person.section = [...held, section].join(", ");
}

/** Without a header, what stands alone on a row above the first address is a title. */
function withoutTitles(rows: Row[], { header, roles }: Layout): Row[] {
  if (header || !roles.includes("email")) return rowsBelow(header, rows);
  const first = rows.findIndex(
    ({ cells }) => cells.filter(Boolean).length > 1 || cells.some((cell) => cell.includes("@")),
  );
  return rows.slice(Math.max(first, 0));
}

interface PlacedRow {
  row: Row;
  layout: Layout;
  whyLeftOut: (row: Row) => string | null;
}

/** A report may hold further tables below the first, each with a title and a header of its own. */
function rowsWithLayouts(body: Row[], first: Layout): PlacedRow[] {
  const tables = [{ layout: first, rows: [] as Row[] }];
  for (const [index, row] of body.entries()) {
    const { layout, rows } = tables.at(-1) ?? { layout: first, rows: [] };
    if (layout.header && isSameRow(row, layout.header)) continue;
    if (layout.header && tables.length < MOST_TABLES && isFurtherHeader(row, layout.header)) {
      if (/^\d+\. /.test(rows.at(-1)?.cells[0] ?? "")) rows.pop();
      tables.push({ layout: findLayout(body.slice(index), { headerRow: row.number }), rows: [] });
    } else rows.push(row);
  }
  return tables.flatMap(({ layout, rows }) => {
    const whyLeftOut = leftOutReader(layout, rows);
    return rows.map((row) => ({ row, layout, whyLeftOut }));
  });
}

function isFurtherHeader(row: Row, above: Row): boolean {
  const shared = row.cells.filter((cell) => cell && above.cells.includes(cell));
  const isAllHeadings = row.cells.every((cell) => !cell || matchHeading(cell));
  return headerStrength(isAllHeadings ? row : { ...row, cells: shared }) > 1;
}

export function readPeople(
  rows: Row[],
  first: Layout,
): Pick<RosterReading, "people" | "problems" | "notes"> {
  const body = withoutTitles(rows, first);
  const read: ReturnType<typeof readPeople> = { people: [], problems: [], notes: [] };
  const passOver = (row: Row) =>
    read.notes.push(
      `Row ${row.number} (${quoted(row.cells.find(Boolean) ?? "")}) is not a person.`,
    );
  if (!first.header) rows.slice(0, rows.length - body.length).forEach(passOver);

  const kept = new Map<string, { row: Row; person: RosterPerson }>();
  const taken: Row[] = [];
  const blocks = findBlocks(rows, first);
  for (const { row: written, layout, whyLeftOut } of rowsWithLayouts(body, first)) {
    const block = blocks.get(written);
    if (block?.heading === written) {
      passOver(written);
      continue;
    }
    const { row, remark } = withoutRemarks(written, layout);
    const person = personIn(row, layout);
    if (block?.holds === "section") person.section ??= block.title;
    const atTop = read.people.length + read.problems.length === 0;
    if (isNoPerson(person, row, layout) || (atTop && isPreamble(person, row, layout))) {
      passOver(row);
      continue;
    }
    const reason =
      whyLeftOut(row) ??
      (remark && `the row says ${quoted(remark)}`) ??
      (block?.holds === "left out" && `it is under ${quoted(block.title)}`);
    if (reason) {
      const who = quoted(person.name ?? person.email ?? row.cells.find(Boolean) ?? "");
      read.notes.push(`Row ${row.number} (${who}) is left out: ${reason}.`);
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
    const repeated = identities.find((identity) => kept.has(identity));
    const earlier = kept.get(repeated ?? "");
    // A list may have a row for each visit or section. The same row twice is more likely a slip.
    const isCopy =
      earlier && isSameRow(earlier.row, row) && earlier.person.section === person.section;
    if (earlier && !isCopy && isSamePerson(earlier.person, person)) {
      addSection(earlier.person, person.section);
      continue;
    }
    const fault =
      faultIn(person, row, layout) ??
      (repeated && `Duplicate: row ${earlier?.row.number} also has the ${repeated}.`);
    if (fault) {
      report(`${fault} The row is left out.`);
      continue;
    }
    for (const identity of identities) kept.set(identity, { row, person });
    read.people.push(person);
    if (layout === first) taken.push(row);
  }
  if (body.length - read.notes.length > SERVER_LIMITS.rosterRows) throw tooManyRows();
  read.notes.unshift(...unknownStatusNotes(first, taken));
  read.problems.push(...loneNameWarnings(taken));
  return read;
}
