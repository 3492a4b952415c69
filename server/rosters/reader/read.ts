import { SERVER_LIMITS } from "@/server/limits";
import { readAddressList } from "./address-list";
import { quoted } from "./cells";
import { readDelimited } from "./delimited";
import { columnNotes, doubtsAbout } from "./doubts";
import { findHeader } from "./header";
import { findLayout, rowsBelow } from "./layout";
import { SAMPLE_ROWS, tooLarge } from "./limits";
import { readPeople } from "./people";
import { stackTables } from "./side-by-side";
import { decodeRoster } from "./text";
import { type ReadingChoices, type RosterReading, type Row, UnusableRoster } from "./types";
import { isMarkupTable, isWorkbook, readWorkbook, type Sheet } from "./workbook";

const BULLET = /^[ \t]*(?:[-*•]|\d+[.)]) /gm;

const NOTHING: RosterReading = {
  people: [],
  problems: [],
  notes: [],
  columns: [],
  headerRow: 0,
  guessed: false,
  sheets: [],
  sheet: null,
  encoding: null,
};

export function unusable(message: string): RosterReading {
  return { ...NOTHING, problems: [{ row: null, message }] };
}

function whyNobody(hasRows: boolean, hasRoles: boolean): string {
  if (!hasRows) return "The file has a header and no people below it.";
  if (hasRoles) return "No row could be read as a person.";
  return "No column of names, email addresses, usernames or student ids was found. Put a header such as “Name, Email” above the people.";
}

function readTable(written: Row[], choices: ReadingChoices): RosterReading {
  const rows = stackTables(written);
  if (rows.length === 0) throw new UnusableRoster("The file is empty.");
  const layout = findLayout(rows, choices);
  const body = rowsBelow(layout.header, rows);
  const hasRoles = layout.roles.some((role) => role && role !== "section");
  const { people, problems, notes } = readPeople(hasRoles ? rows : [], layout);
  if (people.length === 0) {
    problems.unshift({ row: null, message: whyNobody(body.length > 0, hasRoles) });
  }
  const isSettled = choices.columns || people.length === 0;
  const sample = body.slice(0, SAMPLE_ROWS);
  const guesses = isSettled || layout.roles.length < 2 ? [] : columnNotes(layout, sample);
  const doubts = isSettled ? [] : doubtsAbout(layout, rows, sample);
  problems.unshift(...doubts.map((message) => ({ row: null, message })));
  notes.unshift(...guesses);
  if (rows !== written)
    notes.unshift("The file has tables side by side. They were read as one list.");
  const guessed = guesses.length + doubts.length > 0;
  const shown = new Set(people.slice(0, 3).map((person) => person.row));
  const samples = body.filter((row) => shown.size === 0 || shown.has(row.number)).slice(0, 3);
  const columns = layout.roles.map((role, column) => ({
    heading: layout.header?.cells[column] ?? "",
    role,
    samples: samples.map((row) => (row.cells[column] ?? "").slice(0, 80)).filter(Boolean),
  }));
  const headerRow = layout.header?.number ?? 0;
  return { ...NOTHING, people, problems, notes, columns, headerRow, guessed };
}

/** Reads the sheet with the most people, and says so when another has people that it lacks. */
function readSheets(sheets: Sheet[], choices: ReadingChoices): RosterReading {
  const names = sheets.map((sheet) => sheet.name);
  const read = sheets.map((sheet) => ({ ...sheet, people: readTable(sheet.rows, {}).people }));
  const [fullest] = read.toSorted((a, b) => b.people.length - a.people.length);
  if (!fullest) throw new UnusableRoster("The file is empty.");
  const chosen = choices.sheet ? read.find((sheet) => sheet.name === choices.sheet) : fullest;
  if (!chosen) {
    throw new UnusableRoster(
      `The workbook has no such sheet. It has ${names.map(quoted).join(", ")}.`,
    );
  }
  const reading = readTable(chosen.rows, choices);
  const known = new Set(chosen.people.map((person) => person.email ?? person.name));
  for (const { name, people } of choices.sheet ? [] : read) {
    if (people.every((person) => known.has(person.email ?? person.name))) continue;
    const message = `Only the sheet ${quoted(chosen.name)} was read. ${quoted(name)} lists other people: choose it to import them too.`;
    reading.problems.unshift({ row: null, message });
  }
  return { ...reading, sheets: names, sheet: chosen.name };
}

function readText(text: string, choices: ReadingChoices): RosterReading {
  if (isMarkupTable(text)) return readSheets(readWorkbook(text), choices);
  const rows = readDelimited(text);
  const isTable = (findHeader(rows)?.cells.filter(Boolean).length ?? 0) > 1;
  if (isTable) return readTable(rows, choices);
  const list = text.replace(BULLET, "");
  return readTable(readAddressList(list) ?? (list === text ? rows : readDelimited(list)), choices);
}

/** Reads a roster of any usual form. What is wrong with the file is among the `problems`, never thrown. */
export function readRoster(bytes: Uint8Array, choices: ReadingChoices = {}): RosterReading {
  try {
    if (bytes.length > SERVER_LIMITS.rosterBytes) throw tooLarge();
    if (isWorkbook(bytes)) return readSheets(readWorkbook(bytes), choices);
    const { text, codePage } = decodeRoster(Buffer.from(bytes), choices.encoding);
    const reading = readText(text, choices);
    if (codePage && !choices.encoding) {
      reading.notes.unshift(
        `The file is not Unicode and was read as ${codePage}. If names look wrong, choose another encoding.`,
      );
    }
    return { ...reading, encoding: codePage };
  } catch (error) {
    if (!(error instanceof UnusableRoster)) throw error;
    return unusable(error.message);
  }
}
