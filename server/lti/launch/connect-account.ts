import type { SessionClaim } from "../../accounts/cookies";
import { CAN_TEACH } from "../../classes/access";
import { db } from "../../database/client";
import type { Prisma } from "../../database/generated/client";
import { conflict, invalid } from "../../http/errors";
import { log } from "../../operations/log";
import { findLaunch, noSuchLaunch } from "./stored";
import { readTicket } from "./tickets";

/** A launch made it, and it has no other way in and no place as a learner. */
export async function isReplaceable(userId: string): Promise<boolean> {
  const found = await db().user.findFirst({
    where: {
      id: userId,
      role: "TEACHER",
      passwordHash: null,
      enrollments: { none: { status: "ACTIVE" } },
      attempts: { none: { assignmentItemId: { not: null } } },
    },
    select: { _count: { select: { identities: true } } },
  });
  return found?._count.identities === 1;
}

async function moveAccount(tx: Prisma.TransactionClient, from: string, to: string): Promise<void> {
  const asUser = { where: { userId: from }, data: { userId: to } };
  const asOwner = { where: { ownerId: from }, data: { ownerId: to } };
  const theirs = { where: { userId: from } };
  const moved = <Row>(rows: Row[]) => ({
    data: rows.map((row) => ({ ...row, userId: to })),
    skipDuplicates: true,
  });
  await tx.classTeacher.createMany(moved(await tx.classTeacher.findMany(theirs)));
  await tx.classAssistant.createMany(moved(await tx.classAssistant.findMany(theirs)));
  await tx.externalIdentity.updateMany(asUser);
  await tx.ltiMember.updateMany(asUser);
  await tx.ltiLaunch.updateMany(asUser);
  await tx.attempt.updateMany(asUser);
  await tx.exerciseReport.updateMany(asUser);
  await tx.personalToken.updateMany(asUser);
  await tx.historyChange.updateMany(asUser);
  await tx.historyEvent.updateMany({ where: { actorId: from }, data: { actorId: to } });
  await tx.liveRound.updateMany({ where: { hostId: from }, data: { hostId: to } });
  await tx.user.updateMany({ where: { createdById: from }, data: { createdById: to } });
  await tx.problemSet.updateMany(asOwner);
  await tx.exercise.updateMany(asOwner);
  await tx.exerciseDraft.updateMany(asOwner);
  await tx.sharedProgram.updateMany(asOwner);
  await tx.user.delete({ where: { id: from } });
}

/**
 * Lets launches open the account that a teacher had before, which takes over all that the launch's
 * own account has. The ticket proves that this browser is signed in to it.
 */
export async function connectAccount(
  viewer: { id: string },
  launchId: string,
  ticket: string,
  now: Date,
): Promise<SessionClaim> {
  const [launch, own] = [await findLaunch(launchId, now), await readTicket(ticket, "connect")];
  // Outside a frame, signing in to the other account has replaced the launch's session.
  if (!launch || (viewer.id !== launch.userId && viewer.id !== own?.id)) throw noSuchLaunch();
  if (!own) throw invalid("That took too long. Try again.");
  if (own.id === launch.userId) return own;
  if (!(await db().user.count({ where: { id: own.id, ...CAN_TEACH } })))
    throw invalid("That is not a teacher’s account.");
  if (!(await isReplaceable(launch.userId)))
    throw conflict("Your learning system opens an account that is in use, and cannot be replaced.");
  await db().$transaction((tx) => moveAccount(tx, launch.userId, own.id));
  log.info({ userId: own.id, replaced: launch.userId }, "account connected to a learning system");
  return own;
}
