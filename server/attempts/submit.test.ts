import { randomUUID } from "node:crypto";
import { describe, expect, test } from "vitest";
import { createAssignment } from "../assignments/assignments";
import { grantExtensions } from "../assignments/extensions";
import { listItems } from "../assignments/items";
import { publish } from "../bank/testing/publish";
import { createClassroom } from "../classes/testing/classroom";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { revealedHistory } from "../progress/history";
import { createSet } from "../sets/sets";
import { assignmentSheet } from "./assignment-sheet";
import { openHints, poseAssigned } from "./pose";
import { posePractice } from "./practice";
import { attemptDivergence, reviewAttempt } from "./review";
import { submitAnswer } from "./submit";
import type { Posed } from "./types";

freshDatabase();

const OPENS = new Date("2030-01-01T00:00Z");
const DURING = new Date("2030-01-02T00:00Z");
const AFTER = new Date("2030-01-09T00:00Z");

const sharing = (vary: string) => `---
vary:
  n: ${vary}
---
# Two names

\`\`\`python
a = [1]
b = a
b.append($n)
print(a)
\`\`\`

## Hint

Count the lists.

## Explanation

One list, so it holds $n.
`;

const rightFor = ({ question }: Posed) => `[1, ${/append\((\d+)\)/.exec(question.code)?.[1]}]`;

async function assigned(terms = {}, markdown = sharing("10..17")) {
  const { teacher, course, learner } = await createClassroom();
  const exerciseId = course.id;
  await publish(exerciseId, teacher.id, markdown);
  const set = await createSet(teacher, { items: [{ exerciseId, points: 2 }] });
  const times = { opensAt: OPENS.toISOString(), closesAt: "2030-01-08T00:00Z" };
  const { id } = await createAssignment(teacher, course.id, { setId: set.id, ...times, ...terms });
  const [item = expect.unreachable()] = await listItems(teacher, id);
  return {
    teacher,
    learner,
    id,
    exerciseId,
    pose: (viewer = learner, now = DURING) => poseAssigned(viewer, item.id, now),
    answer: (
      { target }: Posed,
      text: string,
      { viewer = learner, now = DURING, key = randomUUID() as string } = {},
    ) =>
      submitAnswer(
        viewer,
        { target, answer: { text, exception: null }, idempotencyKey: key, hintsUsed: 0 },
        now,
      ),
    stored: () => db().attempt.findMany({ where: { exerciseId }, orderBy: { createdAt: "asc" } }),
  };
}

describe("an answer", () => {
  test("is stored with its variant and diagnosis, and only the reply holds the key", async () => {
    const { pose, answer, stored, learner } = await assigned();
    const posed = await pose();
    expect(JSON.stringify(posed)).not.toMatch(/\[1, 1\d\]|One list|Count the lists/);
    const { verdict, feedback, attemptId } = await answer(posed, "[1]");
    expect(verdict).toBe("wrong");
    expect(feedback?.run.stdout).toBe(`${rightFor(posed)}\n`);
    expect(feedback?.explanations[0]?.sentence).toContain("`b = a`");
    expect(await stored()).toMatchObject([
      {
        variant: posed.target.variant,
        explanations: ["assignment-copies", "mutator-returns-copy"],
        firstTry: true,
      },
    ]);
    expect(await attemptDivergence(learner, attemptId ?? "", DURING)).not.toBeNull();
  });

  test("with a slip spends nothing", async () => {
    const { pose, answer, stored } = await assigned({ maxAttempts: 1 });
    const posed = await pose();
    expect(await answer(posed, rightFor(posed).slice(0, -1))).toMatchObject({
      verdict: "slip",
      feedback: null,
      attemptsLeft: 1,
    });
    expect(await stored()).toEqual([]);
    expect((await answer(posed, rightFor(posed))).verdict).toBe("correct");
  });

  test("sent many times under one key is stored once, and acknowledged even after the close", async () => {
    const { pose, answer, stored } = await assigned({ maxAttempts: 3 });
    const [posed, key] = [await pose(), randomUUID()];
    const replies = await Promise.all([1, 2, 3, 4, 5].map(() => answer(posed, "[1]", { key })));
    replies.push(await answer(posed, "[1]", { key, now: AFTER }));
    const rows = await stored();
    expect(rows).toHaveLength(1);
    expect(replies.map(({ attemptId }) => attemptId)).toEqual(replies.map(() => rows[0]?.id));
  });

  test("from several tabs at once spends one turn", async () => {
    const { pose, answer, stored } = await assigned({ maxAttempts: 3 });
    const posed = await pose();
    const tabs = await Promise.allSettled([1, 2, 3, 4].map((tab) => answer(posed, `[${tab}]`)));
    const refusals = tabs.flatMap((tab) => (tab.status === "rejected" ? tab.reason.status : []));
    expect(refusals).toEqual([409, 409, 409]);
    expect(await stored()).toHaveLength(1);
  });

  test("is refused for an account other than the one that was shown the page", async () => {
    const { pose, learner, teacher, stored } = await assigned();
    const { target } = await pose();
    const submission = { target, answer: { text: "1" }, idempotencyKey: "12345678", hintsUsed: 0 };
    await expect(
      submitAnswer(teacher, { ...submission, accountId: learner.id }, DURING),
    ).rejects.toMatchObject({ status: 401 });
    expect(await stored()).toEqual([]);
  });

  test("to a program that prints NUL is stored", async () => {
    const { pose, answer, stored } = await assigned({}, "# NUL\n\n```python\nprint('a\\0')\n```");
    expect((await answer(await pose(), "b")).verdict).toBe("wrong");
    expect(await stored()).toHaveLength(1);
  });
});

describe("an assignment", () => {
  test("gives a new program for each attempt, none that practice shows, and no more than allowed", async () => {
    const { pose, answer, teacher, exerciseId } = await assigned({ maxAttempts: 3 });
    const programs = new Set<string>();
    for (const left of [2, 1, 0]) {
      const posed = await pose();
      programs.add(posed.question.code);
      expect((await answer(posed, "[1]")).attemptsLeft).toBe(left);
    }
    await expect(answer(await pose(), "[1]")).rejects.toThrow("all your attempts");
    for (let round = 0; round < 5; round++) {
      const { posed } = await posePractice(teacher, exerciseId, DURING);
      programs.add(posed.question.code);
      await answer(posed, "[1]", { viewer: teacher });
    }
    expect(programs.size).toBe(3 + 4);
  });

  test("has variants that practice refuses to judge or hint at", async () => {
    const { pose, answer, teacher } = await assigned();
    const posed = await pose();
    const target = { versionId: posed.target.versionId, variant: posed.target.variant };
    await expect(answer({ ...posed, target }, "[1]", { viewer: teacher })).rejects.toThrow(
      "no such practice variant",
    );
    await expect(openHints(teacher, target, 1, DURING)).rejects.toThrow("no such practice variant");
  });

  test("refuses a variant that the learner chose", async () => {
    const { pose, answer } = await assigned();
    const posed = await pose();
    const target = { ...posed.target, variant: 0 };
    await expect(answer({ ...posed, target }, "[1, 10]")).rejects.toMatchObject({ status: 409 });
  });

  test("goes by the server's clock and the learner's extension", async () => {
    const { pose, answer, teacher, learner, id } = await assigned();
    await expect(pose(learner, new Date("2029-12-31"))).rejects.toThrow("not opened");
    expect((await assignmentSheet(learner, id, new Date("2029-12-31"))).items).toEqual([]);
    await expect(answer(await pose(), "[1]", { now: AFTER })).rejects.toThrow("has closed");
    await grantExtensions(teacher, id, { userIds: [learner.id], closesAt: "2030-02-01T00:00Z" });
    expect((await answer(await pose(), "[1]", { now: AFTER })).verdict).toBe("wrong");
  });

  test("has no attempts left once it has closed", async () => {
    const { pose, answer, learner } = await assigned({ maxAttempts: 2 });
    const { attemptId } = await answer(await pose(), "[1]");
    const leftAt = async (now: Date) =>
      (await reviewAttempt(learner, attemptId ?? "", now)).outcome.attemptsLeft;
    expect([await leftAt(DURING), await leftAt(AFTER)]).toEqual([1, 0]);
  });

  test("that withholds feedback tells the learner nothing, anywhere, until it closes", async () => {
    const { pose, answer, learner, teacher, id } = await assigned({ feedback: "AFTER_CLOSE" });
    const reply = await answer(await pose(), "[1]");
    const attemptId = reply.attemptId ?? "";
    const silent = { verdict: null, score: null, advice: null, feedback: null };
    expect(reply).toMatchObject(silent);
    expect((await reviewAttempt(learner, attemptId, DURING)).outcome).toMatchObject(silent);
    expect(await attemptDivergence(learner, attemptId, DURING)).toBeNull();
    expect(await revealedHistory(learner.id, DURING)).toEqual([]);
    expect((await assignmentSheet(learner, id, DURING)).items).toMatchObject([
      { state: "handed-in", score: { points: null } },
    ]);
    expect((await reviewAttempt(teacher, attemptId, DURING)).outcome.verdict).toBe("wrong");

    expect((await reviewAttempt(learner, attemptId, AFTER)).outcome.feedback).not.toBeNull();
    expect(await revealedHistory(learner.id, AFTER)).toHaveLength(1);
  });

  test("with one program keeps its key while the key could still earn points", async () => {
    const { pose, answer, learner } = await assigned({ maxAttempts: 2 }, sharing("[5]"));
    const first = await answer(await pose(), "[1]");
    expect(first).toMatchObject({ verdict: "wrong", feedback: null });
    await answer(await pose(), "[5]");
    const { outcome } = await reviewAttempt(learner, first.attemptId ?? "", DURING);
    expect(outcome.feedback?.run.stdout).toBe("[1, 5]\n");
  });

  test("judges its teacher's answers and stores none", async () => {
    const { pose, answer, teacher, stored } = await assigned({ feedback: "AFTER_CLOSE" });
    const posed = await pose(teacher);
    expect(await answer(posed, rightFor(posed), { viewer: teacher })).toMatchObject({
      verdict: "correct",
      attemptId: null,
    });
    expect(await stored()).toEqual([]);
  });

  test("is unknown outside its class, as is the teacher's exercise", async () => {
    const { pose, answer, exerciseId, learner } = await assigned();
    const stranger = await createUser();
    const { attemptId } = await answer(await pose(), "[1]");
    for (const refused of [
      () => pose(stranger),
      () => posePractice(stranger, exerciseId, DURING),
      () => posePractice(learner, exerciseId, DURING),
      () => reviewAttempt(stranger, attemptId ?? "", DURING),
    ]) {
      await expect(refused()).rejects.toMatchObject({ status: 404 });
    }
  });

  test("keeps the version that was assigned, and an old attempt shows what the learner saw", async () => {
    const { pose, answer, teacher, learner, exerciseId } = await assigned();
    const posed = await pose();
    const { attemptId } = await answer(posed, "[1]");
    await publish(exerciseId, teacher.id, "# Edited\n\n```python\nprint(0)\n```");
    expect((await pose()).title).toBe("Two names");
    const review = await reviewAttempt(learner, attemptId ?? "", DURING);
    expect(review.posed.question.code).toBe(posed.question.code);
  });
});

test("practice refuses an exercise whose only program is in an open assignment", async () => {
  const { pose, answer, learner, exerciseId } = await assigned({}, sharing("[5]"));
  await db().exercise.update({ where: { id: exerciseId }, data: { builtIn: true } });
  const { posed, blockedBy } = await posePractice(learner, exerciseId, DURING);
  expect(blockedBy).not.toBeNull();
  await expect(answer(posed, "[1]")).rejects.toThrow("one of your open assignments");
  await answer(await pose(), "[1, 5]");
  expect(await answer(posed, "[1, 5]")).toMatchObject({ verdict: "correct" });
  expect(await db().attempt.count({ where: { exerciseId, firstTry: true } })).toBe(1);
});
