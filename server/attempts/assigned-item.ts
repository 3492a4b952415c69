import { learnerWindow, type Window, type WindowExtension } from "../assignments/window";
import { requireVersion, type Version } from "../bank/versions";
import { pool } from "../database/client";
import { missing } from "../http/errors";
import { type EarlierAttempt, earlierQuery } from "./store";
import type { ItemRules } from "./turn";

export interface AssignedItem {
  id: string;
  assignment: { id: string; classId: string; title: string };
  /** The assignment's items in order, without those dropped. */
  siblingIds: string[];
  version: Version;
  rules: ItemRules;
  enrolled: boolean;
  teaches: boolean;
  /** Their attempts at its exercise, here or elsewhere, oldest first. */
  earlier: EarlierAttempt[];
  /** Those of them that were made here. */
  taken: EarlierAttempt[];
}

interface Row extends Window, Pick<ItemRules, "feedback" | "scoring" | "archived"> {
  assignmentId: string;
  classId: string;
  title: string;
  siblingIds: string[];
  versionId: string;
  enrolled: boolean;
  teaches: boolean;
  earlier: EarlierAttempt[];
  extendedDueAt: Date | null;
  extendedClosesAt: Date | null;
  extraAttempts: number | null;
}

// One prepared statement, because a whole lecture hall asks at once.
const FIND_ITEM = {
  name: "assigned-item",
  text: `
    SELECT i."assignmentId", i."versionId", a."opensAt", a."dueAt", a."closesAt", a."maxAttempts",
      a.feedback, a.scoring, a.title, a."classId", c."archivedAt" IS NOT NULL AS archived,
      ARRAY (
        SELECT id FROM "AssignmentItem" WHERE "assignmentId" = a.id AND NOT dropped ORDER BY position
      ) AS "siblingIds",
      x."dueAt" AS "extendedDueAt", x."closesAt" AS "extendedClosesAt", x."extraAttempts",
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
    LEFT JOIN "Extension" x ON x."assignmentId" = a.id AND x."userId" = $2
    WHERE i.id = $1`,
};

/** The item as it stands for one person. It does not check that they may see it. */
export async function loadAssignedItem(id: string, userId: string): Promise<AssignedItem> {
  const [row] = (await pool().query<Row>({ ...FIND_ITEM, values: [id, userId] })).rows;
  if (!row) throw missing("assignment");
  const { siblingIds, enrolled, teaches, earlier, feedback, scoring, archived } = row;
  const version = await requireVersion(row.versionId);
  const extension: WindowExtension = {
    dueAt: row.extendedDueAt,
    closesAt: row.extendedClosesAt,
    extraAttempts: row.extraAttempts ?? 0,
  };
  const rules = {
    window: learnerWindow(row, extension),
    feedback,
    scoring,
    archived,
    kind: version.exercise.kind,
    variants: version.variants,
    seed: `${id} ${userId}`,
  };
  const assignment = { id: row.assignmentId, classId: row.classId, title: row.title };
  const taken = earlier.filter(({ assignmentItemId }) => assignmentItemId === id);
  return { id, assignment, siblingIds, version, rules, enrolled, teaches, earlier, taken };
}
