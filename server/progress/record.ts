import { z } from "zod";
import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { misconceptionPage } from "@/exercises/course/load";
import { revealedOnly } from "../attempts/revealed";
import { shownAnswer, shownAnswerColumn } from "../attempts/shown-answer";
import { queryRows } from "../database/rows";
import { namedBy, toldBy, withStanding, type Standing } from "./beliefs";
import { practiceCourse } from "./course";
import type { Observation } from "./evidence";
import { REGRADE_JOIN, WALK_JOIN } from "./evidence-columns";
import { chooseFollowUp } from "./follow-up";
import { HISTORY_COLUMNS, historyRow, observationOf } from "./history";
import { learnerAfter } from "./learner";
import { overviewOf, type LearnerOverview } from "./overview";
import { situationOf } from "./situation";

export interface Misconception {
  id: MisconceptionId;
  /** May hold code in backticks. */
  title: string;
}

export interface LoggedAttempt {
  id: string;
  at: Date;
  exerciseId: string;
  title: string;
  assignmentTitle: string | null;
  /** It was the first vote on a question of a live round. */
  wasVote: boolean;
  answer: string;
  outcome: "right" | "partly" | "wrong" | "withheld";
  firstTry: boolean;
  aided: boolean;
  /** The beliefs that would explain it. */
  fits: Misconception[];
}

export interface BeliefRecord extends Misconception {
  standing: Standing;
  /** The first answers that spoke for or against it, newest first. */
  evidence: LoggedAttempt[];
}

export interface ProgressRecord {
  overview: LearnerOverview;
  /** Every misconception, the most pressing first. */
  beliefs: BeliefRecord[];
  /** Newest first. */
  attempts: LoggedAttempt[];
  /** For each belief to work on, the id of a fresh exercise on it. */
  practice: Partial<Record<MisconceptionId, string>>;
}

export const logRow = historyRow.extend({
  title: z.string(),
  assignmentTitle: z.string().nullable(),
  answer: shownAnswer,
  score: z.number(),
});

type LogRow = z.infer<typeof logRow>;

const STANDINGS: Standing[] = ["held", "suspected", "fading", "gone", "clear", "untested"];

/** The query for `LogRow`s, oldest first. `attempts` must call them `a`. */
export function logQuery(attempts: string, condition: string): string {
  return `
    SELECT ${HISTORY_COLUMNS}, v.title,
      s.title AS "assignmentTitle", ${shownAnswerColumn(200)} AS answer,
      coalesce(r.score, a.score) AS score
    FROM ${attempts} ${REGRADE_JOIN} ${WALK_JOIN}
    JOIN "ExerciseVersion" v ON v.id = a."versionId"
    LEFT JOIN "AssignmentItem" i ON i.id = a."assignmentItemId"
    LEFT JOIN "Assignment" s ON s.id = i."assignmentId"
    WHERE ${condition}
    ORDER BY a."createdAt", a.id`;
}

export function titled(id: MisconceptionId): Misconception {
  return { id, title: misconceptionPage(id).title };
}

/** As learners see their own: an attempt whose feedback is withheld is listed, and says nothing. */
export async function ownRecord(userId: string | null, now: Date): Promise<ProgressRecord> {
  if (userId === null) return recordOf([], [], now);
  const rows = await queryRows(logRow, logQuery(`"Attempt" a`, `a."userId" = $1`), [userId]);
  return recordOf(rows, await revealedOnly(userId, rows, now), now);
}

export async function recordOf(
  rows: LogRow[],
  revealed: LogRow[],
  now: Date,
): Promise<ProgressRecord> {
  const observations = new Map(revealed.map((row) => [row.id, observationOf(row)]));
  const learner = learnerAfter(observations.values());
  const attempts = rows.map((row) => logged(row, observations.get(row.id))).reverse();
  const bearsOn = (id: MisconceptionId, attempt: LoggedAttempt): boolean => {
    const seen = observations.get(attempt.id);
    if (!seen?.firstTry) return seen?.confirmed?.includes(id) ?? false;
    return seen.correct ? seen.detects.includes(id) : toldBy(seen).includes(id);
  };
  const beliefs = STANDINGS.flatMap((standing) =>
    withStanding(learner.beliefs, standing).map((id) => ({
      ...titled(id),
      standing,
      evidence: attempts.filter((attempt) => bearsOn(id, attempt)),
    })),
  );
  const situation = situationOf(learner, await practiceCourse(), now);
  const practice = Object.fromEntries(
    withStanding(learner.beliefs, "held", "suspected", "fading").map((id) => [
      id,
      chooseFollowUp(situation, [[id]], null)?.exerciseId,
    ]),
  );
  return { overview: await overviewOf(learner, now), beliefs, attempts, practice };
}

function logged(row: LogRow, seen: Observation | undefined): LoggedAttempt {
  const { id, createdAt, exerciseId, title, assignmentTitle, answer, firstTry, aided } = row;
  const judged = row.correct ? "right" : row.score > 0 ? "partly" : "wrong";
  return {
    id,
    at: createdAt,
    exerciseId,
    title,
    assignmentTitle,
    answer,
    firstTry,
    aided,
    wasVote: row.wasVote,
    outcome: seen ? judged : "withheld",
    fits: namedBy(seen?.explanations ?? []).map(titled),
  };
}
