import { db } from "../../database/client";
import type { AssignmentItem, Attempt, Class, Prisma, User } from "../../database/generated/client";
import { createUser } from "../../database/testing/users";
import { createClass } from "../classes";
import { enroll } from "../enrollment";

export interface Classroom {
  teacher: User;
  course: Class;
  learner: User;
}

/** A class in Berlin with one teacher and one learner. */
export async function createClassroom(): Promise<Classroom> {
  const teacher = await createUser({ role: "TEACHER" });
  const course = await createClass(teacher, { name: "Intro", timeZone: "Europe/Berlin" });
  const learner = await createUser();
  await enroll(course.id, learner.id, new Date("2026-01-01"));
  return { teacher, course, learner };
}

/** A right answer, unless `fields` says otherwise. */
export function recordAttempt(
  learner: User,
  { id, exerciseId, versionId }: AssignmentItem,
  fields: Partial<Prisma.AttemptUncheckedCreateInput> = {},
): Promise<Attempt> {
  return db().attempt.create({
    data: {
      userId: learner.id,
      assignmentItemId: id,
      exerciseId,
      versionId,
      variant: 0,
      answer: {},
      answerText: "",
      verdict: "CORRECT",
      score: 1,
      firstTry: true,
      idempotencyKey: crypto.randomUUID(),
      ...fields,
    },
  });
}
