import { findMailbox, looksLikeName, quoted } from "./cells";
import { filled } from "./header";
import { isSummaryLabel } from "./heading-role";
import { cellFor, writtenAddress } from "./person";
import type { Layout, RosterPerson, RosterProblem, Row } from "./types";

const LONGEST_VALUE = 200;

const identifierOf = (person: RosterPerson) => person.username ?? person.studentId ?? person.lmsId;

/** The accounts that Canvas, Blackboard and Brightspace add so that a teacher can see a course as a learner. */
function isTestAccount({ name, username = "", studentId, lmsId }: RosterPerson): boolean {
  const canvas = lmsId && !studentId && (name === "Test Student" || /^[\da-f]{40}$/.test(username));
  return Boolean(canvas) || username.endsWith("_previewuser") || name === "ZZDemo ZZStudent";
}

/** A gradebook's own rows. In Canvas, whatever its language, those are the ones with no id. */
export function isNoPerson(person: RosterPerson, row: Row, { roles }: Layout): boolean {
  if (isTestAccount(person)) return true;
  if (person.email || (person.givenName && person.familyName)) return false;
  const labels = [person.name ?? "", row.cells.find(Boolean) ?? ""];
  return labels.some(isSummaryLabel) || (roles.includes("lmsId") && !identifierOf(person));
}

/** Above the first person, a gradebook keeps titles, dates and points, which may have no label. */
export function isPreamble(person: RosterPerson, row: Row, layout: Layout): boolean {
  if (person.email || identifierOf(person) || writtenAddress(row, layout)) return false;
  return layout.header ? !person.name : faultIn(person, row, layout) !== null;
}

/** In "ann lee@example.edu" the space is a slip, and "lee@example.edu" is somebody else. */
function isBrokenAddress(written: string, row: Row, layout: Layout): boolean {
  const mailbox = findMailbox(written);
  if (!mailbox) return true;
  if (!mailbox.name || /[<([]/.test(written)) return false;
  const namedElsewhere = cellFor("name", row, layout) || cellFor("givenName", row, layout);
  return Boolean(namedElsewhere) || !looksLikeName(mailbox.name);
}

/** Why the row cannot be imported, or null. */
export function faultIn(person: RosterPerson, row: Row, layout: Layout): string | null {
  const { header, roles } = layout;
  if (!person.email && header && row.cells.slice(header.cells.length).some(Boolean)) {
    return "It has more cells than the header. Put quotes around a name with a comma.";
  }
  const written = writtenAddress(row, layout);
  if (written && isBrokenAddress(written, row, layout))
    return `${quoted(written)} is not an email address.`;
  const long = [person.name, identifierOf(person), person.studentId].find(
    (value = "") => value.length > LONGEST_VALUE,
  );
  if (long) return `${quoted(long)} is longer than ${LONGEST_VALUE} characters.`;
  if (person.email) return null;

  const { name, givenName, familyName } = person;
  const identifier = identifierOf(person);
  if (identifier) {
    return name || !identifier.includes(" ")
      ? null
      : `${quoted(identifier)} does not look like a username or an id.`;
  }
  if (!name) return "It has no name, address, username or id.";
  if (!looksLikeName(name)) return `${quoted(name)} does not look like a person's name.`;
  const othersHaveMore = (["givenName", "familyName", "email"] as const).every((role) =>
    roles.includes(role),
  );
  return othersHaveMore && !(givenName && familyName)
    ? `It has only ${quoted(name)}, with no other name and no address.`
    : null;
}

/** Among full rows, a few words alone may be a heading or a signature in a language that we do not know. */
export function loneNameWarnings(taken: Row[]): RosterProblem[] {
  const usual = taken.map(filled).sort((a, b) => a - b)[Math.floor(taken.length / 2)] ?? 0;
  // An address, an id or "Family, Given" is plainly a person's.
  const lone = taken.filter(
    (row) => filled(row) < usual / 2 && !/[@,]|\d{4}/.test(row.cells.join(" ")),
  );
  return lone.map(({ number, cells }) => ({
    row: number,
    message: `${quoted(cells.find(Boolean) ?? "")} has little else on its row, and is taken as a learner. If it is not one, delete the row.`,
  }));
}
