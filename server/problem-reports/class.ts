import { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { requireTaughtClass } from "../classes/access";
import type { ClassView } from "../classes/view";
import { db } from "../database/client";
import { queryRows } from "../database/rows";
import { missing } from "../http/errors";
import { CLASS_EXERCISES, WHILE_ENROLLED } from "../classes/visible";

const reportRow = z.object({
  id: z.string(),
  userId: z.string(),
  name: z.string(),
  exerciseId: z.string(),
  title: z.string(),
  message: z.string(),
  createdAt: z.date(),
  resolved: z.boolean(),
  sectionIds: z.array(z.string()),
});

/** What a learner said is wrong with an exercise. */
export type ProblemReport = z.infer<typeof reportRow>;

function classReports(classId: string, condition: string, ...values: string[]) {
  return queryRows(
    reportRow,
    `SELECT p.id, p."userId", u.name, p."exerciseId", v.title, p.message, p."createdAt",
       p."resolvedAt" IS NOT NULL AS resolved, e."sectionIds"
     FROM "ExerciseReport" p
     JOIN "Enrollment" e ON e."userId" = p."userId" AND e."classId" = $1
       AND p."createdAt" ${WHILE_ENROLLED}
     JOIN "User" u ON u.id = p."userId"
     JOIN "ExerciseVersion" v ON v.id = p."versionId"
     WHERE p."exerciseId" IN (${CLASS_EXERCISES}) AND ${condition}
     ORDER BY resolved, p."createdAt" DESC`,
    [classId, ...values],
  );
}

export async function openReports({ course, covers }: ClassView): Promise<ProblemReport[]> {
  return (await classReports(course.id, `p."resolvedAt" IS NULL`)).filter(covers);
}

export async function reportsOn(
  { course, covers }: ClassView,
  exerciseId: string,
): Promise<ProblemReport[]> {
  return (await classReports(course.id, `p."exerciseId" = $2`, exerciseId)).filter(covers);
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
