import type { Viewer } from "../accounts/viewer";
import { taughtBy } from "../classes/access";
import { db } from "../database/client";
import { missing } from "../http/errors";

export interface PastVersion {
  id: string;
  /** From 1, in the order in which they were first saved. */
  number: number;
  createdAt: Date;
  current: boolean;
  attempts: number;
}

export interface AuthorReport {
  id: string;
  /** Null unless the learner is in one of the author's classes. */
  name: string | null;
  message: string;
  version: number;
  variant: number;
  createdAt: Date;
  resolved: boolean;
}

/** An assignment of the author's that holds the exercise. */
export interface Use {
  assignmentId: string;
  classId: string;
  title: string;
  className: string;
  version: number;
  current: boolean;
}

/** What has become of an exercise. All is empty for one that is only a draft. */
export interface ExerciseRecord {
  versions: PastVersion[];
  reports: AuthorReport[];
  uses: Use[];
}

export async function recordOf(author: Viewer, id: string): Promise<ExerciseRecord> {
  const enrollments = { where: { class: taughtBy(author) }, select: { classId: true } };
  const exercise = await db().exercise.findFirst({
    where: { id, ownerId: author.id },
    include: {
      versions: {
        orderBy: { createdAt: "asc" },
        select: { id: true, createdAt: true, _count: { select: { attempts: true } } },
      },
      reports: {
        orderBy: [{ resolvedAt: { sort: "desc", nulls: "first" } }, { createdAt: "desc" }],
        include: { user: { select: { id: true, name: true, enrollments } } },
      },
      assignmentItems: {
        where: { assignment: { class: { ...taughtBy(author), archivedAt: null } } },
        orderBy: { assignment: { opensAt: "desc" } },
        include: { assignment: { include: { class: true } } },
      },
    },
  });
  if (!exercise) return { versions: [], reports: [], uses: [] };
  const { versions, reports, assignmentItems, currentVersionId } = exercise;
  const numberOf = (versionId: string) => versions.findIndex(({ id }) => id === versionId) + 1;
  return {
    versions: versions.toReversed().map(({ id, createdAt, _count: { attempts } }) => ({
      id,
      createdAt,
      attempts,
      number: numberOf(id),
      current: id === currentVersionId,
    })),
    reports: reports.map(({ id, user, message, versionId, variant, createdAt, resolvedAt }) => ({
      id,
      message,
      variant,
      createdAt,
      name: user.enrollments.length > 0 || user.id === author.id ? user.name : null,
      version: numberOf(versionId),
      resolved: resolvedAt !== null,
    })),
    uses: assignmentItems.map(({ assignmentId, versionId, assignment }) => ({
      assignmentId,
      classId: assignment.classId,
      title: assignment.title,
      className: assignment.class.name,
      version: numberOf(versionId),
      current: versionId === currentVersionId,
    })),
  };
}

export async function versionText(author: Viewer, id: string, versionId: string): Promise<string> {
  const version = await db().exerciseVersion.findFirst({
    where: { id: versionId, exercise: { id, ownerId: author.id } },
  });
  if (!version) throw missing("version");
  return version.markdown;
}

export async function markOwnReport(
  author: Viewer,
  exerciseId: string,
  id: string,
  resolvedAt: Date | null,
): Promise<void> {
  const { count } = await db().exerciseReport.updateMany({
    where: { id, exercise: { id: exerciseId, ownerId: author.id } },
    data: { resolvedAt },
  });
  if (count === 0) throw missing("report");
}
