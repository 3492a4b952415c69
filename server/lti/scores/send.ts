import { db } from "../../database/client";
import type { LtiScore, Prisma } from "../../database/generated/client";
import { MEDIA, SCOPE } from "../names";
import { PlatformError } from "../platforms/call";
import { callService } from "../platforms/services";
import { retryAfter } from "./failures";
import { lineItemOf, WITH_PLACE } from "./line-item";

const WITH_ADDRESS = { member: true, activity: { include: WITH_PLACE } } as const;

type QueuedScore = Prisma.LtiScoreGetPayload<{ include: typeof WITH_ADDRESS }>;

/** An activity that is due for a check may hold a score that has since been withheld. */
export function dueScores(platformId: string | undefined, now: Date): Prisma.LtiScoreWhereInput {
  return {
    sendAt: { lte: now },
    activity: { sending: true, checkAt: { gt: now }, course: { platformId } },
  };
}

export function findNextScore(platformId: string, now: Date): Promise<QueuedScore | null> {
  return db().ltiScore.findFirst({
    where: dueScores(platformId, now),
    orderBy: { sendAt: "asc" },
    include: WITH_ADDRESS,
  });
}

function bodyOf(score: LtiScore, userId: string, product: string | null, now: Date): object {
  const { points, possible, submittedAt, reason } = score;
  const common = {
    userId,
    timestamp: now.toISOString(),
    // Otherwise Canvas counts each score as an attempt, made when it arrived.
    ...(product === "canvas" && {
      "https://canvas.instructure.com/lti/submission": { new_submission: false },
      ...(submittedAt && { submission: { submittedAt: submittedAt.toISOString() } }),
    }),
    scoreMaximum: possible > 0 ? possible : 1,
  };
  if (points !== null)
    return {
      ...common,
      scoreGiven: points,
      activityProgress: "Completed",
      gradingProgress: "FullyGraded",
    };
  // This empties the cell.
  const comment = reason === "excused" ? "Excused" : undefined;
  return { ...common, comment, activityProgress: "Initialized", gradingProgress: "Pending" };
}

/** The address of Moodle's columns ends in a query. */
function scoresAddress(lineItemUrl: string): string {
  return lineItemUrl.replace(/\/?(\?|$)/, "/scores$1");
}

/**
 * Sends one score and records what came of it. The row stays due until then, so a process that is
 * killed on the way sends it again. Resolves to the failure, if there was one.
 */
export async function sendScore(score: QueuedScore, now: Date): Promise<PlatformError | null> {
  const { activity, member, activityId, memberId, points, possible } = score;
  const { platform } = activity.course;
  const tries = score.tries + 1;
  const update = (data: Prisma.LtiScoreUpdateManyMutationInput) =>
    db().ltiScore.updateMany({ where: { activityId, memberId, points, possible }, data });
  await update({ triedAt: now });
  try {
    await callService(platform, {
      scope: SCOPE.score,
      url: scoresAddress(await lineItemOf(activity, possible)),
      type: MEDIA.score,
      body: bodyOf(score, member.subject, platform.product, now),
    });
  } catch (error) {
    if (!(error instanceof PlatformError)) throw error;
    const { problem, waitMs } = retryAfter(error, tries);
    await update({ tries, problem, sendAt: waitMs === null ? null : new Date(+now + waitMs) });
    return error;
  }
  const sent = { sentPoints: points, sentPossible: possible, sentAt: now };
  await update({ ...sent, sendAt: null, tries: 0, problem: null });
  return null;
}
