import { z } from "zod";
import { db } from "../database/client";
import { queryRows } from "../database/rows";

/** A class of this size can keep the server busy, so it is worth working ahead for: a hall. */
const HALL_FROM = 100;

export async function isHall(classId: string): Promise<boolean> {
  const where = { classId, status: { not: "REMOVED" } } as const;
  return (await db().enrollment.count({ where })) >= HALL_FROM;
}

const idRow = z.object({ id: z.string() });

/** True of a class `c` that is a hall and has not ended. */
const IS_RUNNING_HALL = `c."archivedAt" IS NULL AND ${HALL_FROM} <= (
  SELECT count(*) FROM "Enrollment" WHERE "classId" = c.id AND status <> 'REMOVED')`;

const RUNNING = `SELECT id FROM "Class" c WHERE ${IS_RUNNING_HALL} ORDER BY "createdAt" DESC`;

/** The ids of the halls that have not ended, newest first. */
export async function runningHalls(): Promise<string[]> {
  return (await queryRows(idRow, RUNNING)).map(({ id }) => id);
}

const NEAREST = `
  SELECT s.id FROM "Assignment" s JOIN "Class" c ON c.id = s."classId"
  WHERE ${IS_RUNNING_HALL} AND coalesce(s."closesAt", 'infinity') > $1
  ORDER BY abs(date_part('epoch', s."opensAt" - $1))
  LIMIT $2`;

/** The ids of halls' assignments that have not closed, first those whose opening is nearest to `now`. */
export async function nearestHallAssignments(now: Date, most: number): Promise<string[]> {
  return (await queryRows(idRow, NEAREST, [now, most])).map(({ id }) => id);
}
