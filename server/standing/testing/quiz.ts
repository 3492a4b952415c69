import { randomUUID } from "node:crypto";
import { createAssignment } from "../../assignments/assignments";
import { listItems } from "../../assignments/items";
import { poseAssigned } from "../../attempts/pose";
import { submitAnswer } from "../../attempts/submit";
import type { Outcome, Posed } from "../../attempts/types";
import { publish } from "../../bank/testing/publish";
import { createClassroom, type Classroom } from "../../classes/testing/classroom";
import { db } from "../../database/client";
import type { User } from "../../database/generated/client";
import { createSet } from "../../sets/sets";
import { keyOf } from "./sharing";

export { keyOf, sharing } from "./sharing";

export const day = (n: number): Date => new Date(Date.UTC(2030, 0, n));

interface Quiz extends Classroom {
  id: string;
  itemId: string;
  exerciseId: string;
  pose: (now?: Date, viewer?: User) => Promise<Posed>;
  /** Answers the turn that is posed at that moment. */
  answer: (given: (posed: Posed) => object, now?: Date, viewer?: User) => Promise<Outcome>;
}

/** One exercise worth 2 points, assigned to a class of one. It opens on day 1. */
export async function createQuiz(
  markdown: string,
  terms: object = {},
  builtIn = false,
): Promise<Quiz> {
  const classroom = await createClassroom();
  const { teacher, course, learner } = classroom;
  const exerciseId = course.id;
  await publish(exerciseId, teacher.id, markdown);
  await db().exercise.update({ where: { id: exerciseId }, data: { builtIn } });
  const set = await createSet(teacher, { title: "Quiz", items: [{ exerciseId, points: 2 }] });
  const opensAt = day(1).toISOString();
  const { id } = await createAssignment(
    teacher,
    course.id,
    { setId: set.id, opensAt, ...terms },
    day(0),
  );
  const itemId = (await listItems(teacher, id))[0]?.id ?? "";
  const pose = (now = day(2), viewer = learner) => poseAssigned(viewer, itemId, now);
  return {
    ...classroom,
    id,
    itemId,
    exerciseId,
    pose,
    async answer(given, now = day(2), viewer = learner) {
      const posed = await pose(now, viewer);
      const sent = { target: posed.target, idempotencyKey: randomUUID(), hintsUsed: 0 };
      return submitAnswer(viewer, { ...sent, answer: given(posed) }, now);
    },
  };
}

export const right = (posed: Posed): object => ({ text: keyOf(posed) });
export const wrong = (): object => ({ text: "[1]" });
