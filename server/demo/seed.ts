import { randomLcg } from "d3-random";
import { createOneTimeLink } from "../accounts/links";
import type { AttemptRow } from "../attempts/row";
import { newJoinCode } from "../classes/join-code";
import { db } from "../database/client";
import type { Prisma } from "../database/generated/client";
import { DEMO_CLASS_ID, DEMO_SEED, simulatedLearners, type SimulatedLearner } from "./people";
import { CURRENT_WEEK_ID, syllabus, type Week } from "./syllabus";
import { workThroughTerm } from "./term";

const TEACHER = { id: "demo-teacher", name: "Demo teacher", role: "TEACHER" } as const;

interface Term {
  timeZone: string;
  learners: SimulatedLearner[];
  weeks: Week[];
  attempts: AttemptRow[];
}

async function simulateTerm(now: Date): Promise<Term> {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const random = randomLcg(DEMO_SEED);
  const learners = simulatedLearners(random);
  const weeks = await syllabus(timeZone, now);
  const attempts: AttemptRow[] = [];
  for (const learner of learners) {
    attempts.push(...(await workThroughTerm(learner, weeks, randomLcg(random()), now)));
  }
  return { timeZone, learners, weeks, attempts };
}

/** In one transaction, so that an interrupted start leaves no half of a class. */
async function storeTerm({ timeZone, learners, weeks, attempts }: Term): Promise<void> {
  const joinedAt = weeks[0]?.opensAt;
  const people = learners.map(({ id, name, username }) => ({ id, name, username }));
  const enrollments = learners.map(({ id, name, username, studentId }) => ({
    userId: id,
    status: "ACTIVE" as const,
    joinedAt,
    identifiers: { name, username, studentId },
  }));
  const assignments = weeks.map(({ id, title, opensAt, dueAt, closesAt, items }) => ({
    id,
    title,
    opensAt,
    dueAt,
    closesAt,
    maxAttempts: 2,
    latePenalty: 20,
    items: {
      create: items.map(({ id, exercise }, position) => ({
        id,
        position,
        exerciseId: exercise.id,
        versionId: exercise.versionId,
      })),
    },
  }));
  await db().$transaction(async (tx) => {
    await tx.user.createMany({
      data: people.map((person) => ({ ...person, role: "LEARNER", simulated: true })),
    });
    await tx.class.create({
      data: {
        id: DEMO_CLASS_ID,
        name: "Python 101 (simulated)",
        timeZone,
        joinCode: newJoinCode(),
        enrollments: { createMany: { data: enrollments } },
        assignments: { create: assignments },
      },
    });
    await tx.attempt.createMany({ data: attempts as unknown as Prisma.AttemptCreateManyInput[] });
  });
}

/** One with a past, who has left this week's homework for the visitor to do. */
function learnerToVisit(): Promise<{ id: string } | null> {
  const simulatedWork = { idempotencyKey: { startsWith: "demo-" } };
  return db().user.findFirst({
    where: {
      simulated: true,
      enrollments: { some: { classId: DEMO_CLASS_ID, status: "ACTIVE" } },
      attempts: { none: { ...simulatedWork, assignmentItem: { assignmentId: CURRENT_WEEK_ID } } },
    },
    orderBy: [{ attempts: { _count: "desc" } }, { id: "asc" }],
  });
}

/** Makes the simulated class unless it is there, and new links into it. The course must be synced. */
export async function seedDemo(now = new Date()): Promise<{ label: string; path: string }[]> {
  if ((await db().class.count({ where: { id: DEMO_CLASS_ID } })) === 0) {
    await storeTerm(await simulateTerm(now));
  }
  // A visitor may have deleted either account since the last start.
  await db().user.createMany({ data: { ...TEACHER, simulated: true }, skipDuplicates: true });
  await db().classTeacher.createMany({
    data: { classId: DEMO_CLASS_ID, userId: TEACHER.id },
    skipDuplicates: true,
  });
  const learner = await learnerToVisit();
  const link = async (label: string, userId: string) => ({
    label,
    path: await createOneTimeLink({ purpose: "SIGN_IN", userId }),
  });
  return [
    await link("Enter as the teacher (works once)", TEACHER.id),
    ...(learner ? [await link("Enter as a simulated learner (works once)", learner.id)] : []),
  ];
}
