import { z } from "zod";
import { ensureSections, listSections, sectionNames } from "../../classes/sections";
import { db } from "../../database/client";
import type { LtiCourse, LtiMember, Prisma } from "../../database/generated/client";
import { changeGrades } from "../../history/change-grades";
import { recordAct, type Change } from "../../history/record";

const sectionIds = z.record(z.string(), z.string());

async function place(
  tx: Prisma.TransactionClient,
  { id: courseId, classId }: LtiCourse,
  { id, userId, sections: earlier }: LtiMember,
  theirs: string[],
): Promise<Change[]> {
  const course = await tx.ltiCourse.findUniqueOrThrow({ where: { id: courseId } });
  const ours = new Map(Object.entries(sectionIds.parse(course.sections)));
  const fresh = theirs.filter((name) => !ours.has(name));
  if (fresh.length > 0) {
    const { idsOf } = await ensureSections(tx, classId, fresh);
    const added = fresh.flatMap((name) => idsOf([name]).map((made) => [name, made] as const));
    for (const [name, made] of added) ours.set(name, made);
    await tx.$executeRaw`UPDATE "LtiCourse"
      SET sections = sections || ${JSON.stringify(Object.fromEntries(added))}::jsonb
      WHERE id = ${courseId}`;
  }
  const enrollment = await tx.enrollment.findFirst({ where: { classId, userId } });
  const held = new Set<string | undefined>(enrollment?.sectionIds);
  for (const name of earlier) held.delete(ours.get(name));
  for (const name of theirs) held.add(ours.get(name));
  const sections = await listSections(tx, classId);
  const placed = sections.flatMap((section) => (held.has(section.id) ? section.id : []));
  await tx.ltiMember.update({ where: { id }, data: { sections: theirs } });
  await tx.enrollment.updateMany({ where: { classId, userId }, data: { sectionIds: placed } });
  const named = (ids: string[] = []) => sectionNames(sections, ids) || null;
  return [
    { userId, field: "sections", before: named(enrollment?.sectionIds), after: named(placed) },
  ];
}

/**
 * Moves a learner when the platform's sections for them have changed. A section that a teacher put
 * them in stays, one that was renamed keeps its new name, and one that was deleted stays deleted.
 */
export async function followSections(
  course: LtiCourse,
  member: LtiMember,
  named: string[],
  now: Date,
): Promise<void> {
  const theirs = [...new Set(named)].sort();
  if (JSON.stringify(theirs) === JSON.stringify(member.sections)) return;
  const { classId } = course;
  const { userId } = member;
  const act = { actorId: null, action: "platform.sync", classId, at: now } as const;
  const change = (tx: Prisma.TransactionClient) => place(tx, course, member, theirs);
  const hasWork = await db().attempt.findFirst({
    where: { userId, assignmentItem: { assignment: { classId } } },
    select: { id: true },
  });
  // Changes to grades take turns, which a whole class at its first launch should not have to.
  if (hasWork) await changeGrades({ ...act, userIds: [userId] }, change);
  else await db().$transaction(async (tx) => recordAct(tx, act, await change(tx)));
}
