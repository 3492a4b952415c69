import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { Assignment, Class, Section } from "../database/generated/client";
import { missing } from "../http/errors";
import { teachesClass } from "./access";
import { listSections } from "./sections";

/** In place of a section's id: the learners who are in none. */
export const NO_SECTION = "none";

/** The part of a class that a teacher or an assistant is reading. */
export interface ClassView {
  course: Class;
  /** False for an assistant, who changes nothing. */
  teaches: boolean;
  /** An assistant who may read only `sections`. */
  held: boolean;
  /** Those that the viewer may read, by name. */
  sections: Section[];
  /** The section that was asked for. */
  section: Pick<Section, "id" | "name"> | null;
  /** The sections whose deadlines apply to this view. Empty for the whole class. */
  sectionIds: string[];
  covers: (learner: { sectionIds: readonly string[] }) => boolean;
}

/** Narrows a view to one section, given by its id or its name. Null if it has no such section. */
export function findSectionView(view: ClassView, asked: string): ClassView | null {
  const { sections, held } = view;
  if (asked === NO_SECTION && !held) {
    const section = { id: NO_SECTION, name: "No section" };
    return { ...view, section, covers: ({ sectionIds }) => sectionIds.length === 0 };
  }
  const section =
    sections.find(({ id }) => id === asked) ??
    sections.find(({ name }) => name.toLowerCase() === asked.trim().toLowerCase());
  if (!section) return null;
  const covers: ClassView["covers"] = ({ sectionIds }) => sectionIds.includes(section.id);
  return { ...view, section, sectionIds: [section.id], covers };
}

export async function findClassView(viewer: Viewer, classId: string): Promise<ClassView | null> {
  const [found, teaches, all] = await Promise.all([
    db().class.findUnique({
      where: { id: classId },
      include: { assistants: { where: { userId: viewer.id } } },
    }),
    teachesClass(viewer, classId),
    listSections(db(), classId),
  ]);
  if (!found) return null;
  const { assistants, ...course } = found;
  const heldTo = teaches ? [] : assistants[0]?.sectionIds;
  if (!heldTo) return null;
  const held = heldTo.length > 0;
  return {
    course,
    teaches,
    held,
    section: null,
    sectionIds: heldTo,
    sections: all.filter(({ id }) => !held || heldTo.includes(id)),
    covers: ({ sectionIds }) => !held || sectionIds.some((id) => heldTo.includes(id)),
  };
}

/** The one check for reading a class's work. Whatever is shown must then pass the view's `covers`. */
export async function requireClassView(
  viewer: Viewer,
  classId: string,
  section?: string,
): Promise<ClassView> {
  const whole = await findClassView(viewer, classId);
  if (!whole) throw missing("class");
  const view = section ? findSectionView(whole, section) : whole;
  if (!view) throw missing("section");
  return view;
}

export async function requireViewedAssignment(
  viewer: Viewer,
  assignmentId: string,
): Promise<{ assignment: Assignment; view: ClassView }> {
  const assignment = await db().assignment.findUnique({ where: { id: assignmentId } });
  const view = assignment && (await findClassView(viewer, assignment.classId));
  if (!assignment || !view) throw missing("assignment");
  return { assignment, view };
}

/** Whether sections tell any learners apart. A roster often puts a whole small class in one. */
export async function isDivided({ course, sections, held }: ClassView): Promise<boolean> {
  const [only, second] = sections;
  if (!only || second || held) return second !== undefined;
  const outside = await db().enrollment.count({
    where: { classId: course.id, status: "ACTIVE", NOT: { sectionIds: { has: only.id } } },
  });
  return outside > 0;
}
