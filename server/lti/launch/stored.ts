import { db } from "../../database/client";
import { HttpError } from "../../http/errors";
import { launchMessage } from "./message";
import type { Launch } from "./verify";

/** A teacher's or an assistant's launch of the last few hours. The caller checks whose it is. */
export async function findLaunch(
  id: string,
  now: Date,
): Promise<(Launch & { userId: string }) | null> {
  const found = await db().ltiLaunch.findFirst({
    where: { id, expiresAt: { gt: now } },
    include: { platform: true },
  });
  if (!found?.userId) return null;
  const { platform, userId, message } = found;
  return { id, platform, userId, message: launchMessage.parse(message) };
}

export function noSuchLaunch(): HttpError {
  const message = "This page has expired. Go back to your course and open the activity again.";
  return new HttpError(404, message);
}

export async function requireLaunch(
  viewer: { id: string },
  id: string,
  now: Date,
): Promise<Launch> {
  const launch = await findLaunch(id, now);
  if (launch?.userId !== viewer.id) throw noSuchLaunch();
  return launch;
}
