import { disclosures } from "@/server/attempts/disclosures";
import { db } from "@/server/database/client";

const TITLE = { select: { title: true } };
const NAME = { select: { name: true } };

/** All that is stored of a person. Results and keys that an assignment still holds back are left out. */
export async function collectPersonalData(id: string, now: Date): Promise<object> {
  const { attempts, overrides, ...account } = await db().user.findUniqueOrThrow({
    where: { id },
    omit: { passwordHash: true, sessionVersion: true, createdById: true },
    include: {
      identities: true,
      ltiMembers: {
        include: {
          course: TITLE,
          scores: {
            select: { activity: TITLE, sentPoints: true, sentPossible: true, sentAt: true },
          },
        },
      },
      attempts: {
        orderBy: { createdAt: "asc" },
        include: { version: TITLE, regrade: true, walk: true },
      },
      reports: true,
      enrollments: { include: { class: NAME } },
      extensions: { include: { assignment: TITLE } },
      excusals: { include: { assignment: TITLE } },
      overrides: true,
      tokens: { select: { name: true, createdAt: true, lastUsedAt: true } },
      sharedPrograms: true,
      // A vote's group and text would tell whether it is right.
      liveParts: { select: { round: TITLE, votes: { select: { stage: true, castAt: true } } } },
      changes: {
        where: { field: { notIn: ["score", "override", "reason"] } },
        select: {
          field: true,
          before: true,
          after: true,
          event: { select: { action: true, at: true } },
        },
      },
      drafts: true,
      liveRounds: { select: { title: true, createdAt: true } },
      teaches: { include: { class: NAME } },
      assists: { include: { class: NAME } },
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
      if (shown === "verdict") return { ...attempt, detail: {}, diagnosis: [], walk: null };
      const { exerciseId, version, answer, answerText, confidence, createdAt } = attempt;
      return { exerciseId, version, answer, answerText, confidence, createdAt, withheld: true };
    }),
  };
}
