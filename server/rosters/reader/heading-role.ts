import { FAMILY_NAME_PARTS, HEADINGS, OTHER_PEOPLE, OTHER_THINGS, SUMMARY_ROWS } from "./headings";
import { LEARNERS } from "./left-out-words";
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
  /^(?:students?|learners?|pupils?|participant|user|member|your|preferred|legal|official|学生)|(?:ofstudent|ofthestudent|del?(?:etudiant|eleve|alumno|estudiante)|d[oa]alun[oa]|desschulers|eleve|etudiant|студента|ученика)$/g;
const ID_SIGN =
  /(nr|nummer|numero|number|番号|번호|号|號)$|^(n[or]?|num|code|codigo|kod|carnet|ma|номер|код)$/;
/** Alone these head a column of names. In a longer heading, such as "First language", they say nothing. */
const NO_HINT = new Set(foldList(`${LEARNERS}, person, user, first, last, given, family, ad`));

/** The heading's runs of up to four words, folded. Chinese, Japanese and Korean count by letters. */
function phrasesIn(heading: string): string[] {
  const words = heading
    .slice(0, 120)
    .replace(
      /(?<=\p{Ll})(?=\p{Lu})|(?=[\p{sc=Han}\p{sc=Hang}\p{sc=Kana}])|(?<=\p{Lo})(?=[A-Z])/gu,
      " ",
    )
    .split(/[^\p{L}\p{M}]+/u)
    .filter(Boolean)
    .map(foldText);
  return words.flatMap((_, at) =>
    [1, 2, 3, 4].map((count) => words.slice(at, at + count).join("")),
  );
}

function mentions(list: string): (heading: string) => boolean {
  const words = new Set(foldList(list));
  // A long word is safe to find inside another, as in "Elternadresse".
  const long = [...words].filter((word) => word.length > 5);
  return (heading) =>
    phrasesIn(heading).some((phrase) => words.has(phrase)) ||
    long.some((word) => foldText(heading).includes(word));
}

export const isAboutSomeoneElse = mentions(OTHER_PEOPLE);
export const isAboutSomethingElse = mentions(OTHER_THINGS);

/** The roles of the known headings inside a longer one, such as "What is your full name?". The longest is first. */
export function hintedRoles(heading: string): ColumnRole[] {
  const phrases = phrasesIn(heading.replace(/[#№]/, " no "));
  const roles = phrases
    .filter((phrase) => phrase.length > 1 && !NO_HINT.has(phrase))
    .sort((a, b) => b.length - a.length)
    .flatMap((phrase) => KNOWN.get(phrase)?.role ?? []);
  const exact = matchHeading(heading)?.role;
  if (exact) roles.unshift(exact);
  return phrases.some((phrase) => ID_SIGN.test(phrase.normalize()))
    ? [...roles, "studentId"]
    : roles;
}

export function matchHeading(heading: string): HeadingMatch | null {
  if (heading.length > 80 || heading.includes("@")) return null;
  const folded = foldText(heading.replace(/#\s*$/, "no"));
  if (FAMILY_PARTS.has(folded)) return { role: "familyName", rank: 0 };
  const exact = KNOWN.get(folded);
  if (exact) return exact;
  const unbracketed = foldText(heading.replace(/[([].*[)\]]/, ""));
  const loose = KNOWN.get(unbracketed) ?? KNOWN.get(unbracketed.replace(WHOSE, ""));
  return loose && !isAboutSomeoneElse(heading)
    ? { role: loose.role, rank: LOOSE_RANK + loose.rank }
    : null;
}

export function isFamilyNamePart(heading: string): boolean {
  return FAMILY_PARTS.has(foldText(heading));
}

export function isSummaryLabel(text: string): boolean {
  return COUNT.test(text) || SUMMARIES.has(foldText(text).replace(/\d+$/, ""));
}
