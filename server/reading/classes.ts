import type { Viewer } from "../accounts/viewer";
import { listAssignments } from "../assignments/assignments";
import { listAssistants } from "../classes/assistants";
import { listAssistedClasses, listTaughtClasses } from "../classes/classes";
import { listLearners } from "../classes/learners";
import { listTeachers } from "../classes/teachers";
import { requireClassView } from "../classes/view";
import { classLearners } from "../dashboards/learners";
import type { Class } from "../database/generated/client";

// This folder names each field that scripts are given, so a page's needs never change their JSON.

function describeClass({ id, name, timeZone, joinCode, joinOpen, createdAt, archivedAt }: Class) {
  return { id, name, timeZone, joinCode, joinOpen, createdAt, archivedAt };
}

export async function readClasses(viewer: Viewer): Promise<{ classes: object[] }> {
  const [taught, assisted] = await Promise.all([
    listTaughtClasses(viewer),
    listAssistedClasses(viewer),
  ]);
  const classes = [
    ...taught.map((one) => ({ ...one, role: "teacher" })),
    ...assisted.map((one) => ({ ...one, role: "assistant" })),
  ];
  return {
    classes: classes.map((one) => ({ ...describeClass(one), role: one.role })),
  };
}

/** What only the People page shows. */
async function peopleOf(viewer: Viewer, classId: string, inView: ReadonlySet<string> | null) {
  const [learners, teachers, assistants] = await Promise.all([
    listLearners(viewer, classId),
    listTeachers(viewer, classId),
    listAssistants(viewer, classId),
  ]);
  return {
    learners: learners
      .filter(({ id }) => inView?.has(id) ?? true)
      .map(({ id, name, sectionIds, login, studentId, standing, accommodation }) => ({
        id,
        name,
        sectionIds,
        login,
        studentId,
        standing,
        accommodation,
      })),
    teachers: teachers.map(({ id, name, email, username }) => ({
      id,
      name,
      login: email ?? username,
    })),
    assistants: assistants.map(({ id, name, login, sections }) => ({ id, name, login, sections })),
  };
}

export async function readClass(
  viewer: Viewer,
  classId: string,
  section: string | undefined,
  now: Date,
): Promise<object> {
  const view = await requireClassView(viewer, classId, section);
  const learners = (await classLearners(classId)).filter(view.covers);
  const inView = view.section && new Set(learners.map((learner) => learner.id));
  return {
    ...describeClass(view.course),
    role: view.teaches ? "teacher" : "assistant",
    sections: view.sections.map(({ id, name }) => ({ id, name })),
    assignments: (await listAssignments(viewer, classId, now, section)).map(
      ({ id, title, window, phase, exercises, points }) => ({
        id,
        title,
        ...window,
        phase,
        exercises,
        points,
      }),
    ),
    learners: learners.map(({ id, name, sectionIds }) => ({ id, name, sectionIds })),
    ...(view.teaches && (await peopleOf(viewer, classId, inView))),
  };
}
