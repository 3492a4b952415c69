import { bareIdentifier, findMailbox, givenFirst, isPlaceholder, looksLikeName } from "./cells";
import { isSummaryLabel } from "./heading-role";
import type { ColumnRole, Layout, RosterPerson, Row } from "./types";

const LONGEST_VALUE = 200;
const ROUNDED_BY_SPREADSHEET = /^\d[.,]\d+E\+\d+$/i;

export type RowReading =
  | { kind: "person"; person: RosterPerson; problem?: string }
  | { kind: "no person" }
  | { kind: "left out"; problem: string };

const leftOut = (problem: string): RowReading => ({ kind: "left out", problem });

export function quoted(text: string): string {
  return `“${text.length > 60 ? `${text.slice(0, 60).toWellFormed()}…` : text}”`;
}

/** The accounts that Canvas, Blackboard and Brightspace add so that a teacher can see a course as a learner. */
function isTestAccount({ name, username = "", studentId, lmsId }: RosterPerson): boolean {
  const canvas = lmsId && !studentId && (name === "Test Student" || /^[\da-f]{40}$/.test(username));
  return Boolean(canvas) || username.endsWith("_previewuser") || name === "ZZDemo ZZStudent";
}

export function readPerson(row: Row, { header, roles }: Layout): RowReading {
  const cell = (role: ColumnRole) =>
    row.cells.filter((value, column) => value && roles[column] === role).join(" ");
  const written = isPlaceholder(cell("email")) ? "" : cell("email");
  const firstOfSeveral = written.replace(/(@[^\s,;]+)[\s,;/]+\S*@.*$/, "$1");
  const named = findMailbox(cell("name"));
  const mailbox = written ? findMailbox(firstOfSeveral) : named;
  const [givenName, familyName] = [cell("givenName"), cell("familyName")];
  const whole = givenFirst(named?.name ?? cell("name")) || givenFirst(mailbox?.name ?? "");
  const parts = [givenName, familyName].filter((part) => part && !/^[-.]$/.test(part)).join(" ");
  const values = {
    name: givenName && familyName ? parts : whole || parts,
    givenName,
    familyName,
    email: mailbox?.email,
    username: bareIdentifier(cell("username")),
    studentId: bareIdentifier(cell("studentId")),
    lmsId: bareIdentifier(cell("lmsId")),
    integrationId: bareIdentifier(cell("integrationId")),
    section: cell("section").slice(0, LONGEST_VALUE).toWellFormed(),
  };
  const person: RosterPerson = {
    row: row.number,
    ...Object.fromEntries(Object.entries(values).filter(([, value]) => value)),
  };

  if (isTestAccount(person)) return { kind: "no person" };
  if (!mailbox) {
    const summary = row.cells.some(isSummaryLabel) && !(givenName && familyName);
    const identified = values.username || values.studentId || values.lmsId;
    if (summary && (!identified || !looksLikeName(values.name) || isSummaryLabel(values.name)))
      return { kind: "no person" };
    if (!identified && roles.includes("lmsId")) return { kind: "no person" };
    if (header && row.cells.slice(header.cells.length).some(Boolean)) {
      return leftOut("It has more cells than the header. Put quotes around a name with a comma.");
    }
    if (written) return leftOut(`${quoted(written)} is not an email address.`);
    if (!identified && !values.name) return leftOut("It has no name, address, username or id.");
    if (!identified && !looksLikeName(values.name)) {
      return leftOut(`${quoted(values.name)} does not look like a person's name.`);
    }
    const halfName =
      roles.includes("givenName") && roles.includes("familyName") && !(givenName && familyName);
    if (!identified && halfName && roles.includes("email")) {
      return leftOut(`It has only ${quoted(values.name)}, with no other name and no address.`);
    }
    if (!values.name && /\s/.test(identified)) {
      return leftOut(`${quoted(identified)} does not look like a person's username or id.`);
    }
  } else if (mailbox.name && !mailbox.name.includes(",") && !/[<([]/.test(written)) {
    // In "ann lee@example.edu" the space is a slip, and "lee@example.edu" is somebody else.
    const slip = written && (whole !== mailbox.name || parts || !looksLikeName(mailbox.name));
    if (slip) return leftOut(`${quoted(written)} is not an email address.`);
  }

  const long = Object.values(values).find((value) => value && value.length > LONGEST_VALUE);
  if (long) return leftOut(`${quoted(long)} is longer than ${LONGEST_VALUE} characters.`);
  if (ROUNDED_BY_SPREADSHEET.test(values.studentId)) {
    delete person.studentId;
    const problem = `A spreadsheet has rounded the id to ${values.studentId}, so it was not kept. Format the column as text and export again.`;
    return values.name || mailbox ? { kind: "person", person, problem } : leftOut(problem);
  }
  return { kind: "person", person };
}
