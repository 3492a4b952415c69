import type { Viewer } from "../../accounts/viewer";
import { findDuplicates, type Duplicate } from "../../classes/duplicates";
import { requireClassView } from "../../classes/view";
import { sumOf, type Total } from "../../standing/grade";
import { classLearners, personOf, type Person } from "../learners";
import { named, pageOf, type ListQuery, type Paged } from "../paging";
import { openedAssignments, possibleOf, scoresOf } from "../scores";
import { identitiesOf } from "./identity";
import { KEY_HEADINGS, matchable, moodleKey, type GradebookName } from "./layouts";

interface GradeRow extends Person, Pick<Total, "points" | "possibleSoFar"> {
  marks: { points: number | null; late: boolean; excused: boolean }[];
}

export interface Gradebook {
  learners: number;
  assignments: { id: string; title: string; possible: number }[];
  grid: Paged<GradeRow>;
  /** The names of those whom a learning system could not match. */
  leftOut: Record<GradebookName, string[]>;
  /** The heading to choose in Moodle's import. */
  moodleMatchesOn: string;
  /** Each would have two rows in a file. */
  duplicates: Duplicate[];
}

export async function gradebook(
  viewer: Viewer,
  classId: string,
  { q, page, section }: ListQuery,
  now: Date,
): Promise<Gradebook> {
  const { covers, teaches } = await requireClassView(viewer, classId, section);
  const [assignments, enrolled] = await Promise.all([
    openedAssignments(classId, now),
    classLearners(classId),
  ]);
  const learners = identitiesOf(enrolled).filter(covers);
  const shown = pageOf(named(learners, q), page);
  const rows = (await scoresOf(assignments, shown.rows, now)).map((learner) => ({
    ...personOf(learner),
    ...sumOf(learner.marks),
    marks: learner.marks.map(({ points, excused, items }) => ({
      points,
      excused,
      late: items.some(({ late }) => late),
    })),
  }));
  const leftOutOf = (gradebookName: GradebookName) => {
    const kept = new Set(matchable(gradebookName, learners));
    return learners.filter((learner) => !kept.has(learner)).map(({ name }) => name);
  };
  return {
    learners: learners.length,
    assignments: assignments.map((it) => ({
      id: it.id,
      title: it.title,
      possible: possibleOf(it),
    })),
    grid: { ...shown, rows },
    leftOut: {
      canvas: leftOutOf("canvas"),
      moodle: leftOutOf("moodle"),
      blackboard: leftOutOf("blackboard"),
      brightspace: leftOutOf("brightspace"),
    },
    duplicates: teaches ? await findDuplicates(classId) : [],
    moodleMatchesOn: KEY_HEADINGS[moodleKey(learners.map(({ is }) => is))],
  };
}
