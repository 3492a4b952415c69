import { randomUUID } from "node:crypto";
import { setRole } from "../../accounts/roles";
import { PLATFORM_ISSUER } from "../../accounts/profile";
import { db } from "../../database/client";
import type { LtiPlatform } from "../../database/generated/client";
import { execute } from "../../database/rows";
import type { Person } from "../launch/person";
import { Refusal } from "../launch/refusals";

/** Two schools on one hosted platform share its issuer, so the client id is part of ours. */
function issuerOf({ issuer, clientId }: LtiPlatform): string {
  return `${PLATFORM_ISSUER}${JSON.stringify([issuer, clientId])}`;
}

/** One statement, so that of a launch and a roster that race, only one makes the account. */
const CREATE = `
  WITH given AS (
    SELECT * FROM jsonb_to_recordset($2::jsonb) AS given(id text, subject text, name text)
  ), claimed AS (
    INSERT INTO "ExternalIdentity" (issuer, subject, "userId")
    SELECT $1, subject, id FROM given ORDER BY subject ON CONFLICT DO NOTHING RETURNING "userId"
  )
  INSERT INTO "User" (id, role, name)
  SELECT id, 'LEARNER', name FROM given JOIN claimed ON claimed."userId" = given.id`;

function nameOf({ subject, identifiers }: Person): string {
  return identifiers.name ?? identifiers.email ?? `Person ${subject.slice(-8).toWellFormed()}`;
}

async function knownAccounts(platform: LtiPlatform, people: Person[]) {
  const identities = await db().externalIdentity.findMany({
    where: { issuer: issuerOf(platform), subject: { in: people.map(({ subject }) => subject) } },
  });
  return new Map(identities.map(({ subject, userId }) => [subject, userId]));
}

/** Accounts that their owners deleted, and whose work stayed with a class. */
function deletedAccounts(platform: LtiPlatform, people: Person[]) {
  return db().ltiMember.findMany({
    where: {
      subject: { in: people.map(({ subject }) => subject) },
      course: { platformId: platform.id },
      user: { deletedAt: { not: null } },
    },
    select: { subject: true, userId: true },
  });
}

/**
 * The id of each person's account, by subject, made if need be. An address is never looked at or
 * given to the account. Someone who deleted theirs is left out until they come back themselves.
 */
export async function accountsFor(
  platform: LtiPlatform,
  people: Person[],
): Promise<Map<string, string>> {
  const known = await knownAccounts(platform, people);
  const unknown = people.filter(({ subject }) => !known.has(subject));
  if (unknown.length === 0) return known;
  const deleted = new Set((await deletedAccounts(platform, unknown)).map((row) => row.subject));
  const rows = unknown
    .filter(({ subject }) => !deleted.has(subject))
    .map((person) => ({ id: randomUUID(), subject: person.subject, name: nameOf(person) }));
  await execute(CREATE, [issuerOf(platform), JSON.stringify(rows)]);
  return knownAccounts(platform, people);
}

/** They get their work back, so that deleting an account is no way to fresh attempts. */
async function reopenAccount(platform: LtiPlatform, person: Person): Promise<string> {
  const [deleted] = await deletedAccounts(platform, [person]);
  if (!deleted) throw new Refusal("signed-out");
  const identity = { issuer: issuerOf(platform), subject: person.subject };
  await db().user.update({
    where: { id: deleted.userId },
    data: {
      deletedAt: null,
      disabled: false,
      identities: { createMany: { data: identity, skipDuplicates: true } },
    },
  });
  return deleted.userId;
}

export async function accountAtLaunch(platform: LtiPlatform, person: Person): Promise<string> {
  const id = (await accountsFor(platform, [person])).get(person.subject);
  if (id === undefined) return reopenAccount(platform, person);
  if (await db().user.count({ where: { id, disabled: true } })) throw new Refusal("disabled");
  return id;
}

/** Whoever teaches a course there is a teacher here. */
export async function letTeach(userIds: string[]): Promise<void> {
  if (userIds.length === 0) return;
  const learners = await db().user.findMany({ where: { id: { in: userIds }, role: "LEARNER" } });
  for (const { id } of learners) await db().$transaction((tx) => setRole(tx, id, "TEACHER", id));
}
