import { db } from "../database/client";
import { recordAct } from "../history/record";
import { ensureSections, sectionNames } from "./sections";

interface AssistantAct {
  classId: string;
  actorId: string | null;
  at: Date;
}

/**
 * Makes someone an assistant who is held to the sections named, or to none. They leave the class's
 * learners. A teacher of the class stays a teacher. The caller authorises.
 */
export async function setAssistant(
  act: AssistantAct,
  userId: string,
  names: readonly string[],
): Promise<void> {
  const member = { classId: act.classId, userId };
  await db().$transaction(async (tx) => {
    if ((await tx.classTeacher.count({ where: member })) > 0) return;
    const { sections, idsOf } = await ensureSections(tx, act.classId, names);
    const sectionIds = idsOf(names);
    const where = { classId_userId: member };
    const current = await tx.classAssistant.findUnique({ where });
    await tx.classAssistant.upsert({
      where,
      create: { ...member, sectionIds },
      update: { sectionIds },
    });
    const left = await tx.enrollment.updateMany({
      where: { ...member, status: { not: "REMOVED" } },
      data: { status: "REMOVED", leftAt: act.at },
    });
    const role = current ? "ASSISTANT" : left.count > 0 ? "LEARNER" : null;
    const heldTo = (ids: string[]) => (ids.length > 0 ? sectionNames(sections, ids) : null);
    await recordAct(tx, { ...act, action: "assistant.set" }, [
      { userId, field: "role", before: role, after: "ASSISTANT" },
      {
        userId,
        field: "sections",
        before: heldTo(current?.sectionIds ?? []),
        after: heldTo(sectionIds),
      },
    ]);
  });
}

/** The caller authorises. */
export async function unsetAssistant(act: AssistantAct, userId: string): Promise<void> {
  await db().$transaction(async (tx) => {
    const { count } = await tx.classAssistant.deleteMany({
      where: { classId: act.classId, userId },
    });
    if (count === 0) return;
    await recordAct(tx, { ...act, action: "assistant.remove" }, [
      { userId, field: "role", before: "ASSISTANT", after: null },
    ]);
  });
}
