import { z } from "zod";
import { queryRows } from "../../database/rows";
import { EXPLANATIONS, IS_CORRECT, REGRADE_JOIN, WALK_JOIN } from "../../progress/evidence-columns";
import type { Cell } from "./csv";
import type { Identity } from "./identity";
import { SPREADSHEET_IDENTITY } from "./layouts";

const COLUMNS = {
  Assignment: "s.title",
  Exercise: "v.title",
  Attempt: "a.number",
  "Time (UTC)": `to_char(a."createdAt" AT TIME ZONE 'UTC', 'YYYY-MM-DD HH24:MI:SS')`,
  Verdict: `CASE WHEN ${IS_CORRECT} THEN 'correct' ELSE 'wrong' END`,
  Score: "round(coalesce(r.score, a.score)::numeric, 4)::float8",
  Answer: `a."answerText"`,
  Misconceptions: `CASE WHEN NOT ${IS_CORRECT} THEN array_to_string(${EXPLANATIONS}, ' or ') END`,
  Confidence: "lower(a.confidence::text)",
  Hints: `a."hintsUsed"`,
};

const answerRow = z.tuple([z.string()], z.union([z.string(), z.number(), z.null()]));

const ANSWERS = `
  SELECT a."userId", ${Object.values(COLUMNS).join(", ")}
  FROM "Attempt" a ${REGRADE_JOIN} ${WALK_JOIN}
  JOIN "AssignmentItem" i ON i.id = a."assignmentItemId"
  JOIN "Assignment" s ON s.id = i."assignmentId"
  JOIN "ExerciseVersion" v ON v.id = a."versionId"
  WHERE s.id = ANY($1)
  ORDER BY s."opensAt", s.id, i.position, a.number`;

/** Headings, and a row for each attempt on the assignments, learner by learner. `whose` has each row's learner. */
export async function answerRows<Learner extends { id: string; is: Identity }>(
  assignmentIds: string[],
  learners: readonly Learner[],
): Promise<{ rows: Cell[][]; whose: Learner[] }> {
  const rows = await queryRows(answerRow, { text: ANSWERS, rowMode: "array" }, [assignmentIds]);
  const byLearner = new Map(learners.map(({ id }): [string, Cell[][]] => [id, []]));
  for (const [userId, ...cells] of rows) byLearner.get(userId)?.push(cells);
  const attempts = learners.flatMap((learner) => {
    const who = Object.values(SPREADSHEET_IDENTITY).map((of) => of(learner.is) ?? "");
    return (byLearner.get(learner.id) ?? []).map((cells) => ({ learner, row: [...who, ...cells] }));
  });
  const headings = [...Object.keys(SPREADSHEET_IDENTITY), ...Object.keys(COLUMNS)];
  return {
    rows: [headings, ...attempts.map(({ row }) => row)],
    whose: attempts.map(({ learner }) => learner),
  };
}
