import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Prisma, Section } from "../database/generated/client";
import { changeGrades, type Effects } from "../history/change-grades";
import { type Change, recordAct } from "../history/record";
import { conflict, invalid, missing } from "../http/errors";
import { lockClass, requireTaughtClass } from "./access";
import type { sectionPlacement } from "./inputs";

type Client = Prisma.TransactionClient;

/** The names of each learner's sections, by the learner's id. */
export type Placements = ReadonlyMap<string, readonly string[]>;

type How = z.infer<typeof sectionPlacement>["how"];

const byName = new Intl.Collator("en", { numeric: true }).compare;
const tidy = (name: string) => name.trim().replace(/\s+/g, " ").slice(0, 120).toWellFormed();
const keyOf = (name: string) => tidy(name).toLowerCase();

export async function listSections(client: Client, classId: string): Promise<Section[]> {
  const sections = await client.section.findMany({ where: { classId } });
  return sections.sort((a, b) => byName(a.name, b.name));
}

export function sectionNames(sections: readonly Section[], ids: readonly string[]): string {
  return sections.flatMap(({ id, name }) => (ids.includes(id) ? name : [])).join(", ");
}

/** Makes the sections that are new. Names that differ only in case or spacing are one section. */
export async function ensureSections(
  tx: Client,
  classId: string,
  names: readonly string[],
): Promise<{ sections: Section[]; idsOf: (names: readonly string[]) => string[] }> {
  const known = new Set((await listSections(tx, classId)).map(({ name }) => keyOf(name)));
  const fresh = names.filter((name) => {
    const isNew = keyOf(name) !== "" && !known.has(keyOf(name));
    known.add(keyOf(name));
    return isNew;
  });
  await tx.section.createMany({
    data: fresh.map((name) => ({ classId, name: tidy(name) })),
    skipDuplicates: true,
  });
  const sections = await listSections(tx, classId);
  const ids = new Map(sections.map(({ id, name }) => [keyOf(name), id]));
  const idsOf = (wanted: readonly string[]) => [
    ...new Set(wanted.flatMap((name) => ids.get(keyOf(name)) ?? [])),
  ];
  return { sections, idsOf };
}

/** Call it within `changeGrades`. People who are not enrolled are skipped. */
export async function writePlacements(
  tx: Client,
  classId: string,
  placements: Placements,
  how?: How,
): Promise<Change[]> {
  const { sections, idsOf } = await ensureSections(tx, classId, [...placements.values()].flat());
  const enrollments = await tx.enrollment.findMany({
    where: { classId, userId: { in: [...placements.keys()] } },
    select: { userId: true, sectionIds: true },
  });
  const changes: Change[] = [];
  const moves = new Map<string, { sectionIds: string[]; userIds: string[] }>();
  for (const { userId, sectionIds: current } of enrollments) {
    const named = idsOf(placements.get(userId) ?? []);
    const others = current.filter((id) => !named.includes(id));
    const sectionIds = { move: named, add: [...others, ...named], remove: others }[how ?? "move"];
    const [before, after] = [sectionNames(sections, current), sectionNames(sections, sectionIds)];
    if (before === after) continue;
    changes.push({ userId, field: "sections", before: before || null, after: after || null });
    const move = moves.get(sectionIds.join()) ?? { sectionIds, userIds: [] };
    move.userIds.push(userId);
    moves.set(sectionIds.join(), move);
  }
  for (const { sectionIds, userIds } of moves.values()) {
    const where = { classId, userId: { in: userIds } };
    await tx.enrollment.updateMany({ where, data: { sectionIds } });
  }
  return changes;
}

/**
 * Puts each learner in exactly the sections named, unless `how` says otherwise. A section has its
 * own deadlines, so this can change grades. The caller authorises.
 */
export function placeInSections(
  act: { classId: string; actorId: string | null; at: Date; preview?: boolean },
  placements: Placements,
  how?: How,
): Promise<Effects> {
  return changeGrades({ ...act, action: "section.place", userIds: [...placements.keys()] }, (tx) =>
    writePlacements(tx, act.classId, placements, how),
  );
}

export async function placeLearners(
  viewer: Viewer,
  classId: string,
  { userIds, sections, how, preview }: z.infer<typeof sectionPlacement>,
  now = new Date(),
): Promise<Effects> {
  await requireTaughtClass(viewer, classId);
  const known = await db().enrollment.count({ where: { classId, userId: { in: userIds } } });
  if (known < new Set(userIds).size) throw invalid("One of those learners is not in this class.");
  if (how === "remove") await requireSections(classId, sections);
  const placements = new Map(userIds.map((userId) => [userId, sections]));
  return placeInSections({ classId, actorId: viewer.id, at: now, preview }, placements, how);
}

/** The ids of sections that must exist, where a mistyped name would otherwise make an empty one. */
export async function requireSections(
  classId: string,
  names: readonly string[],
): Promise<string[]> {
  const sections = await listSections(db(), classId);
  return names.map((wanted) => {
    const found = sections.find(({ name }) => keyOf(name) === keyOf(wanted));
    if (!found) throw invalid(`This class has no section called “${wanted}”.`, "sections");
    return found.id;
  });
}

export async function requireSection(classId: string, id: string): Promise<Section> {
  const section = await db().section.findFirst({ where: { id, classId } });
  if (!section) throw missing("section");
  return section;
}

/** Its learners, assistants and deadlines stay. */
export async function renameSection(
  viewer: Viewer,
  classId: string,
  sectionId: string,
  name: string,
  now = new Date(),
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  const { name: before } = await requireSection(classId, sectionId);
  await db().$transaction(async (tx) => {
    await lockClass(tx, classId);
    const others = (await listSections(tx, classId)).filter(({ id }) => id !== sectionId);
    if (others.some((other) => keyOf(other.name) === keyOf(name)))
      throw conflict("Another section has that name. To join the two, move the learners.", "name");
    await tx.section.updateMany({ where: { id: sectionId }, data: { name: tidy(name) } });
    await recordAct(tx, { actorId: viewer.id, action: "section.rename", classId, at: now }, [
      { field: "sections", before, after: tidy(name) },
    ]);
  });
}

/** Its learners stay in the class, and go back to the class's deadlines. */
export async function deleteSection(
  viewer: Viewer,
  classId: string,
  sectionId: string,
  preview = false,
  now = new Date(),
): Promise<Effects> {
  await requireTaughtClass(viewer, classId);
  const { name } = await requireSection(classId, sectionId);
  const act = { actorId: viewer.id, action: "section.delete", classId, at: now, preview } as const;
  return changeGrades(act, async (tx) => {
    await tx.section.deleteMany({ where: { id: sectionId } });
    await tx.$executeRaw`
      UPDATE "Enrollment" SET "sectionIds" = array_remove("sectionIds", ${sectionId})
      WHERE "classId" = ${classId} AND ${sectionId} = ANY("sectionIds")`;
    return [{ field: "sections", before: name, after: null }];
  });
}
