import type { Viewer } from "../accounts/viewer";
import { requireTaughtClass } from "../classes/access";
import { db, pool } from "../database/client";
import { missing } from "../http/errors";
import { CLASS_EXERCISES, WHILE_ENROLLED } from "./visible";

/** What a learner said is wrong with an exercise. */
export interface LearnerReport {
  id: string;
  userId: string;
  name: string;
  exerciseId: string;
  title: string;
  message: string;
  createdAt: Date;
  resolved: boolean;
}

async function classReports(classId: string, condition: string, ...values: string[]) {
  const { rows } = await pool().query<LearnerReport>(
    `SELECT p.id, p."userId", u.name, p."exerciseId", v.title, p.message, p."createdAt",
       p."resolvedAt" IS NOT NULL AS resolved
     FROM "ExerciseReport" p
     JOIN "Enrollment" e ON e."userId" = p."userId" AND e."classId" = $1
       AND p."createdAt" ${WHILE_ENROLLED}
     JOIN "User" u ON u.id = p."userId"
     JOIN "ExerciseVersion" v ON v.id = p."versionId"
     WHERE p."exerciseId" IN (${CLASS_EXERCISES}) AND ${condition}
     ORDER BY resolved, p."createdAt" DESC`,
    [classId, ...values],
  );
  return rows;
}

export function openReports(classId: string): Promise<LearnerReport[]> {
  return classReports(classId, `p."resolvedAt" IS NULL`);
}

export function reportsOn(classId: string, exerciseId: string): Promise<LearnerReport[]> {
  return classReports(classId, `p."exerciseId" = $2`, exerciseId);
}

export async function markReport(
  viewer: Viewer,
  classId: string,
  reportId: string,
  resolvedAt: Date | null,
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  const [report] = await classReports(classId, "p.id = $2", reportId);
  if (!report) throw missing("report");
  await db().exerciseReport.updateMany({ where: { id: reportId }, data: { resolvedAt } });
}
