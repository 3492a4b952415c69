import { isStaffOrWithdrawn } from "./left-out";
import type { ColumnRole, Layout, Row } from "./types";

const NAMING: (ColumnRole | null)[] = ["name", "givenName", "familyName", "email"];
const BRACKETED = / ?[([]([^()[\]@]{1,60})[)\]]/g;
const PRONOUNS = /^(she|he|they|ze|xe|er|sie|il|elle|él|ella) ?\/[\p{L}/ ]+$/iu;
const LABEL = /^(guest|external|unverified|student|me|ug|pg[tr]?|gast|extern|invité|invitado)$/i;

/** Canvas's People page, when copied, has these after the name. */
const BADGE = / (inactive|pending)$(?<=\p{Lu}.*)/u;

/** "Anh (Ta) Vu" has a second name, and "Anh Vu (TA)" a role. */
const leavesOut = (remark: string): boolean => remark !== "Ta" && isStaffOrWithdrawn(remark);

/**
 * Takes out what a tool or a teacher wrote beside a name, and gives the remark that leaves the person
 * out, if any. Other brackets stay, since they often hold the name that someone goes by.
 */
export function withoutRemarks(row: Row, layout: Layout): { row: Row; remark: string | null } {
  const remarks: string[] = [];
  const cells = row.cells.map((cell, column) => {
    if (!NAMING.includes(layout.roles[column] ?? null)) return cell;
    // Zoom puts an earlier screen name, often a device's, in brackets.
    const isScreenName = /original name/i.test(layout.header?.cells[column] ?? "");
    const takeOut = (_: string, remark: string) => (remarks.push(remark), "");
    const isRemark = (text: string) =>
      isScreenName ||
      PRONOUNS.test(text) ||
      LABEL.test(text) ||
      leavesOut(text) ||
      (/\d/.test(text) && row.cells.includes(text));
    return cell
      .replace(BRACKETED, (whole, inner: string) =>
        isRemark(inner) ? takeOut(whole, inner) : whole,
      )
      .replace(BADGE, takeOut)
      .trim();
  });
  return { row: { ...row, cells }, remark: remarks.find(leavesOut) ?? null };
}
