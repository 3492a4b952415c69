import { z } from "zod";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { shownAnswer, shownAnswerColumn } from "../attempts/shown-answer";
import { requireVersion } from "../bank/versions";
import { requireClassView } from "../classes/view";
import { queryRows } from "../database/rows";
import { missing } from "../http/errors";
import { EXPLANATIONS, IS_CORRECT, REGRADE_JOIN, WALK_JOIN } from "../progress/evidence-columns";
import { titled, type Misconception } from "../progress/record";
import { findingOf } from "../walks/settled";
import {
  exerciseFigures,
  type ExerciseFigures,
  type RestScore,
  type SameAnswer,
} from "./exercise-figures";
import { reportsOn, type ProblemReport } from "../problem-reports/class";
import { CLASS_EXERCISES, VISIBLE_ATTEMPTS } from "../classes/visible";
import { type Timeline, viewedTimelines } from "./timelines";

export interface ExerciseDashboard extends Omit<ExerciseFigures, "diagnosed"> {
  diagnosed: { explanations: Misconception[][]; learners: number; answers: SameAnswer[] }[];
  title: string;
  /** The first variant, of the version that the class was last assigned or else the current one. */
  program: HighlightedCode;
  versionId: string;
  variants: number;
  reports: ProblemReport[];
}

const VERSION = `
  SELECT v.id AS "versionId", v.title
  FROM "Exercise" o JOIN "ExerciseVersion" v ON v.id = coalesce((
    SELECT i."versionId" FROM "AssignmentItem" i JOIN "Assignment" s ON s.id = i."assignmentId"
    WHERE s."classId" = $1 AND i."exerciseId" = o.id
    ORDER BY s."opensAt" DESC LIMIT 1), o."currentVersionId")
  WHERE o.id = $2 AND o.id IN (${CLASS_EXERCISES})`;

const answerRow = z.object({
  id: z.string(),
  learner: z.object({ id: z.string(), name: z.string() }),
  sectionIds: z.array(z.string()),
  correct: z.boolean(),
  firstTry: z.boolean(),
  sure: z.boolean(),
  text: z.string(),
  shown: shownAnswer,
  explanations: z.array(z.string()),
  finding: z
    .string()
    .nullable()
    .transform((finding) => (finding === null ? null : findingOf({ finding }))),
});

const ANSWERS = `
  SELECT a.id, json_build_object('id', u.id, 'name', u.name) AS learner, ${IS_CORRECT} AS correct,
    e."sectionIds", a."firstTry", a.confidence IS NOT DISTINCT FROM 'SURE' AS sure,
    left(a."answerText", 600) AS text, ${shownAnswerColumn(600)} AS shown,
    ${EXPLANATIONS} AS explanations,
    CASE WHEN walk.explanations = '{}' THEN walk.finding END AS finding
  FROM ${VISIBLE_ATTEMPTS} ${REGRADE_JOIN} ${WALK_JOIN} JOIN "User" u ON u.id = e."userId"
  WHERE a."exerciseId" = $2 AND e.status <> 'REMOVED'
  ORDER BY a."createdAt", a.id`;

function restScoreOf({ moments }: Timeline, exerciseId: string): RestScore {
  const score = { tries: 0, right: 0 };
  for (const { evidence } of moments) {
    if (!evidence.firstTry || evidence.exerciseId === exerciseId) continue;
    score.tries += 1;
    if (evidence.correct) score.right += 1;
  }
  return score;
}

export async function exerciseDashboard(
  viewer: Viewer,
  classId: string,
  exerciseId: string,
  section?: string,
): Promise<ExerciseDashboard> {
  const view = await requireClassView(viewer, classId, section);
  const [version] = await queryRows(
    z.object({ versionId: z.string(), title: z.string() }),
    VERSION,
    [classId, exerciseId],
  );
  if (!version) throw missing("exercise");
  const [answers, timelines, reports] = await Promise.all([
    queryRows(answerRow, ANSWERS, [classId, exerciseId]),
    viewedTimelines(view),
    reportsOn(view, exerciseId),
  ]);
  const restByLearner = new Map(
    timelines.map((it) => [it.learner.id, restScoreOf(it, exerciseId)]),
  );
  const figures = exerciseFigures(answers.filter(view.covers), restByLearner);
  const diagnosed = figures.diagnosed.map((group) => ({
    ...group,
    explanations: group.explanations.map((beliefs) => beliefs.map(titled)),
  }));
  const { exercise, variants } = await requireVersion(version.versionId);
  const program = highlight(variantOf(exercise, 0).code);
  return { ...version, program, variants, ...figures, diagnosed, reports };
}
