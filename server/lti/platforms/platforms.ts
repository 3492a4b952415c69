import { z } from "zod";
import { db } from "../../database/client";
import type { LtiPlatform } from "../../database/generated/client";
import { conflict, missing } from "../../http/errors";
import { log } from "../../operations/log";
import { retryScores } from "../scores/changes";
import { safeOrigin, safeOrigins } from "./addresses";
import { isHeld } from "./hold";

const required = (what: string) =>
  z.string(`Enter the ${what}.`).trim().min(1, `Enter the ${what}.`).max(1000);

const address = (what: string) =>
  required(what).refine(safeOrigin, `The ${what} must be a whole address that begins with https.`);

/** A list, or a text with one on each line. */
const list = z.preprocess(
  (given) => (typeof given === "string" ? given.split(/[\s,]+/).filter(Boolean) : given),
  z.array(z.string().max(1000)).max(500),
);

const platformSettings = z.object({
  name: required("name").max(120, "A name may have at most 120 characters."),
  authorizationUrl: address("authorization address"),
  tokenUrl: address("access token address"),
  keysUrl: address("public keys address"),
  audience: z
    .string()
    .trim()
    .max(1000)
    .transform((given) => given || null)
    .nullish(),
  sites: list
    .transform((sites) => sites.map((site) => (site.includes("://") ? site : `https://${site}`)))
    .refine((sites) => sites.every(safeOrigin), "Each site must be an address with https.")
    .transform(safeOrigins)
    .optional(),
  deploymentIds: list.optional(),
  anyDeployment: z.boolean().optional(),
});

/** People are known by the issuer and the client id, so neither can be changed afterwards. */
export const newPlatform = platformSettings.extend({
  issuer: required("issuer"),
  clientId: required("client id"),
});

export const platformChange = platformSettings
  .extend({ resume: z.literal(true, "resume can only be true.") })
  .partial();

export type ListedPlatform = LtiPlatform & { courses: number };

export async function listPlatforms(): Promise<ListedPlatform[]> {
  const platforms = await db().ltiPlatform.findMany({
    orderBy: { createdAt: "asc" },
    include: { _count: { select: { courses: true } } },
  });
  return platforms.map(({ _count, ...platform }) => ({ ...platform, courses: _count.courses }));
}

export async function addPlatform(input: z.infer<typeof newPlatform>): Promise<{ id: string }> {
  const [added] = await db().ltiPlatform.createManyAndReturn({
    data: input,
    skipDuplicates: true,
    select: { id: true },
  });
  if (!added) throw conflict("That issuer and client id are connected already.", "clientId");
  log.info({ platformId: added.id }, "learning system connected");
  return added;
}

/** The change may be what waiting scores and rosters lacked, so they are tried again. */
export async function changePlatform(
  id: string,
  { resume, ...change }: z.infer<typeof platformChange>,
  now: Date,
): Promise<void> {
  const [platform] = await db().ltiPlatform.updateManyAndReturn({
    where: { id },
    data: { ...change, outages: 0 },
  });
  if (!platform) throw missing("learning system");
  if (resume || !isHeld(platform))
    await db().ltiPlatform.updateMany({ where: { id, workerId: null }, data: { busyUntil: null } });
  await retryScores({ activity: { course: { platformId: id } } }, now);
  await db().ltiCourse.updateMany({
    where: { platformId: id, rosterProblem: { not: null } },
    data: { rosterDueAt: now },
  });
}

/** Classes, accounts and work stay. */
export async function removePlatform(id: string): Promise<void> {
  const { count } = await db().ltiPlatform.deleteMany({ where: { id } });
  if (count === 0) throw missing("learning system");
  log.info({ platformId: id }, "learning system disconnected");
}
