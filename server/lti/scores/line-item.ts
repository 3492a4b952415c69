import { z } from "zod";
import { db } from "../../database/client";
import type { LtiCourse, LtiPlatform, Prisma } from "../../database/generated/client";
import { originOf } from "../courses/activities";
import { optionalText, platformsId } from "../launch/person";
import { MEDIA, SCOPE } from "../names";
import { PlatformError, readReply } from "../platforms/call";
import { callService, readPages } from "../platforms/services";

export const WITH_PLACE = { assignment: true, course: { include: { platform: true } } } as const;

export type PlacedActivity = Prisma.LtiActivityGetPayload<{ include: typeof WITH_PLACE }>;

const lineItem = z.object({
  id: z.string(),
  label: optionalText,
  resourceId: platformsId.nullish().catch(null),
  resourceLinkId: platformsId.nullish().catch(null),
});

function listLineItems(platform: LtiPlatform, url: string) {
  const call = { scope: SCOPE.lineItems, url, type: MEDIA.lineItems };
  return readPages(platform, call, z.array(lineItem), "a list of gradebook columns");
}

/**
 * A platform tells of an activity only when it is opened, but learners can reach its assignment
 * from their class's list too. Its column shows that it is there, and where its scores go.
 */
export async function discoverActivities(
  platform: LtiPlatform,
  course: LtiCourse,
  now: Date,
): Promise<void> {
  if (!course.lineItemsUrl) return;
  const columns = await listLineItems(platform, course.lineItemsUrl);
  const assignments = await db().assignment.findMany({ where: { classId: course.classId } });
  const known = await db().ltiActivity.findMany({ where: { courseId: course.id } });
  const data = columns.flatMap(({ id: lineItemUrl, label, resourceId, resourceLinkId }) => {
    const assignment = assignments.find((each) => originOf(each) === resourceId);
    if (!assignment || !resourceLinkId || known.some((it) => it.lineItemUrl === lineItemUrl))
      return [];
    const title = label ?? assignment.title;
    return {
      courseId: course.id,
      assignmentId: assignment.id,
      resourceLinkId,
      lineItemUrl,
      title,
      checkAt: now,
    };
  });
  await db().ltiActivity.createMany({ data, skipDuplicates: true });
}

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
  const all = await listLineItems(platform, url);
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
