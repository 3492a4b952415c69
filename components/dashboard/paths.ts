interface ClassPaths {
  home: string;
  misconceptions: string;
  exercises: string;
  learner: (userId: string) => string;
  exercise: (exerciseId: string) => string;
  assignment: (assignmentId: string) => string;
  misconception: (id: string) => string;
  project: (id: string) => string;
  api: string;
}

export function classPaths(classId: string): ClassPaths {
  const home = `/teach/classes/${classId}`;
  return {
    home,
    misconceptions: `${home}/misconceptions`,
    exercises: `${home}/exercises`,
    learner: (userId) => `${home}/learners/${userId}`,
    exercise: (exerciseId) => `${home}/exercises/${exerciseId}`,
    assignment: (assignmentId) => `${home}/assignments/${assignmentId}`,
    misconception: (id) => `${home}/misconceptions/${id}`,
    project: (id) => `/teach/project/${id}?class=${classId}`,
    api: `/api/classes/${classId}`,
  };
}

/** Holds the section last chosen on a class's dashboards. It only narrows what the viewer may read. */
export const SECTION_COOKIE = "namesake.section";
