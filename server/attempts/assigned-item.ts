import { z } from "zod";
import { requireVersion, type Version } from "../bank/versions";
import { queryRows } from "../database/rows";
import { FeedbackTime, Scoring } from "../database/generated/enums";
import { missing } from "../http/errors";
import { adjust, adjustmentColumns, adjustmentsRow } from "../standing/adjustments";
import { programsOf } from "../standing/programs";
import { standingOf, type ItemStanding, type TakenAttempt } from "../standing/standing";
import type { LearnerTerms } from "../standing/terms";
import { type EarlierAttempt, earlierAttemptRow, earlierQuery } from "./store";

export interface AssignedItem {
  id: string;
  assignment: { id: string; classId: string; title: string };
  /** The assignment's items in order, without those dropped. */
  siblingIds: string[];
  version: Version;
  terms: LearnerTerms;
  enrolled: boolean;
  teaches: boolean;
  /** Their attempts at its exercise, here or elsewhere, oldest first. */
  earlier: EarlierAttempt[];
  /** Those of them that were made here. */
  taken: EarlierAttempt[];
  /** Pass an attempt that was stored since the item was loaded. */
  standingAt: (now: Date, added?: TakenAttempt) => ItemStanding;
}

const itemRow = adjustmentsRow.extend({
  assignmentId: z.string(),
  classId: z.string(),
  title: z.string(),
  siblingIds: z.array(z.string()),
  versionId: z.string(),
  opensAt: z.date(),
  dueAt: z.date().nullable(),
  closesAt: z.date().nullable(),
  maxAttempts: z.number().nullable(),
  feedback: z.enum(FeedbackTime),
  scoring: z.enum(Scoring),
  latePenalty: z.number(),
  points: z.number(),
  dropped: z.boolean(),
  oncePerProgram: z.boolean(),
  override: z.number().nullable(),
  archivedAt: z.date().nullable(),
  enrolled: z.boolean(),
  teaches: z.boolean(),
  earlier: z.array(earlierAttemptRow),
  timeZone: z.string(),
  gradebookPoints: z.number().nullable(),
});

// One prepared statement, because a whole lecture hall asks at once.
const FIND_ITEM = {
  name: "assigned-item",
  text: `
    SELECT i."assignmentId", i."versionId", a."opensAt", a."dueAt", a."closesAt", a."maxAttempts",
      a.feedback, a.scoring, a.title, a."classId", c."archivedAt", a."latePenalty",
      i.points, i.dropped, i."oncePerProgram", a."gradebookPoints", c."timeZone",
      (SELECT points FROM "ScoreOverride" WHERE "itemId" = i.id AND "userId" = $2) AS override,
      ARRAY (
        SELECT id FROM "AssignmentItem" WHERE "assignmentId" = a.id AND NOT dropped ORDER BY position
      ) AS "siblingIds",
      ${adjustmentColumns('own."assignmentId" = a.id', 'own."classId" = c.id', 'own."userId" = $2')},
      EXISTS (
        SELECT FROM "Enrollment" WHERE "classId" = c.id AND "userId" = $2 AND status = 'ACTIVE'
      ) AS enrolled,
      EXISTS (SELECT FROM "ClassTeacher" WHERE "classId" = c.id AND "userId" = $2) AS teaches,
      to_json(ARRAY (
        SELECT attempt FROM (${earlierQuery("$2", 'i."exerciseId"')}) attempt
      )) AS earlier
    FROM "AssignmentItem" i
    JOIN "Assignment" a ON a.id = i."assignmentId"
    JOIN "Class" c ON c.id = a."classId"
    WHERE i.id = $1`,
};

/** The item as it stands for one person. It does not check that they may see it. */
export async function loadAssignedItem(id: string, userId: string): Promise<AssignedItem> {
  const [row] = await queryRows(itemRow, FIND_ITEM, [id, userId]);
  if (!row) throw missing("assignment");
  const { siblingIds, enrolled, teaches, earlier } = row;
  const version = await requireVersion(row.versionId);
  const terms = adjust({ ...row, id: row.assignmentId, class: row }, row).termsOf(userId);
  const taken = earlier.filter(({ assignmentItemId }) => assignmentItemId === id);
  const metElsewhere = earlier.flatMap((made) =>
    made.assignmentItemId === id ? [] : made.variant,
  );
  const work = {
    item: row,
    override: row.override === null ? null : { points: row.override },
    programs: programsOf({ ...row, id }, version, userId, metElsewhere),
  };
  return {
    id,
    siblingIds,
    version,
    terms,
    enrolled,
    teaches,
    earlier,
    taken,
    assignment: { id: row.assignmentId, classId: row.classId, title: row.title },
    standingAt: (now, added) =>
      standingOf(terms, { ...work, attempts: added ? [...taken, added] : taken }, now),
  };
}
