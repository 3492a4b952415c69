import { roundPoints } from "../../assignments/scoring";
import type { Cell } from "./csv";
import type { Identity } from "./identity";

/** Canvas reads this as an excusal. */
export const EXCUSED = "EX" as const;

type Score = number | typeof EXCUSED | null;

export interface GradeSheet {
  columns: { title: string; possible: number }[];
  rows: { is: Identity; points: Score[] }[];
}

type Key = "email" | "username" | "studentId" | "lmsId";

export const KEY_HEADINGS = {
  email: "Email address",
  studentId: "ID number",
  username: "Username",
};

/** Gradebooks match columns by title, so no two may share one. */
function distinct(titles: string[], reserved: string[]): string[] {
  const taken = new Set(reserved.map((title) => title.toLowerCase()));
  return titles.map((raw) => {
    const base = raw.replace(/\s+/g, " ").trim();
    let title = base;
    for (let copy = 2; taken.has(title.toLowerCase()); copy++) title = `${base} ${copy}`;
    taken.add(title.toLowerCase());
    return title;
  });
}

function table(
  { columns, rows }: GradeSheet,
  identity: Record<string, (is: Identity) => string | undefined>,
  titleOf = ({ title }: GradeSheet["columns"][number]): string => title,
): Cell[][] {
  const headings = Object.keys(identity);
  return [
    [...headings, ...distinct(columns.map(titleOf), headings)],
    ...rows.map(({ is, points }) => [
      ...Object.values(identity).map((of) => of(is) ?? ""),
      ...points,
    ]),
  ];
}

export const SPREADSHEET_IDENTITY = {
  Name: (is: Identity): string => is.name,
  Email: (is: Identity): string | undefined => is.email,
  Username: (is: Identity): string | undefined => is.username,
  "Student ID": (is: Identity): string | undefined => is.studentId,
};

export function spreadsheet({ columns, rows }: GradeSheet): Cell[][] {
  const isNumber = (value: Score) => typeof value === "number";
  const sum = (values: Score[]) =>
    roundPoints(values.filter(isNumber).reduce((total, value) => total + value, 0));
  const totalled = {
    columns: [...columns, { title: "Total", possible: sum(columns.map((it) => it.possible)) }],
    rows: rows.map(({ is, points }) => ({
      is,
      points: [...points, points.some(isNumber) ? sum(points) : null],
    })),
  };
  return table(totalled, SPREADSHEET_IDENTITY, (it) => `${it.title} (out of ${it.possible})`);
}

/** Canvas drops a column named like one of its totals, and reads a closing "(501)" as its own id. */
function canvasTitle({ title }: { title: string }): string {
  return title
    .replace(/(current|final|override)\s+(score|points|grade|status)/gi, "$1-$2")
    .replace(/\((\d+)\)/g, "[$1]");
}

function canvas(sheet: GradeSheet): Cell[][] {
  const identity = {
    Student: (is: Identity) => [is.familyName, is.givenName].filter(Boolean).join(", "),
    ID: (is: Identity) => is.lmsId,
    "SIS User ID": (is: Identity) => is.studentId,
    "SIS Login ID": (is: Identity) => is.username ?? is.email,
    ...(sheet.rows.some(({ is }) => is.integrationId) && {
      "Integration ID": (is: Identity) => is.integrationId,
    }),
    Section: (is: Identity) => is.section,
  };
  const labels = Object.keys(identity).map((_, place) => (place ? "" : "    Points Possible"));
  const possible = [...labels, ...sheet.columns.map((column) => column.possible)];
  return table(sheet, identity, canvasTitle).toSpliced(1, 0, possible);
}

/** Moodle matches on one column for the whole file: the one that most learners have. */
export function moodleKey(people: readonly Identity[]): keyof typeof KEY_HEADINGS {
  const having = (key: Key) => people.filter((is) => is[key]).length;
  return (["email", "studentId", "username"] as const).reduce((best, key) =>
    having(key) > having(best) ? key : best,
  );
}

function moodle(sheet: GradeSheet): Cell[][] {
  return table(sheet, {
    "First name": (is) => is.givenName,
    "Last name": (is) => is.familyName,
    [KEY_HEADINGS.studentId]: (is) => is.studentId,
    [KEY_HEADINGS.email]: (is) => is.email,
    [KEY_HEADINGS.username]: (is) => is.username,
  });
}

function blackboard(sheet: GradeSheet): Cell[][] {
  return table(sheet, {
    "Last Name": (is) => is.familyName,
    "First Name": (is) => is.givenName,
    Username: (is) => is.username,
    "Student ID": (is) => is.studentId,
  });
}

function brightspace(sheet: GradeSheet): Cell[][] {
  const identity = {
    OrgDefinedId: (is: Identity) => is.studentId && `#${is.studentId}`,
    Username: (is: Identity) => is.username && `#${is.username}`,
  };
  const titles = distinct(
    sheet.columns.map(({ title }) => title),
    [],
  );
  const columns = titles.map((title) => ({ title: `${title} Points Grade`, possible: 0 }));
  return table({ ...sheet, columns }, identity).map((row, place) => [
    ...row,
    place === 0 ? "End-of-Line Indicator" : "#",
  ]);
}

/** For a gradebook whose import takes only numbers. */
function numbersOnly(write: Gradebook["write"]): Gradebook["write"] {
  return ({ columns, rows }) =>
    write({
      columns,
      rows: rows.map(({ is, points }) => ({
        is,
        points: points.map((score) => (score === EXCUSED ? null : score)),
      })),
    });
}

interface Gradebook {
  write: (sheet: GradeSheet) => Cell[][];
  /** The identifiers, any of which lets it find a person. */
  keys: (everyone: readonly Identity[]) => Key[];
}

export const GRADEBOOKS = {
  canvas: { write: canvas, keys: () => ["lmsId", "studentId", "username", "email"] },
  moodle: { write: numbersOnly(moodle), keys: (everyone) => [moodleKey(everyone)] },
  blackboard: { write: numbersOnly(blackboard), keys: () => ["username"] },
  brightspace: { write: numbersOnly(brightspace), keys: () => ["studentId", "username"] },
} satisfies Record<string, Gradebook>;

export type GradebookName = keyof typeof GRADEBOOKS;

/** One row that a gradebook cannot match may fail the whole import, so such rows are left out. */
export function matchable<R extends { is: Identity }>(
  name: GradebookName,
  rows: readonly R[],
): R[] {
  const keys: Key[] = GRADEBOOKS[name].keys(rows.map(({ is }) => is));
  return rows.filter(({ is }) => keys.some((key) => is[key]));
}
