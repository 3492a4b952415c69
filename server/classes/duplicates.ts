import { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import { queryRows } from "../database/rows";
import { missing } from "../http/errors";
import { rosterIdentifiers } from "../rosters/identifiers";
import { requireTaughtClass } from "./access";
import { lookalikes, type Likeness, type Traits } from "./likeness";

/** One of a class's rows, as a teacher needs it to tell whether it is a second one. */
export interface Candidate {
  id: string;
  name: string;
  login: string;
  studentId: string | null;
  onRoster: boolean;
  state: "in use" | "not signed in" | "invited" | "left" | "deleted";
  /** Answers to the class's assignments. */
  answers: number;
}

export interface Duplicate {
  /** The first is the better one to keep: the account that the learner uses. */
  pair: [Candidate, Candidate];
  same: Likeness;
}

const memberRow = z.object({
  id: z.string(),
  name: z.string().nullable(),
  logins: z.array(z.string().nullable()),
  roster: rosterIdentifiers,
  distinctFrom: z.array(z.string()).nullable(),
  state: z.enum(["in use", "not signed in", "invited", "left", "deleted"]),
  lastSeenAt: z.date(),
  /** A learning system opens it. */
  launched: z.boolean(),
});

type Member = z.infer<typeof memberRow> & Traits;

/** Of someone who has never joined, only what the roster said. */
const MEMBERS = `
  SELECT u.id, e.identifiers AS roster, e."distinctFrom", u."lastSeenAt",
    EXISTS (SELECT FROM "LtiMember" m JOIN "LtiCourse" c ON c.id = m."courseId"
      WHERE m."userId" = u.id AND c."classId" = $1 AND m.role IS NOT NULL) AS launched,
    CASE WHEN e."joinedAt" IS NOT NULL THEN u.name END AS name,
    CASE WHEN e."joinedAt" IS NULL THEN '{}'
      ELSE ARRAY[u.email, u.username, e."formerEmail", e."formerUsername"] END AS logins,
    CASE WHEN u."deletedAt" IS NOT NULL THEN 'deleted'
      WHEN e.status = 'REMOVED' THEN 'left'
      WHEN e.status = 'INVITED' THEN 'invited'
      WHEN u."passwordHash" IS NULL AND NOT u.simulated
        AND NOT EXISTS (SELECT FROM "ExternalIdentity" WHERE "userId" = u.id) THEN 'not signed in'
      ELSE 'in use' END AS state
  FROM "Enrollment" e JOIN "User" u ON u.id = e."userId"
  WHERE e."classId" = $1
    AND NOT EXISTS (SELECT FROM "ClassTeacher" WHERE "classId" = $1 AND "userId" = u.id)
    AND NOT EXISTS (SELECT FROM "ClassAssistant" WHERE "classId" = $1 AND "userId" = u.id)`;

const KEPT_FIRST: Candidate["state"][] = ["in use", "not signed in", "deleted", "invited", "left"];

function betterToKeep(a: Member, b: Member): number {
  return (
    KEPT_FIRST.indexOf(a.state) - KEPT_FIRST.indexOf(b.state) ||
    Number(b.launched) - Number(a.launched) ||
    b.lastSeenAt.getTime() - a.lastSeenAt.getTime() ||
    a.id.localeCompare(b.id)
  );
}

async function candidatesOf(classId: string, members: Member[]): Promise<Map<Member, Candidate>> {
  const counts = await db().attempt.groupBy({
    by: ["userId"],
    where: {
      userId: { in: members.map(({ id }) => id) },
      assignmentItem: { assignment: { classId } },
    },
    _count: true,
  });
  return new Map(
    members.map((member) => {
      const { id, name, logins, roster, state } = member;
      const login = logins.find(Boolean) ?? roster.email ?? roster.username ?? "";
      const candidate = {
        id,
        login,
        state,
        name: name ?? roster.name ?? login,
        studentId: roster.studentId ?? null,
        onRoster: Object.keys(roster).length > 0,
        answers: counts.find(({ userId }) => userId === id)?._count ?? 0,
      };
      return [member, candidate];
    }),
  );
}

/** Pairs of rows that are likely to be one person. The caller authorises. */
export async function findDuplicates(classId: string): Promise<Duplicate[]> {
  const rows = await queryRows(memberRow, MEMBERS, [classId]);
  const members = rows.map((row) => ({ ...row, own: { ...row, name: row.name ?? undefined } }));
  const like = lookalikes(members);
  const areDistinct = (a: Member, b: Member) =>
    a.distinctFrom?.includes(b.id) || b.distinctFrom?.includes(a.id);
  const pairs = members
    .filter(({ state }) => state !== "left" && state !== "invited")
    .flatMap((kept) =>
      [...like(kept)]
        .filter(([other]) => betterToKeep(kept, other) < 0 && !areDistinct(kept, other))
        .map(([other, same]) => ({ kept, other, same })),
    );
  if (pairs.length === 0) return [];
  const candidates = await candidatesOf(
    classId,
    pairs.flatMap(({ kept, other }) => [kept, other]),
  );
  return pairs
    .flatMap(({ kept, other, same }): Duplicate[] => {
      const [first, second] = [candidates.get(kept), candidates.get(other)];
      // Someone who left with no work has no row in any file, and nothing to bring back.
      if (!first || !second || (second.state === "left" && second.answers === 0)) return [];
      return [{ pair: [first, second], same }];
    })
    .sort((a, b) => a.pair[0].name.localeCompare(b.pair[0].name));
}

export async function listDuplicates(viewer: Viewer, classId: string): Promise<Duplicate[]> {
  await requireTaughtClass(viewer, classId);
  return findDuplicates(classId);
}

/** The teacher says that they are two people. */
export async function dismissDuplicate(
  viewer: Viewer,
  classId: string,
  [userId, otherId]: [string, string],
): Promise<void> {
  await requireTaughtClass(viewer, classId);
  const where = { classId, userId: { in: [userId, otherId] } };
  if ((await db().enrollment.count({ where })) < 2) throw missing("learner in this class");
  await db().enrollment.update({
    where: { classId_userId: { classId, userId } },
    data: { distinctFrom: { push: otherId } },
  });
}
