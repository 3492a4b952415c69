import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { requireVersion } from "../bank/versions";
import { requireTaughtClass } from "../classes/access";
import { pool } from "../database/client";
import { missing } from "../http/errors";
import { IS_CORRECT, REGRADE_JOIN } from "../progress/evidence-columns";
import { titled, type Misconception } from "../progress/record";
import {
  exerciseFigures,
  type Answer,
  type ExerciseFigures,
  type RestScore,
  type SameAnswer,
} from "./exercise-figures";
import { reportsOn, type LearnerReport } from "./learner-reports";
import { CLASS_EXERCISES, VISIBLE_ATTEMPTS } from "./visible";

export interface ExerciseReport extends Omit<ExerciseFigures, "diagnosed"> {
  diagnosed: { explanations: Misconception[][]; learners: number; answers: SameAnswer[] }[];
  title: string;
  /** The first variant, of the version that the class was last assigned or else the current one. */
  program: HighlightedCode;
  versionId: string;
  variants: number;
  reports: LearnerReport[];
}

const VERSION = `
  SELECT v.id AS "versionId", v.title
  FROM "Exercise" o JOIN "ExerciseVersion" v ON v.id = coalesce((
    SELECT i."versionId" FROM "AssignmentItem" i JOIN "Assignment" s ON s.id = i."assignmentId"
    WHERE s."classId" = $1 AND i."exerciseId" = o.id
    ORDER BY s."opensAt" DESC LIMIT 1), o."currentVersionId")
  WHERE o.id = $2 AND o.id IN (${CLASS_EXERCISES})`;

const ANSWERS = `
  SELECT a.id, json_build_object('id', u.id, 'name', u.name) AS learner, ${IS_CORRECT} AS correct,
    a."firstTry", a.confidence IS NOT DISTINCT FROM 'SURE' AS sure,
    left(a."answerText", 600) AS text, a.explanations
  FROM ${VISIBLE_ATTEMPTS} ${REGRADE_JOIN} JOIN "User" u ON u.id = e."userId"
  WHERE a."exerciseId" = $2 AND e.status <> 'REMOVED'
  ORDER BY a."createdAt", a.id`;

const REST_SCORES = `
  SELECT a."userId", count(*)::int AS tries, count(*) FILTER (WHERE ${IS_CORRECT})::int AS right
  FROM ${VISIBLE_ATTEMPTS} ${REGRADE_JOIN}
  WHERE a."exerciseId" <> $2 AND a."firstTry"
  GROUP BY 1`;

export async function exerciseReport(
  viewer: Viewer,
  classId: string,
  exerciseId: string,
): Promise<ExerciseReport> {
  await requireTaughtClass(viewer, classId);
  const found = await pool().query<{ versionId: string; title: string }>(VERSION, [
    classId,
    exerciseId,
  ]);
  const [version] = found.rows;
  if (!version) throw missing("exercise");
  const [answers, rest, reports] = await Promise.all([
    pool().query<Answer>(ANSWERS, [classId, exerciseId]),
    pool().query<RestScore & { userId: string }>(REST_SCORES, [classId, exerciseId]),
    reportsOn(classId, exerciseId),
  ]);
  const restByLearner = new Map(rest.rows.map((row) => [row.userId, row]));
  const figures = exerciseFigures(answers.rows, restByLearner);
  const diagnosed = figures.diagnosed.map((group) => ({
    ...group,
    explanations: group.explanations.map((beliefs) => beliefs.map(titled)),
  }));
  const { exercise, variants } = await requireVersion(version.versionId);
  const program = highlight(variantOf(exercise, 0).code);
  return { ...version, program, variants, ...figures, diagnosed, reports };
}
