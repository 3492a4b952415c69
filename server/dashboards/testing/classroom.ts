import { randomUUID } from "node:crypto";
import { courseBank, syncCourse, type BankEntry } from "../../bank/course";
import { db } from "../../database/client";
import type { Prisma, User } from "../../database/generated/client";
import { createUser } from "../../database/testing/users";
import { day } from "../../progress/testing/answers";

type Assigned = Prisma.AssignmentGetPayload<{ include: { items: true } }>;

interface Classroom {
  id: string;
  teacher: User;
  /** Joined on day 0, unless `enrollment` says otherwise. */
  enroll(
    name: string,
    enrollment?: Partial<Prisma.EnrollmentUncheckedCreateInput>,
    account?: Partial<Prisma.UserUncheckedCreateInput>,
  ): Promise<User>;
  /** Opens on day 0, with the course's first exercises, one for each of `points`. */
  assign(
    points: number[],
    terms?: Partial<Prisma.AssignmentUncheckedCreateInput>,
  ): Promise<Assigned>;
}

export async function exerciseAt(place: number): Promise<BankEntry> {
  const exercise = (await courseBank())[place];
  if (!exercise) throw new Error(`The course has no exercise ${place}.`);
  return exercise;
}

export async function classroom(): Promise<Classroom> {
  if ((await db().exercise.count()) === 0) await syncCourse();
  const teacher = await createUser({ role: "TEACHER" });
  const teachers = { create: { userId: teacher.id } };
  const { id } = await db().class.create({
    data: { name: "Python 1", timeZone: "UTC", joinCode: randomUUID(), teachers },
  });
  return {
    id,
    teacher,
    async enroll(name, enrollment, account) {
      const user = await createUser({ name, ...account });
      await db().enrollment.create({
        data: { classId: id, userId: user.id, status: "ACTIVE", joinedAt: day(0), ...enrollment },
      });
      return user;
    },
    async assign(points, terms) {
      const create = await Promise.all(
        points.map(async (worth, position) => {
          const { id: exerciseId, versionId } = await exerciseAt(position);
          return { exerciseId, versionId, position, points: worth };
        }),
      );
      return db().assignment.create({
        data: { classId: id, title: "Week 1", opensAt: day(0), ...terms, items: { create } },
        include: { items: { orderBy: { position: "asc" } } },
      });
    },
  };
}

/** Resolves to their ids. */
export async function enrollCrowd({ id: classId }: Classroom, size: number): Promise<string[]> {
  const ids = Array.from({ length: size }, () => randomUUID());
  await db().user.createMany({ data: ids.map((id) => ({ id, role: "LEARNER", name: id })) });
  await db().enrollment.createMany({
    data: ids.map((userId) => ({ classId, userId, status: "ACTIVE", joinedAt: day(0) })),
  });
  return ids;
}

interface Answer extends Partial<Prisma.AttemptUncheckedCreateInput> {
  /** The exercise's place in the course, which is also its place in an assignment. */
  on?: number;
  in?: Assigned;
}

let made = 0;

/** A first try in practice, on day 1 and after the one before. It is right if `score` is 1. */
export async function answer(
  learner: User,
  score: number,
  { on = 0, in: assignment, ...rest }: Answer = {},
): Promise<{ id: string; userId: string }> {
  const { id: exerciseId, versionId } = await exerciseAt(on);
  made += 1;
  return db().attempt.create({
    data: {
      userId: learner.id,
      idempotencyKey: randomUUID(),
      exerciseId,
      versionId,
      score,
      variant: 0,
      answer: {},
      answerText: "[]",
      firstTry: true,
      assignmentItemId: assignment?.items[on]?.id,
      number: assignment && made,
      verdict: score === 1 ? "CORRECT" : "WRONG",
      detects: rest.explanations ?? [],
      explanations: [],
      createdAt: new Date(day(1).getTime() + made * 1000),
      ...rest,
    },
  });
}
