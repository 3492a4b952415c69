import { z } from "zod";
import { db } from "@/server/database/client";
import { queryRows } from "@/server/database/rows";
import type { Prisma, Role, User } from "@/server/database/generated/client";
import { recordAct, type Change } from "@/server/history/record";
import { conflict } from "@/server/http/errors";
import { log } from "@/server/operations/log";
import { END_SESSIONS } from "./credentials";

export async function hasAdministrator(): Promise<boolean> {
  return (await db().user.count({ where: { role: "ADMIN", disabled: false } })) > 0;
}

/** Locks the administrators, so that two of them cannot remove each other at the same moment. */
export async function refuseLastAdministrator(
  client: Prisma.TransactionClient,
  userId: string,
): Promise<void> {
  const administrators = await queryRows(
    z.object({ id: z.string() }),
    `SELECT id FROM "User" WHERE role = 'ADMIN' AND NOT disabled ORDER BY id FOR NO KEY UPDATE`,
    [],
    client,
  );
  if (administrators.length === 1 && administrators[0]?.id === userId) {
    throw conflict("This is the only administrator. Make someone else an administrator first.");
  }
}

/** For the administrator, and for each class that the person teaches. */
export async function recordAccess(
  client: Prisma.TransactionClient,
  actorId: string | null,
  change: Change & { userId: string },
  at = new Date(),
): Promise<void> {
  const taught = await client.classTeacher.findMany({ where: { userId: change.userId } });
  for (const { classId } of [{ classId: null }, ...taught])
    await recordAct(client, { actorId, action: "account.change", classId, at }, [change]);
}

/** Ends the sessions either way: a teacher may hold a link into a learner who is now promoted. */
export async function setRole(
  client: Prisma.TransactionClient,
  userId: string,
  role: Role,
  actorId: string | null,
): Promise<User> {
  if (role !== "ADMIN") await refuseLastAdministrator(client, userId);
  log.info({ userId, role }, "role changed");
  const { role: before } = await client.user.findUniqueOrThrow({ where: { id: userId } });
  await recordAccess(client, actorId, { userId, field: "role", before, after: role });
  return client.user.update({
    where: { id: userId },
    data: { role, createdById: null, ...END_SESSIONS },
  });
}
