import type { Viewer } from "../../accounts/viewer";
import { teachesClass } from "../../classes/access";
import { db } from "../../database/client";
import type { Assignment, Class } from "../../database/generated/client";
import { isReplaceable } from "../launch/connect-account";
import { findCourse } from "../launch/enter";
import { requireLaunch } from "../launch/stored";
import { tallyScores, type Tally } from "../scores/report";
import { findActivity } from "./activities";
import { classOptions, type ClassOptions } from "./linking";

type Step =
  | { step: "class"; options: ClassOptions }
  | { step: "assignment"; class: Class; isNew: boolean }
  | { step: "wait" }
  | { step: "done"; class: Class; assignment: Assignment; activityId: string; tally: Tally | null };

export type NextStep = Step & { courseTitle: string; canConnect: boolean };

/** What a teacher or an assistant who has launched is to do or see. */
export async function nextStep(viewer: Viewer, launchId: string, now: Date): Promise<NextStep> {
  const launch = await requireLaunch(viewer, launchId, now);
  const { message } = launch;
  const common = { courseTitle: message.course.title, canConnect: await isReplaceable(viewer.id) };
  const course = await findCourse(launch);
  if (!course) return { ...common, step: "class", options: await classOptions(viewer, launch) };
  const linked = await db().class.findUniqueOrThrow({ where: { id: course.classId } });
  const teaches = await teachesClass(viewer, linked.id);
  const activity = await findActivity(course, message);
  if (!activity) {
    if (!teaches) return { ...common, step: "wait" };
    return { ...common, step: "assignment", class: linked, isNew: message.picking !== undefined };
  }
  return {
    ...common,
    class: linked,
    activityId: activity.id,
    step: "done",
    assignment: await db().assignment.findUniqueOrThrow({ where: { id: activity.assignmentId } }),
    tally: teaches ? await tallyScores(activity.id) : null,
  };
}
