import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { usableBy } from "../bank/access";
import { db } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { invalid, missing } from "../http/errors";
import type { newSet, setChange } from "./inputs";
import { readyMadeSets } from "./ready-made";

/** An exercise in a set, as its newest version has it. */
export interface SetItem {
  exerciseId: string;
  versionId: string;
  title: string;
  topic: string | null;
  kind: string;
  level: number;
  points: number;
}

export interface ProblemSet {
  id: string;
  title: string;
  readyMade: boolean;
  items: SetItem[];
}

async function storedSets(where: Prisma.ProblemSetWhereInput): Promise<ProblemSet[]> {
  const sets = await db().problemSet.findMany({
    where,
    orderBy: { updatedAt: "desc" },
    include: { items: { orderBy: { position: "asc" }, include: { exercise: true } } },
  });
  const versions = await db().exerciseVersion.findMany({
    where: {
      id: { in: sets.flatMap((set) => set.items.map((item) => item.exercise.currentVersionId)) },
    },
    select: { id: true, exerciseId: true, title: true, topic: true, kind: true, level: true },
  });
  const newest = new Map(
    versions.map(({ id, ...version }) => [version.exerciseId, { ...version, versionId: id }]),
  );
  return sets.map(({ id, title, items }) => ({
    id,
    title,
    readyMade: false,
    items: items.flatMap(({ exerciseId, points }) => {
      const version = newest.get(exerciseId);
      return version ? { ...version, points } : [];
    }),
  }));
}

/** The teacher's own, last changed first, and then the ready-made ones. */
export async function listSets(viewer: Viewer): Promise<ProblemSet[]> {
  return [...(await storedSets({ ownerId: viewer.id })), ...(await readyMadeSets())];
}

export async function requireSet(viewer: Viewer, setId: string): Promise<ProblemSet> {
  const [own] = await storedSets({ id: setId, ownerId: viewer.id });
  const set = own ?? (await readyMadeSets()).find(({ id }) => id === setId);
  if (!set) throw missing("problem set");
  return set;
}

async function itemRows(
  viewer: Viewer,
  items: Pick<SetItem, "exerciseId" | "points">[],
  setId = "",
): Promise<Prisma.ProblemSetItemCreateManySetInput[]> {
  // What is in the set may stay, even if the class through which a colleague shared it has gone.
  const allowed = [
    usableBy(viewer),
    { setItems: { some: { setId, set: { ownerId: viewer.id } } } },
  ];
  const usable = await db().exercise.count({
    where: { id: { in: items.map((item) => item.exerciseId) }, OR: allowed },
  });
  if (usable < items.length) throw invalid("One of those exercises does not exist.", "items");
  return items.map(({ exerciseId, points }, position) => ({ exerciseId, points, position }));
}

export async function createSet(
  viewer: Viewer,
  input: z.infer<typeof newSet>,
): Promise<{ id: string }> {
  const source = input.from === undefined ? undefined : await requireSet(viewer, input.from);
  const items = await itemRows(viewer, input.items ?? source?.items ?? [], source?.id);
  const title =
    input.title ??
    (source ? `${source.title.slice(0, 113).toWellFormed()} (copy)` : "Untitled set");
  return db().problemSet.create({
    data: { ownerId: viewer.id, title, items: { createMany: { data: items } } },
    select: { id: true },
  });
}

export async function changeSet(
  viewer: Viewer,
  setId: string,
  { title, items }: z.infer<typeof setChange>,
): Promise<void> {
  const rows = items && (await itemRows(viewer, items, setId));
  await db().$transaction(async (tx) => {
    const { count } = await tx.problemSet.updateMany({
      where: { id: setId, ownerId: viewer.id },
      data: { title, updatedAt: new Date() },
    });
    if (count === 0) throw missing("problem set");
    if (!rows) return;
    await tx.problemSetItem.deleteMany({ where: { setId } });
    await tx.problemSetItem.createMany({ data: rows.map((row) => ({ ...row, setId })) });
  });
}

export async function deleteSet(viewer: Viewer, setId: string): Promise<void> {
  const { count } = await db().problemSet.deleteMany({ where: { id: setId, ownerId: viewer.id } });
  if (count === 0) throw missing("problem set");
}
