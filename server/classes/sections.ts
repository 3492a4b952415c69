import type { Prisma, Section } from "../database/generated/client";
import { changeGrades, type Effects } from "../history/change-grades";
import type { Change } from "../history/record";

type Client = Prisma.TransactionClient;

/** The names of each learner's sections, by the learner's id. */
export type Placements = ReadonlyMap<string, readonly string[]>;

const byName = new Intl.Collator("en", { numeric: true }).compare;
const tidy = (name: string) => name.trim().replace(/\s+/g, " ").slice(0, 120);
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
  const idsOf = (wanted: readonly string[]) =>
    sections.flatMap(({ id, name }) => (wanted.map(keyOf).includes(keyOf(name)) ? id : []));
  return { sections, idsOf };
}

/** For a caller that is inside `changeGrades` already. People who are not enrolled are skipped. */
export async function writePlacements(
  tx: Client,
  classId: string,
  placements: Placements,
): Promise<Change[]> {
  const { sections, idsOf } = await ensureSections(tx, classId, [...placements.values()].flat());
  const enrollments = await tx.enrollment.findMany({
    where: { classId, userId: { in: [...placements.keys()] } },
    select: { userId: true, sectionIds: true },
  });
  const changes: Change[] = [];
  const moves = new Map<string, { sectionIds: string[]; userIds: string[] }>();
  for (const { userId, sectionIds: current } of enrollments) {
    const sectionIds = idsOf(placements.get(userId) ?? []);
    const [before, after] = [sectionNames(sections, current), sectionNames(sections, sectionIds)];
    if (before === after) continue;
    changes.push({ userId, field: "sections", before: before || null, after: after || null });
    const move = moves.get(after) ?? { sectionIds, userIds: [] };
    move.userIds.push(userId);
    moves.set(after, move);
  }
  for (const { sectionIds, userIds } of moves.values()) {
    const where = { classId, userId: { in: userIds } };
    await tx.enrollment.updateMany({ where, data: { sectionIds } });
  }
  return changes;
}

/**
 * Puts each learner in exactly the sections named. A section has its own deadlines, so this can
 * change grades. The caller authorises.
 */
export function placeInSections(
  act: { classId: string; actorId: string | null; at: Date; preview?: boolean },
  placements: Placements,
): Promise<Effects> {
  return changeGrades({ ...act, action: "section.place", userIds: [...placements.keys()] }, (tx) =>
    writePlacements(tx, act.classId, placements),
  );
}
