import { z } from "zod";
import type { Viewer } from "../../accounts/viewer";
import { sectionNames } from "../../classes/sections";
import { requireClassView } from "../../classes/view";
import { missing } from "../../http/errors";
import { sumOf, totalOf } from "../../standing/grade";
import { classLearners } from "../learners";
import {
  gradebookCell,
  gradedAssignments,
  openedAssignments,
  possibleOf,
  scoresOf,
  type GradedAssignment,
} from "../scores";
import { answerRows } from "./answers";
import { toCsv, type Cell } from "./csv";
import { identitiesOf, type Identity } from "./identity";
import { EXCUSED, GRADEBOOKS, matchable, spreadsheet, type GradeSheet } from "./layouts";

const LAYOUTS = [
  "assignments",
  "exercises",
  "answers",
  "canvas",
  "moodle",
  "blackboard",
  "brightspace",
] as const;

export const gradesQuery = z.object({
  layout: z.enum(LAYOUTS, `The layout is one of ${LAYOUTS.join(", ")}.`).default("assignments"),
  /** Empty or absent is every assignment that has opened. */
  assignment: z.string().optional(),
  /** A section's id or name. Empty or absent is everyone. */
  section: z.string().optional(),
  missing: z.enum(["blank", "zero"], "Missing work is blank or zero.").default("blank"),
  /** Adds a column to the spreadsheets: what each total is out of, without work that is not due. */
  soFar: z.enum(["no", "yes"], "soFar is yes or no.").default("no"),
  /** Adds a last column to the spreadsheets: each learner's sections. */
  withSections: z.enum(["no", "yes"], "withSections is yes or no.").default("no"),
  separator: z
    .enum(["comma", "semicolon"], "The separator is comma or semicolon.")
    .default("comma"),
});

type GradesQuery = z.infer<typeof gradesQuery>;

type Graded = { id: string; name: string; is: Identity; sections: string };

function exerciseColumns(assignments: GradedAssignment[]): GradeSheet["columns"] {
  return assignments.flatMap(({ title, items }) =>
    items
      .filter(({ dropped }) => !dropped)
      .map(({ version, points }) => ({
        title: assignments.length > 1 ? `${title}: ${version.title}` : version.title,
        possible: points,
      })),
  );
}

function withColumn(rows: Cell[][], column: Cell[]): Cell[][] {
  return rows.map((row, place) => [...row, column[place] ?? null]);
}

async function rowsOf(
  { layout, missing: unanswered, soFar, withSections }: GradesQuery,
  assignments: GradedAssignment[],
  learners: Graded[],
  now: Date,
): Promise<Cell[][]> {
  const withSectionColumn = (rows: Cell[][], whose: Graded[]) =>
    withSections === "yes"
      ? withColumn(rows, ["Section", ...whose.map((it) => it.sections)])
      : rows;
  if (layout === "answers") {
    const { rows, whose } = await answerRows(
      assignments.map(({ id }) => id),
      learners,
    );
    return withSectionColumn(rows, whose);
  }
  const scored = await scoresOf(assignments, learners, now);
  const pointsOf = (points: number | null, isDue: boolean) =>
    points ?? (unanswered === "zero" && isDue ? 0 : null);
  const sheetOf = (sheet: GradeSheet, outOf: number[]): Cell[][] => {
    const rows = spreadsheet(sheet);
    return withSectionColumn(
      soFar === "yes" ? withColumn(rows, ["Possible so far", ...outOf]) : rows,
      scored,
    );
  };
  if (layout === "exercises") {
    // Its total adds up its columns, so it stays in the exercises' own points.
    const unscaled = { gradebookPoints: null, excused: false };
    const listed = assignments.flatMap(({ items }) => items.map(({ dropped }) => !dropped));
    const rows = scored.map(({ is, marks }) => ({
      is,
      points: marks
        .flatMap(({ items, excused }) =>
          items.map(({ points, counts }) => (excused ? EXCUSED : pointsOf(points, counts))),
        )
        .filter((_, place) => listed[place]),
    }));
    const outOf = scored.map(
      ({ marks }) => sumOf(marks.map(({ items }) => totalOf(unscaled, items))).possibleSoFar,
    );
    return sheetOf({ columns: exerciseColumns(assignments), rows }, outOf);
  }
  const columns = assignments.map((it) => ({ title: it.title, possible: possibleOf(it) }));
  const rows = scored.map(({ is, marks }) => ({
    is,
    points: marks.map((each) => (each.excused ? EXCUSED : gradebookCell(each, unanswered))),
  }));
  const outOf = scored.map(({ marks }) => sumOf(marks).possibleSoFar);
  if (layout === "assignments") return sheetOf({ columns, rows }, outOf);
  return GRADEBOOKS[layout].write({ columns, rows: matchable(layout, rows) });
}

export async function exportGrades(
  viewer: Viewer,
  classId: string,
  query: GradesQuery,
  now: Date,
): Promise<{ name: string; csv: string }> {
  const { course, section, sections, covers } = await requireClassView(
    viewer,
    classId,
    query.section,
  );
  const { layout, assignment: id, separator } = query;
  const assignments = await (id
    ? gradedAssignments({ classId, id })
    : openedAssignments(classId, now));
  if (id && assignments.length === 0) throw missing("assignment");
  const learners = identitiesOf(await classLearners(classId))
    .filter(covers)
    .map((learner) => ({ ...learner, sections: sectionNames(sections, learner.sectionIds) }));
  const rows = await rowsOf(query, assignments, learners, now);
  return {
    name: `${[course.name, section?.name, id && assignments[0]?.title, layout].filter(Boolean).join(" - ")}.csv`,
    csv: toCsv(rows, {
      semicolons: separator === "semicolon" && !(layout in GRADEBOOKS),
      // Brightspace's own files have none, and its layout holds no names that would need it.
      byteOrderMark: layout !== "brightspace",
    }),
  };
}
