import { findMailbox, quoted } from "./cells";
import {
  evidenceFor,
  headingOf,
  isId,
  isName,
  lacksNamePart,
  mostly,
  nameColumns,
  type Table,
  unreadColumns,
  valuesOf,
} from "./columns";
import type { ColumnRole, Layout, Row } from "./types";

const WHAT: Partial<Record<ColumnRole, string>> = {
  name: "names",
  givenName: "given names",
  familyName: "family names",
  email: "email addresses",
  username: "usernames",
  studentId: "student ids",
};

function label(table: Table, column: number): string {
  const heading = headingOf(table, column);
  return heading ? `column ${quoted(heading)}` : `column ${column + 1}`;
}

/** Says which columns were read without a known heading, and which unread one may hold the ids. */
export function columnNotes(layout: Layout, sample: Row[]): string[] {
  const table = { ...layout, rows: sample };
  const read = layout.roles.flatMap((role, column) =>
    role && layout.guessed.includes(column) ? `${WHAT[role]} in ${label(table, column)}` : [],
  );
  const notes = read.length > 0 ? [`Recognised by what they hold: ${read.join(", ")}.`] : [];
  const hasIds = layout.roles.some((role) => role === "studentId" || role === "lmsId");
  const [ids] = hasIds ? [] : unreadColumns(table, isId);
  if (ids !== undefined)
    notes.push(
      `No student ids were read. If they are in ${label(table, ids)}, correct the columns.`,
    );
  return notes;
}

/** The unread columns that could as well have this column's role. */
function rivalsOf(role: ColumnRole, table: Table, column: number, isGuessed: boolean): number[] {
  const lead = (at: number) => evidenceFor(role, table, at) - evidenceFor(role, table, column);
  if (role === "email") {
    const values = valuesOf(table.rows, column);
    // Brothers and sisters share a parent's address.
    const isSure = !isGuessed && new Set(values).size === values.length;
    const isRival = (at: number) => !isSure || headingOf(table, at) === headingOf(table, column);
    return unreadColumns(table, findMailbox).filter(isRival);
  }
  if (!isGuessed || role === "username") return [];
  return unreadColumns(table, role === "studentId" ? isId : isName).filter((at) => lead(at) >= 0);
}

function doubtAbout(table: Table, column: number, isGuessed: boolean): string | null {
  const role = table.roles[column];
  const what = role && WHAT[role];
  if (!what) return null;
  const taken = `The ${what} were taken from ${label(table, column)}`;
  const [rival] = rivalsOf(role, table, column, isGuessed);
  if (rival !== undefined) return `${taken}, but ${label(table, rival)} looks like ${what} too.`;
  if (role === "email" || role === "username") return null;
  if (isGuessed && headingOf(table, column) && evidenceFor(role, table, column) === 0)
    return `${taken}, whose heading Namesake does not know.`;
  if (role === "studentId") return null;
  const values = valuesOf(table.rows, column);
  if (mostly(values, (value) => isId(value) || /^\d+$/.test(value)))
    return `${taken}, which does not look like names.`;
  const isPair = role === "name" && table.roles[column + 1] === "name";
  if (isPair && mostly(values, (value) => !value.includes(" ")))
    return `${taken} and the next, but it is not clear which holds the family name.`;
  const [rest] = lacksNamePart(table) ? unreadColumns(table, isName) : [];
  return rest === undefined
    ? null
    : `${taken}, but ${label(table, rest)} may hold the rest of each name.`;
}

/**
 * What the reader cannot know about the columns. No list of headings is complete, so these go by
 * what was left unread, and hold in any language.
 */
export function doubtsAbout(layout: Layout, all: Row[], sample: Row[]): string[] {
  const table = { ...layout, rows: sample };
  const doubts = layout.roles.flatMap((_, column) => {
    const doubt = doubtAbout(table, column, layout.guessed.includes(column));
    return doubt ? `${doubt} Check the columns before you import.` : [];
  });
  const top = layout.header?.number ?? 0;
  const above = all.filter(({ number, cells }) => number < top && cells.some(findMailbox));
  // One such row is usually the teacher's.
  if (above.length > 1) {
    doubts.push(
      `Row ${top} was taken as the header, so ${above.length} rows with email addresses above it were not read. If they are learners, choose another header row.`,
    );
  }
  const isText = (value: string) =>
    isName(value) || (/\p{L} /u.test(value) && !value.includes("@"));
  const [text] = nameColumns(table).length === 0 ? unreadColumns(table, isText) : [];
  if (text !== undefined)
    doubts.push(
      `No column of names was found. If it is ${label(table, text)}, correct the columns.`,
    );
  return doubts;
}
