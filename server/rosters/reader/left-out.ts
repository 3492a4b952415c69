import { quoted } from "./cells";
import {
  foldList,
  foldText,
  isAboutSomeoneElse,
  isAboutSomethingElse,
  matchHeading,
} from "./heading-role";
import * as WORDS from "./left-out-words";
import type { Layout, Row } from "./types";

const setOf = (list: string): Set<string> => new Set(foldList(list));
const [STAFF, LEARNERS] = [setOf(WORDS.STAFF), setOf(WORDS.LEARNERS)];
const [WITHDRAWN, ENROLLED] = [setOf(WORDS.WITHDRAWN), setOf(WORDS.ENROLLED)];
const [ROLE_HEADINGS, STATUS_HEADINGS] = [setOf(WORDS.ROLE_HEADINGS), setOf(WORDS.STATUS_HEADINGS)];
const CODES = setOf(WORDS.WITHDRAWN_CODES);
const [YES, NO] = [setOf(WORDS.YES), setOf(WORDS.NO)];
const NO_IS_OUT = setOf(WORDS.HEADINGS_WHERE_NO_IS_OUT);

const STATUS = /status|状態|状态|狀態|状況|상태/;
const DATE = /\d[-/. ]\w/;
const MOST_NAMED = 5;
const MOST_NOTES = 3;
const RANK = /^\s*(head|lead|senior|chief|(under|post)?grad(uate)?|lab|guest|main|primary)\s+/i;

/** Someone with several roles is a learner if one of them is. */
function isStaff(cell: string): boolean {
  const roles = [cell, ...cell.split(/[,;:|/+()]| and /)].map((role) =>
    foldText(role.replace(RANK, "")),
  );
  return roles.some((role) => STAFF.has(role)) && !roles.some((role) => LEARNERS.has(role));
}

function startsWithdrawn(cell: string): boolean {
  const words = cell.split(/[^\p{L}]+/u).filter(Boolean);
  return words.some(
    (_, last) => last < 3 && WITHDRAWN.has(foldText(words.slice(0, last + 1).join())),
  );
}

/** Free text must say so outright: "Dropped quiz 2" and "Drop by my office" leave nobody out. */
export function isWithdrawn(cell: string): boolean {
  const bare = cell.replace(
    /\b(on|in|as of|week|(jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)\w*)\b|\d/gi,
    "",
  );
  return WITHDRAWN.has(foldText(bare.replace(/ (the )?(course|class)\b/i, "")));
}

export function isStaffOrWithdrawn(cell: string): boolean {
  return isStaff(cell) || isWithdrawn(cell);
}

/** A word that a column of roles or of statuses holds. */
export function isRoleOrStatus(cell: string): boolean {
  const word = foldText(cell);
  return LEARNERS.has(word) || ENROLLED.has(word) || STAFF.has(word) || isWithdrawn(cell);
}

/** Gives a test that is true of the cells that leave their row out. */
function testFor(heading: string, values: string[]): ((cell: string) => boolean) | null {
  const folded = foldText(heading);
  if (ROLE_HEADINGS.has(folded)) return isStaffOrWithdrawn;
  if (STATUS.test(folded.normalize()))
    return (cell) => startsWithdrawn(cell) || CODES.has(foldText(cell)) || isStaff(cell);
  if (STATUS_HEADINGS.has(folded)) return (cell) => isWithdrawn(cell) || STAFF.has(foldText(cell));
  if (WITHDRAWN.has(folded))
    return (cell) => YES.has(foldText(cell)) || DATE.test(cell) || isWithdrawn(cell);
  if (NO_IS_OUT.has(folded)) return (cell) => NO.has(foldText(cell)) || isWithdrawn(cell);
  if (/^(date)?(drop(ped)?|withdraw(n|al)?)(date|on)?$/.test(folded))
    return (cell) => /\d/.test(cell);
  if (isAboutSomeoneElse(heading)) return null;
  if (values.filter(isRoleOrStatus).length > values.length / 2) return isStaffOrWithdrawn;
  // Under any other heading the word must be the whole cell. Among grades, it is about the grade.
  const isGrades = /\d/.test(heading) || values.some((value) => /^[\d.,%]+$/.test(value));
  const isKnown = isAboutSomethingElse(heading) || matchHeading(heading);
  return isGrades || isKnown || !heading ? null : isWithdrawn;
}

/** Says why a row is of staff or of someone who has left, and gives null for a learner's. */
export function leftOutReader({ header, roles }: Layout, rows: Row[]): (row: Row) => string | null {
  const tests = roles.flatMap((role, column) => {
    const heading = header?.cells[column] ?? "";
    const cells = rows.map((row) => row.cells[column] ?? "");
    const test = role === null ? testFor(heading, cells.filter(Boolean)) : null;
    // What is true of everyone, such as the last day to drop, tells nobody apart.
    return test && !(cells.length > 1 && cells.every(test)) ? { column, heading, test } : [];
  });
  return ({ cells }) => {
    const found = tests.find(({ column, test }) => cells[column] && test(cells[column]));
    if (!found) return null;
    const said = quoted(cells[found.column] ?? "");
    return found.heading ? `${quoted(found.heading)} is ${said}` : `the row says ${said}`;
  };
}

/** In any language, a status is one of a few words or a mark, and the same for most of a class. */
function looksLikeStatus(heading: string, values: string[]): boolean {
  const kinds = [...new Set(values)];
  const isUsual = (kind: string) =>
    values.filter((value) => value === kind).length > values.length / 2;
  if (kinds.length > 4 || !kinds.some(isUsual) || /\d/.test(heading)) return false;
  if (isAboutSomeoneElse(heading) || isAboutSomethingElse(heading)) return false;
  return kinds.every((kind) => /^([01]?|[\p{L}\p{M} ]+)$/u.test(kind));
}

/** No list of words is complete, so the teacher is told of a rare role or status that was let in. */
export function unknownStatusNotes({ header, roles }: Layout, taken: Row[]): string[] {
  const notes = (header?.cells ?? []).flatMap((heading, column) => {
    if (roles[column] || !heading || matchHeading(heading)) return [];
    const values = taken.map(({ cells }) => cells[column] ?? "");
    const folded = foldText(heading);
    const isStatus = STATUS.test(folded.normalize()) || STATUS_HEADINGS.has(folded);
    if (!(isStatus || ROLE_HEADINGS.has(folded) || looksLikeStatus(heading, values))) return [];
    const counts = new Map<string, number>();
    for (const value of values) if (value) counts.set(value, (counts.get(value) ?? 0) + 1);
    const rare = [...counts]
      .filter(([value, count]) => count <= taken.length / 2 && !isRoleOrStatus(value))
      .map(([value]) => quoted(value));
    if (rare.length === 0) return [];
    const named = rare.slice(0, MOST_NAMED).join(", ") + (rare.length > MOST_NAMED ? "…" : "");
    return `People whose ${quoted(heading)} is ${named} are taken as learners. If they are not, delete their rows.`;
  });
  return notes.slice(0, MOST_NOTES);
}
