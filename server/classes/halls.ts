import { z } from "zod";
import { db } from "../database/client";
import { queryRows } from "../database/rows";

/** A class of this size can keep the server busy, so it is worth working ahead for: a hall. */
const HALL_FROM = 100;

export async function isHall(classId: string): Promise<boolean> {
  const where = { classId, status: { not: "REMOVED" } } as const;
  return (await db().enrollment.count({ where })) >= HALL_FROM;
}

const hallRow = z.object({ classId: z.string(), assignmentId: z.string() });

const NEAREST = `
  SELECT s."classId", s.id AS "assignmentId" FROM "Assignment" s JOIN "Class" c ON c.id = s."classId"
  WHERE c."archivedAt" IS NULL AND coalesce(s."closesAt", 'infinity') > $1
    AND (SELECT count(*) FROM "Enrollment" WHERE "classId" = c.id AND status <> 'REMOVED') >= $2
  ORDER BY abs(date_part('epoch', s."opensAt" - $1))
  LIMIT $3`;

/** The assignments of halls that have not closed, first those whose opening is nearest to `now`. */
export function nearestHallAssignments(
  now: Date,
  most: number,
): Promise<z.infer<typeof hallRow>[]> {
  return queryRows(hallRow, NEAREST, [now, HALL_FROM, most]);
}
