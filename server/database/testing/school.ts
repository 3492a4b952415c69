import { randomUUID } from "node:crypto";
import { db } from "../client";
import type { Attempt, Prisma } from "../generated/client";
import { createUser } from "./users";

export interface School {
  teacherId: string;
  learnerId: string;
  classId: string;
  exerciseId: string;
  itemId: string;
  attempt(userId: string, fields?: Partial<Prisma.AttemptUncheckedCreateInput>): Promise<Attempt>;
}

/** A teacher's class, with one learner and the teacher's own exercise assigned. */
export async function createSchool(): Promise<School> {
  const [teacher, learner] = await Promise.all([createUser({ role: "TEACHER" }), createUser()]);
  const versionId = randomUUID();
  const { id: exerciseId } = await db().exercise.create({
    data: {
      ownerId: teacher.id,
      currentVersionId: versionId,
      versions: {
        create: {
          id: versionId,
          markdown: "# One\n\n```python\nprint([])\n```\n",
          title: "One",
          kind: "output",
          level: 1,
        },
      },
    },
  });
  const itemId = randomUUID();
  const { id: classId } = await db().class.create({
    data: {
      name: "Programming 1",
      timeZone: "UTC",
      joinCode: randomUUID(),
      teachers: { create: { userId: teacher.id } },
      enrollments: { create: { userId: learner.id, status: "ACTIVE" } },
      assignments: {
        create: {
          title: "Week 1",
          opensAt: new Date(0),
          closesAt: new Date("2999-01-01"),
          feedback: "AFTER_CLOSE",
          items: { create: { id: itemId, exerciseId, versionId, position: 0 } },
        },
      },
    },
  });
  const answer = {
    exerciseId,
    versionId,
    variant: 0,
    answer: {},
    answerText: "[1]",
    verdict: "WRONG",
    score: 0,
    firstTry: true,
  } as const;
  return {
    teacherId: teacher.id,
    learnerId: learner.id,
    classId,
    exerciseId,
    itemId,
    attempt: (userId, fields) =>
      db().attempt.create({ data: { ...answer, userId, idempotencyKey: randomUUID(), ...fields } }),
  };
}
