import { z } from "zod";
import { queryRows } from "../database/rows";
import { EnrollmentStatus } from "../database/generated/enums";
import { rosterIdentifiers } from "../rosters/identifiers";

export interface Person {
  id: string;
  name: string;
}

const learnerRow = z.object({
  id: z.string(),
  name: z.string(),
  status: z.enum(EnrollmentStatus),
  simulated: z.boolean(),
  sectionIds: z.array(z.string()),
  identifiers: rosterIdentifiers,
  email: z.string().nullable(),
  username: z.string().nullable(),
});

export type ClassLearner = z.infer<typeof learnerRow>;

/** Until someone accepts an invitation, a teacher knows only what their own roster said. */
const LEARNERS = `
  SELECT u.id, e.status, u.simulated, e.identifiers, e."sectionIds",
    CASE WHEN e."joinedAt" IS NOT NULL THEN u.name
      ELSE coalesce(e.identifiers->>'name', e.identifiers->>'email', e.identifiers->>'username', 'Invited learner')
    END AS name,
    CASE WHEN e."joinedAt" IS NOT NULL THEN coalesce(u.email, e."formerEmail") END AS email,
    CASE WHEN e."joinedAt" IS NOT NULL THEN coalesce(u.username, e."formerUsername") END AS username
  FROM "Enrollment" e JOIN "User" u ON u.id = e."userId"
  WHERE e."classId" = $1`;

const { compare } = new Intl.Collator("en", { numeric: true });

/** By name. Those who were removed keep their work, but count in no figure. */
export async function classLearners(classId: string): Promise<ClassLearner[]> {
  const rows = await queryRows(learnerRow, `${LEARNERS} AND e.status <> 'REMOVED'`, [classId]);
  return rows.sort((a, b) => compare(a.name, b.name) || compare(a.id, b.id));
}

export async function findLearner(classId: string, userId: string): Promise<ClassLearner | null> {
  const rows = await queryRows(learnerRow, `${LEARNERS} AND u.id = $2`, [classId, userId]);
  return rows[0] ?? null;
}

export function personOf({ id, name }: Person): Person {
  return { id, name };
}
