import { z } from "zod";
import { db } from "../../database/client";
import type { Prisma } from "../../database/generated/client";
import { originOf } from "../courses/activities";
import { platformsId } from "../launch/person";
import { MEDIA, SCOPE } from "../names";
import { PlatformError, readReply } from "../platforms/call";
import { callService, readPages } from "../platforms/services";

export const WITH_PLACE = { assignment: true, course: { include: { platform: true } } } as const;

export type PlacedActivity = Prisma.LtiActivityGetPayload<{ include: typeof WITH_PLACE }>;

const lineItem = z.object({
  id: z.string(),
  resourceId: platformsId.nullish().catch(null),
  resourceLinkId: platformsId.nullish().catch(null),
});

/** Finds the activity's column in the gradebook, or makes one, if its launch named none. */
export async function lineItemOf(activity: PlacedActivity, possible: number): Promise<string> {
  if (activity.lineItemUrl) return activity.lineItemUrl;
  const { assignment, resourceLinkId, course } = activity;
  const { platform, lineItemsUrl: url } = course;
  if (!url) {
    const message = "This activity takes no grades. Allow them in its settings, then open it once.";
    throw new PlatformError(message, "refusal");
  }
  const call = { scope: SCOPE.lineItems, url };
  const resourceId = originOf(assignment);
  const all = await readPages(
    platform,
    { ...call, type: MEDIA.lineItems },
    z.array(lineItem),
    "a list of gradebook columns",
  );
  const body = { label: assignment.title, scoreMaximum: possible, resourceId, resourceLinkId };
  const { id } =
    all.find((item) => item.resourceLinkId === resourceLinkId) ??
    all.find((item) => item.resourceId === resourceId) ??
    readReply(
      lineItem,
      await callService(platform, { ...call, type: MEDIA.lineItem, body }),
      "a gradebook column",
    );
  await db().ltiActivity.updateMany({
    where: { id: activity.id, lineItemUrl: null },
    data: { lineItemUrl: id },
  });
  return id;
}
