import { z } from "zod";
import type { Viewer } from "../../accounts/viewer";
import { requireRunningClass, taughtBy } from "../../classes/access";
import { createClass } from "../../classes/classes";
import { duplicateClass } from "../../classes/copy";
import { classCopy, newClass } from "../../classes/inputs";
import { db } from "../../database/client";
import type { Class } from "../../database/generated/client";
import { conflict, missing, notAllowed } from "../../http/errors";
import { enterCourse, findCourse } from "../launch/enter";
import { requireLaunch } from "../launch/stored";
import type { Launch } from "../launch/verify";
import { fromOrigin } from "./activities";

export const classChoice = z.discriminatedUnion(
  "use",
  [
    newClass.extend({ use: z.literal("new") }),
    classCopy.extend({ use: z.literal("copy") }),
    z.object({ use: z.literal("existing"), classId: z.string("Choose a class.") }),
  ],
  "Choose a new class, a copy or a class that you have.",
);

export interface ClassOptions {
  /** The class of the course that this one was copied from. */
  earlier: { name: string; canCopy: boolean } | null;
  /** The viewer's classes that have no course, likely ones first. */
  classes: { id: string; name: string; hasActivity: boolean }[];
}

/**
 * A teacher can type anything into an activity, so a launch proves no right to the earlier class.
 * Another teacher's class is copied only if its exercises are those that every teacher can read.
 */
async function earlierClass(viewer: Viewer, { platform, message }: Launch) {
  const { origin, earlierCourses } = message;
  const courses = await db().ltiCourse.findMany({
    where: {
      platformId: platform.id,
      OR: [
        { contextId: { in: earlierCourses }, class: { assignments: { some: {} } } },
        ...(origin ? [{ class: { assignments: { some: fromOrigin(origin) } } }] : []),
      ],
    },
    include: { class: { include: { teachers: { where: { userId: viewer.id } } } } },
    orderBy: { class: { createdAt: "desc" } },
  });
  const named = earlierCourses.flatMap((id) => courses.filter(({ contextId }) => contextId === id));
  const found = (named[0] ?? courses.find((it) => it.class.teachers.length > 0) ?? courses[0])
    ?.class;
  if (!found) return null;
  const ownExercises = await db().assignmentItem.count({
    where: { assignment: { classId: found.id }, dropped: false, exercise: { builtIn: false } },
  });
  return { ...found, canCopy: found.teachers.length > 0 || ownExercises === 0 };
}

export async function classOptions(viewer: Viewer, launch: Launch): Promise<ClassOptions> {
  const earlier = await earlierClass(viewer, launch);
  const classes = await db().class.findMany({
    where: { ...taughtBy(viewer), archivedAt: null, ltiCourse: null },
    include: { assignments: { where: fromOrigin(launch.message.origin ?? "") } },
    orderBy: { createdAt: "desc" },
  });
  return {
    earlier: earlier && { name: earlier.name, canCopy: earlier.canCopy },
    classes: classes
      .map(({ id, name, assignments }) => ({ id, name, hasActivity: assignments.length > 0 }))
      .sort((a, b) => Number(b.hasActivity) - Number(a.hasActivity)),
  };
}

async function chosenClass(
  viewer: Viewer,
  launch: Launch,
  choice: z.infer<typeof classChoice>,
): Promise<Class> {
  if (choice.use === "existing") return requireRunningClass(viewer, choice.classId);
  if (choice.use === "new")
    return createClass(viewer, { name: choice.name, timeZone: choice.timeZone });
  const earlier = await earlierClass(viewer, launch);
  if (!earlier?.canCopy) throw missing("class to copy");
  return duplicateClass(earlier, choice, [viewer.id]);
}

/** Gives the launch's course its class. */
export async function linkCourse(
  viewer: Viewer,
  launchId: string,
  choice: z.infer<typeof classChoice>,
  now: Date,
): Promise<{ classId: string }> {
  const launch = await requireLaunch(viewer, launchId, now);
  const { platform, message } = launch;
  if (message.role !== "TEACHER") throw notAllowed();
  const taken = () => conflict("This course has a class already. Open the activity again.");
  if (await findCourse(launch)) throw taken();
  const { id: classId } = await chosenClass(viewer, launch, choice);
  const [course] = await db().ltiCourse.createManyAndReturn({
    data: {
      platformId: platform.id,
      contextId: message.course.id,
      classId,
      title: message.course.title,
    },
    skipDuplicates: true,
  });
  if (choice.use === "existing") {
    if (!course) throw conflict("That class belongs to another course.", "classId");
  } else if (course) {
    // Its people come from the course, and one who joined by the code would have no grade there.
    await db().class.update({ where: { id: classId }, data: { joinOpen: false } });
  } else {
    await db().class.delete({ where: { id: classId } });
    throw taken();
  }
  await enterCourse(launch, course, viewer.id, now);
  return { classId };
}
