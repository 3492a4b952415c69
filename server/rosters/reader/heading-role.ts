import { FAMILY_NAME_PARTS, HEADINGS, SUMMARY_ROWS } from "./headings";
import { COLUMN_ROLES, type ColumnRole } from "./types";

interface HeadingMatch {
  role: ColumnRole;
  /** Of two columns with one role, the lower is read. */
  rank: number;
}

export function foldText(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("ı", "i")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export const foldList = (list: string): string[] => list.split(",").map(foldText);

const KNOWN = new Map<string, HeadingMatch>(
  COLUMN_ROLES.flatMap((role) =>
    foldList(HEADINGS[role]).map((heading, rank) => [heading, { role, rank }] as const),
  ),
);
const FAMILY_PARTS = new Set(foldList(FAMILY_NAME_PARTS));
const SUMMARIES = new Set(foldList(SUMMARY_ROWS));
const COUNT = /^((sub|grand )?totals?|number of|anzahl|summe|insgesamt)\b/i;
const LOOSE_RANK = 1000;
const WHOSE =
  /^(?:students?|learners?|pupils?|participant|user|member|your|preferred|legal|official)|(?:ofstudent|ofthestudent|del?(?:etudiant|eleve|alumno|estudiante)|doaluno|desschulers)$/g;
const SOMEONE_ELSE =
  /parent|guardian|mother|father|teacher|instructor|tutor|advis[eo]r|emergency|eltern|lehrer|padre|madre/;

export function matchHeading(heading: string): HeadingMatch | null {
  if (heading.length > 80 || heading.includes("@")) return null;
  const folded = foldText(heading.replace(/#\s*$/, "no"));
  if (FAMILY_PARTS.has(folded)) return { role: "familyName", rank: 0 };
  const exact = KNOWN.get(folded);
  if (exact) return exact;
  if (isAboutSomeoneElse(heading)) return null;
  const unbracketed = foldText(heading.replace(/[([].*[)\]]/, ""));
  const loose = KNOWN.get(unbracketed) ?? KNOWN.get(unbracketed.replace(WHOSE, ""));
  return loose ? { role: loose.role, rank: LOOSE_RANK + loose.rank } : null;
}

export function isFamilyNamePart(heading: string): boolean {
  return FAMILY_PARTS.has(foldText(heading));
}

export function isAboutSomeoneElse(heading: string): boolean {
  return SOMEONE_ELSE.test(foldText(heading));
}

export function isSummaryLabel(text: string): boolean {
  return COUNT.test(text) || SUMMARIES.has(foldText(text).replace(/\d+$/, ""));
}
