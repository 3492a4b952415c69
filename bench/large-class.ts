import { randomUUID } from "node:crypto";
import { randomLcg } from "d3-random";
import { MISCONCEPTION_IDS } from "@/engine/diagnosis/misconceptions";
import type { Viewer } from "@/server/accounts/viewer";
import { courseBank } from "@/server/bank/course";
import { db, pool } from "@/server/database/client";
import type { WalkFinding } from "@/server/walks/types";

export interface LargeClass {
  teacher: Viewer;
  classId: string;
  assignmentId: string;
  exerciseId: string;
  learnerIds: string[];
}

/** A term's work. */
export const ATTEMPTS_EACH = 200;

const ASSIGNMENTS = 12;
const ITEMS_EACH = 10;
const WEEK_MS = 7 * 86_400_000;
const DETECTED = 4;

/** About the size of a stored diagnosis and judgement, so that rows are as wide as real ones. */
const FILLER = { text: "x".repeat(280) };

const FINDING: WalkFinding = {
  line: 2,
  statement: "b = a",
  step: 2,
  exchanges: [],
  witness: null,
  sure: false,
  confirmed: false,
};

async function assign(classId: string, start: number) {
  const bank = await courseBank();
  const assignments = [];
  for (let week = 0; week < ASSIGNMENTS; week++) {
    const items = bank
      .slice(week * ITEMS_EACH, (week + 1) * ITEMS_EACH)
      .map(({ id, versionId }, position) => ({ exerciseId: id, versionId, position }));
    const opensAt = new Date(start + week * WEEK_MS);
    const dueAt = new Date(opensAt.getTime() + WEEK_MS / 2);
    const terms = { title: `Week ${week + 1}`, opensAt, dueAt, latePenalty: 20 };
    assignments.push(
      await db().assignment.create({
        data: { classId, ...terms, items: { create: items } },
        include: { items: true },
      }),
    );
  }
  return assignments;
}

async function enroll(classId: string, count: number, joinedAt: Date): Promise<string[]> {
  const learners = Array.from({ length: count }, (_, index) => ({
    id: randomUUID(),
    role: "LEARNER" as const,
    name: `Learner ${index + 1}`,
    username: `learner-${index + 1}-of-${count}`,
    simulated: true,
  }));
  await db().user.createMany({ data: learners });
  await db().enrollment.createMany({
    data: learners.map(({ id, name, username }) => ({
      classId,
      userId: id,
      joinedAt,
      identifiers: { name, username },
      status: "ACTIVE",
    })),
  });
  return learners.map(({ id }) => id);
}

/** About one wrong answer in eight, of those made after `since`, is followed by a walk. */
export async function addWalks(learnerIds: string[], since: Date): Promise<void> {
  await pool().query(
    `INSERT INTO "Walk" ("attemptId", line, finding, explanations, confirmed, "createdAt")
     SELECT id, 2, $3, explanations[1:1], cardinality(explanations) > 0, "createdAt" FROM "Attempt"
     WHERE "userId" = ANY($1) AND "createdAt" > $2 AND verdict = 'WRONG' AND id ~ '[01]$'`,
    [learnerIds, since, JSON.stringify(FINDING)],
  );
}

/**
 * A term of made-up attempts, stored in the order of time, so each learner's are scattered. One
 * exercise has been regraded.
 */
export async function largeClass(
  size: number,
  now: Date,
  attemptsEach = ATTEMPTS_EACH,
): Promise<LargeClass> {
  const bank = await courseBank();
  const random = randomLcg(0.5);
  const below = (limit: number) => Math.floor(random() * limit);
  const start = now.getTime() - ASSIGNMENTS * WEEK_MS;
  const teacher = await db().user.create({ data: { role: "TEACHER", name: "Teacher" } });
  const teachers = { create: { userId: teacher.id } };
  const { id: classId } = await db().class.create({
    data: { name: "Large", timeZone: "UTC", joinCode: `LARGE${size}`, teachers },
  });
  const learnerIds = await enroll(classId, size, new Date(start));
  const assignments = await assign(classId, start);
  const items = assignments.flatMap((assignment) => assignment.items);
  for (let round = 0; round < attemptsEach; round++) {
    // Three rounds in four are on assignments, which gives some items a second attempt.
    const item = round % 4 < 3 ? items[Math.floor((round * items.length) / attemptsEach)] : null;
    const rows = learnerIds.map((userId) => {
      const place = item ? bank.findIndex(({ id }) => id === item.exerciseId) : below(bank.length);
      const detects = Array.from(
        { length: DETECTED },
        (_, step) => MISCONCEPTION_IDS[(place + 5 * step) % MISCONCEPTION_IDS.length],
      );
      const right = random() < 0.65;
      const explained = !right && random() < 0.8;
      return {
        id: randomUUID(),
        userId,
        idempotencyKey: randomUUID(),
        detects,
        withheld: false,
        exerciseId: bank[place]?.id,
        versionId: bank[place]?.versionId,
        variant: below(24),
        assignmentItemId: item?.id,
        number: item && round + 1,
        answer: { text: "[1, 2, 3]" },
        answerText: `[1, 2, ${below(30)}]`,
        verdict: right ? "CORRECT" : "WRONG",
        score: Number(right),
        detail: FILLER,
        diagnosis: explained ? [FILLER] : [],
        explanations: explained ? [...new Set([detects[below(3)], detects[below(3)]])] : [],
        firstTry: random() < 0.9,
        confidence: ["SURE", "GUESSING", null, null][below(4)],
        hintsUsed: Number(random() < 0.1),
        createdAt: new Date(start + ((round + random()) * ASSIGNMENTS * WEEK_MS) / attemptsEach),
      };
    });
    await pool().query(
      `INSERT INTO "Attempt" SELECT * FROM json_populate_recordset(NULL::"Attempt", $1)`,
      [JSON.stringify(rows)],
    );
  }
  await addWalks(learnerIds, new Date(start));
  await pool().query(
    `INSERT INTO "Regrade" ("attemptId", verdict, score)
     SELECT id, 'CORRECT', 1 FROM "Attempt" WHERE "assignmentItemId" = $1 AND verdict = 'WRONG'`,
    [items[1]?.id],
  );
  // PostgreSQL would have done both during a real term.
  await pool().query("VACUUM ANALYZE");
  await pool().query("CHECKPOINT");
  const [assignmentId = "", exerciseId = ""] = [assignments[0]?.id, items[0]?.exerciseId];
  return { teacher, classId, assignmentId, exerciseId, learnerIds };
}
