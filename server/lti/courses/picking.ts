import { newSecret } from "../../accounts/random-secrets";
import type { Viewer } from "../../accounts/viewer";
import { requireTaughtAssignment } from "../../classes/access";
import { gradedAssignments, possibleOf } from "../../dashboards/scores";
import { db } from "../../database/client";
import { conflict, missing } from "../../http/errors";
import { signForPlatform } from "../keys";
import { findCourse } from "../launch/enter";
import { requireLaunch } from "../launch/stored";
import { CLAIM, VERSION } from "../names";
import { originsOf, safeOrigin } from "../platforms/addresses";
import { CUSTOM_PARAMETERS, toolAddresses } from "../tool";
import { noteActivity, originOf } from "./activities";

/** By then the teacher has most likely saved the activity, and a sync finds its column. */
const SAVED_MS = 5 * 60_000;

/** The form that the teacher's browser takes back to the platform. */
export interface Picked {
  returnUrl: string;
  jwt: string;
}

/** Makes an activity open an assignment. For a new activity, that is for the platform to store. */
export async function pickAssignment(
  viewer: Viewer,
  launchId: string,
  assignmentId: string,
  site: string,
  now: Date,
): Promise<{ picked: Picked | null }> {
  const launch = await requireLaunch(viewer, launchId, now);
  const { platform, message } = launch;
  const course = await findCourse(launch);
  if (!course) throw conflict("Choose a class for this course first.");
  await requireTaughtAssignment(viewer, assignmentId, course.classId);
  if (!message.picking) {
    await noteActivity(course, message, now, assignmentId);
    return { picked: null };
  }
  const { returnUrl, data } = message.picking;
  const origin = safeOrigin(returnUrl);
  if (!origin || !originsOf(platform).includes(origin)) {
    throw conflict(
      `${origin ?? "The way back"} is not among this learning system’s sites. Namesake’s administrator can add it.`,
    );
  }
  const [assignment] = await gradedAssignments({ id: assignmentId });
  if (!assignment) throw missing("assignment");
  const { title } = assignment;
  const item = {
    type: "ltiResourceLink",
    title,
    url: toolAddresses(site).launch,
    // With the variables, a tool that was registered by hand needs none typed in.
    custom: { ...CUSTOM_PARAMETERS, assignment: originOf(assignment) },
    lineItem: {
      label: title,
      scoreMaximum: possibleOf(assignment) || 1,
      resourceId: originOf(assignment),
    },
  };
  const jwt = await signForPlatform({
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: newSecret(),
    [CLAIM.messageType]: "LtiDeepLinkingResponse",
    [CLAIM.version]: VERSION,
    [CLAIM.deployment]: message.deploymentId,
    [CLAIM.pickingData]: data,
    [CLAIM.picked]: [item],
  });
  const soon = new Date(+now + SAVED_MS);
  await db().ltiCourse.updateMany({
    where: { id: course.id, rosterDueAt: { gt: soon } },
    data: { rosterDueAt: soon },
  });
  return { picked: { returnUrl, jwt } };
}
