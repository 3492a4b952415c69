import type { z } from "zod";
import { normalLogin } from "../accounts/fields";
import { havingLogin } from "../accounts/registration";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { recordAct } from "../history/record";
import { conflict, invalid, missing } from "../http/errors";
import { ACCOUNT, vouchedFor } from "../rosters/matching";
import { CAN_TEACH, canTeach, requireTaughtClass } from "./access";
import { leaveLearners } from "./enrollment";
import type { assistantChange, newAssistant } from "./inputs";
import { ensureSections, listSections, requireSections, sectionNames } from "./sections";

export interface Assistant {
  id: string;
  name: string;
  login: string;
  /** The names of the sections that they are held to. Null is the whole class. */
  sections: string[] | null;
}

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
    const wasLearner = await leaveLearners(tx, member, act.at);
    const role = current ? "ASSISTANT" : wasLearner ? "LEARNER" : null;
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

/** In one class, or without `classId` in any. */
export async function isAssistant(userId: string, classId?: string): Promise<boolean> {
  return (await db().classAssistant.count({ where: { userId, classId } })) > 0;
}

export async function listAssistants(viewer: Viewer, classId: string): Promise<Assistant[]> {
  await requireTaughtClass(viewer, classId);
  const [sections, assistants] = await Promise.all([
    listSections(db(), classId),
    db().classAssistant.findMany({
      where: { classId },
      include: { user: true },
      orderBy: { user: { name: "asc" } },
    }),
  ]);
  return assistants.map(({ user: { id, name, email, username }, sectionIds }) => ({
    id,
    name,
    login: email ?? username ?? "",
    sections:
      sectionIds.length > 0
        ? sections.flatMap((section) => (sectionIds.includes(section.id) ? section.name : []))
        : null,
  }));
}

/**
 * Anyone can type an address into their profile. So a stranger's account is never found by one:
 * an assistant has a teacher's account, or is someone whom the teacher already sees in the class.
 * A learner could have taken the assistant's address first, so someone must vouch for the login.
 */
export async function addAssistant(
  viewer: Viewer,
  classId: string,
  { login: typed, sections, confirmed }: z.infer<typeof newAssistant>,
  now = new Date(),
): Promise<{ id: string }> {
  await requireTaughtClass(viewer, classId);
  const login = normalLogin(typed);
  const joined = { enrollments: { some: { classId, joinedAt: { not: null } } } };
  const person = await db().user.findFirst({
    where: { disabled: false, AND: [havingLogin(login), { OR: [CAN_TEACH, joined] }] },
    select: { ...ACCOUNT, role: true, teaches: { where: { classId } } },
  });
  if (!person) {
    throw invalid(
      "No teacher and nobody in this class has that email or username. Ask them to join with the class's code first.",
      "login",
    );
  }
  if (person.teaches.length > 0) throw conflict("They teach this class already.", "login");
  const { email, username } = vouchedFor(person);
  if (!confirmed && !canTeach(person) && login !== email && login !== username) {
    throw conflict(
      `${person.name} chose that login, and any learner could have. Ask your assistant whether they sign in with it, then confirm that they do.`,
      "confirmed",
    );
  }
  await requireSections(classId, sections);
  await setAssistant({ classId, actorId: viewer.id, at: now }, person.id, sections);
  return { id: person.id };
}

export async function changeAssistant(
  viewer: Viewer,
  classId: string,
  userId: string,
  { sections }: z.infer<typeof assistantChange>,
  now = new Date(),
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  if (!(await isAssistant(userId, classId))) throw missing("assistant in this class");
  await requireSections(classId, sections);
  await setAssistant({ classId, actorId: viewer.id, at: now }, userId, sections);
}

export async function removeAssistant(
  viewer: Viewer,
  classId: string,
  userId: string,
  now = new Date(),
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  await db().$transaction(async (tx) => {
    const { count } = await tx.classAssistant.deleteMany({ where: { classId, userId } });
    if (count === 0) return;
    await recordAct(tx, { actorId: viewer.id, action: "assistant.remove", classId, at: now }, [
      { userId, field: "role", before: "ASSISTANT", after: null },
    ]);
  });
}
