import { disclosures } from "@/server/attempts/disclosures";
import { db } from "@/server/database/client";
import { log } from "@/server/operations/log";
import { refuseLastAdministrator } from "./roles";

const TITLE = { select: { title: true } };
const NAME = { select: { name: true } };

/** All that is stored of a person. Results and keys that an assignment still holds back are left out. */
export async function collectPersonalData(id: string, now: Date): Promise<object> {
  const { attempts, overrides, ...account } = await db().user.findUniqueOrThrow({
    where: { id },
    omit: { passwordHash: true, sessionVersion: true, createdById: true },
    include: {
      identities: true,
      attempts: { orderBy: { createdAt: "asc" }, include: { version: TITLE, regrade: true } },
      reports: true,
      enrollments: { include: { class: NAME } },
      extensions: { include: { assignment: TITLE } },
      overrides: true,
      sharedPrograms: true,
      drafts: true,
      teaches: { include: { class: NAME } },
      problemSets: { include: { items: true } },
      exercises: { include: { versions: { select: { markdown: true, createdAt: true } } } },
    },
  });
  const { shownOf, withheldItems } = await disclosures(account, attempts, now);
  return {
    format: "namesake-personal-data",
    version: 1,
    downloadedAt: now,
    ...account,
    overrides: overrides.filter(({ itemId }) => !withheldItems.has(itemId)),
    attempts: attempts.map((attempt) => {
      const shown = shownOf(attempt);
      if (shown === "everything") return attempt;
      if (shown === "verdict") return { ...attempt, detail: {}, diagnosis: [] };
      const { exerciseId, version, answer, answerText, confidence, createdAt } = attempt;
      return { exerciseId, version, answer, answerText, confidence, createdAt, withheld: true };
    }),
  };
}

/** Other people's work outlives a teacher: classes and exercises that hold any are archived. */
export async function deleteAccount(id: string, now: Date): Promise<void> {
  await db().$transaction(async (client) => {
    await refuseLastAdministrator(client, id);
    await client.attempt.deleteMany({ where: { userId: id } });

    const taughtAlone = { teachers: { some: { userId: id }, every: { userId: id } } };
    const unanswered = { assignments: { none: { items: { some: { attempts: { some: {} } } } } } };
    await client.class.deleteMany({ where: { ...taughtAlone, ...unanswered } });
    await client.class.updateMany({
      where: { ...taughtAlone, archivedAt: null },
      data: { archivedAt: now, joinOpen: false },
    });

    await client.exercise.deleteMany({
      where: { ownerId: id, attempts: { none: {} }, assignmentItems: { none: {} } },
    });
    await client.exercise.updateMany({
      where: { ownerId: id, archivedAt: null },
      data: { archivedAt: now },
    });
    await client.user.deleteMany({ where: { id } });
  });
  log.info({ userId: id }, "account deleted");
}
