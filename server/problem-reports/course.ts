import { db } from "../database/client";
import { missing } from "../http/errors";
import type { ProblemReport } from "./class";

const MOST_SHOWN = 50;
const ON_THE_COURSE = { exercise: { builtIn: true } };

export type CourseReport = Omit<ProblemReport, "userId" | "name" | "resolved" | "sectionIds">;

/** For the administrator, since a learner outside any class has no teacher to read them. */
export async function openCourseReports(): Promise<CourseReport[]> {
  const reports = await db().exerciseReport.findMany({
    where: {
      ...ON_THE_COURSE,
      resolvedAt: null,
      user: { enrollments: { none: { status: "ACTIVE" } } },
    },
    orderBy: { createdAt: "desc" },
    take: MOST_SHOWN,
    select: {
      id: true,
      exerciseId: true,
      message: true,
      createdAt: true,
      version: { select: { title: true } },
    },
  });
  return reports.map(({ version, ...report }) => ({ ...report, title: version.title }));
}

export async function closeCourseReport(id: string, now: Date): Promise<void> {
  const { count } = await db().exerciseReport.updateMany({
    where: { id, ...ON_THE_COURSE },
    data: { resolvedAt: now },
  });
  if (count === 0) throw missing("report");
}
