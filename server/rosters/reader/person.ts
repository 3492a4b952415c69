import { bareIdentifier, findMailbox, givenFirst, isPlaceholder } from "./cells";
import type { ColumnRole, Layout, RosterPerson, Row } from "./types";

export function cellFor(role: ColumnRole, { cells }: Row, { roles }: Layout): string {
  return cells.filter((value, column) => value && roles[column] === role).join(" ");
}

/** The email column's text, or its first address when it holds several. */
export function writtenAddress(row: Row, layout: Layout): string {
  const text = cellFor("email", row, layout);
  return isPlaceholder(text) ? "" : text.replace(/(@[^\s,;]+)[\s,;/]+\S*@.*$/, "$1");
}

/** Whatever the row says, whether or not it makes a person. */
export function personIn(row: Row, layout: Layout): RosterPerson {
  const cell = (role: ColumnRole) => cellFor(role, row, layout);
  const written = writtenAddress(row, layout);
  const inName = findMailbox(cell("name"));
  // PrairieLearn has no column of addresses: its "UID" is one.
  const isUid = /^uid$/i.test(layout.header?.cells[layout.roles.indexOf("username")] ?? "");
  const inUid = isUid ? findMailbox(cell("username")) : null;
  const mailbox = written ? findMailbox(written) : (inName ?? inUid);
  const [givenName, familyName] = [cell("givenName"), cell("familyName")];
  const fullName = (inName?.name ?? cell("name")) || (mailbox?.name ?? "");
  // Workday writes "Ann Lee (700101)".
  const [, bareName = fullName, idInName = ""] = /^(.+) \((\w*\d{5}\w*)\)$/.exec(fullName) ?? [];
  const whole = givenFirst(bareName);
  // Systems that demand two names get a dash or a dot from people who have one.
  const parts = [givenName, familyName].filter((part) => !/^[-.]?$/.test(part)).join(" ");
  const values = {
    name: givenName && familyName ? parts : whole || parts,
    givenName,
    familyName,
    email: mailbox?.email,
    username: bareIdentifier(cell("username")),
    studentId: bareIdentifier(cell("studentId")) || idInName,
    lmsId: bareIdentifier(cell("lmsId")),
    integrationId: bareIdentifier(cell("integrationId")),
    section: cell("section"),
  };
  return {
    row: row.number,
    ...Object.fromEntries(Object.entries(values).filter(([, value]) => value)),
  };
}
