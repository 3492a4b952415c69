import { randomUUID } from "node:crypto";
import { afterEach, describe, expect, test, vi } from "vitest";
import { sharedEngine } from "@/engine/engine";
import { repairOf } from "@/exercises/testing/markdown";
import { collectPersonalData } from "../accounts/personal-data";
import type { Viewer } from "../accounts/viewer";
import { assigningCautions } from "../assignments/cautions";
import { createAssignment } from "../assignments/assignments";
import { amendExtensions } from "../assignments/extensions";
import { listItems } from "../assignments/items";
import { regradeItem } from "../assignments/regrade";
import { assignmentSheet } from "../attempts/assignment-sheet";
import { itemPage } from "../attempts/item-page";
import { poseAssigned } from "../attempts/pose";
import { posePractice } from "../attempts/practice";
import { reviewAttempt } from "../attempts/review";
import { submitAnswer } from "../attempts/submit";
import type { Posed } from "../attempts/types";
import { renderVariant } from "../bank/rendered-variant";
import { publish } from "../bank/testing/publish";
import { requireVersion } from "../bank/versions";
import { accommodate } from "../classes/accommodations";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { RATES } from "../limits";
import { createSet } from "../sets/sets";
import { createQuiz, day, keyOf, right, sharing, wrong } from "./testing/quiz";

freshDatabase();
afterEach(() => vi.restoreAllMocks());

const send = (viewer: Viewer, { target }: Posed, answer: object, now = day(2), address?: string) =>
  submitAnswer(
    viewer,
    { target, answer, idempotencyKey: randomUUID(), hintsUsed: 0 },
    now,
    address,
  );

test("the download keeps back a key that a retry could use", async () => {
  const { learner, answer, pose } = await createQuiz(sharing("[11]"), { maxAttempts: 2 });
  const download = async () => JSON.stringify(await collectPersonalData(learner.id, day(2)));
  const key = keyOf(await pose());
  await answer(wrong);
  expect(await download()).toContain('"verdict":"WRONG"');
  expect(await download()).not.toContain(key);
  await answer(wrong);
  expect(await download()).toContain(key);
});

test("an exercise that is assigned again gives a program that the learner has not met", async () => {
  const { teacher, course, learner, exerciseId, pose, answer } = await createQuiz(
    sharing("11..14"),
  );
  const met = (await pose()).target.variant;
  await answer(wrong);
  const { id: setId } = await createSet(teacher, { items: [{ exerciseId, points: 1 }] });
  for (let again = 0; again < 6; again++) {
    const { id } = await createAssignment(teacher, course.id, { setId }, day(1));
    const [item] = await listItems(teacher, id);
    expect((await poseAssigned(learner, item?.id ?? "", day(2))).target.variant).not.toBe(met);
  }
});

describe("a repair", () => {
  const REPAIR = `---\nvary:\n  n: 1..4\n---\n${repairOf("a = [$n]\nb = a", "assert a is not b", "a = [$n]\nb = list(a)")}`;
  const failed = () => ({ code: "a = b = 0" });

  async function inTheCourse(terms: object) {
    const quiz = await createQuiz(REPAIR, terms, true);
    const practise = async (viewer: Viewer, now = day(2), address?: string) =>
      send(
        viewer,
        (await posePractice(viewer, quiz.exerciseId, now)).posed,
        failed(),
        now,
        address,
      );
    return { ...quiz, practise };
  }

  test("stays the same until its solution is shown, and then an extra attempt warns the teacher", async () => {
    const { teacher, learner, id, pose, answer } = await createQuiz(REPAIR, { maxAttempts: 2 });
    const { variant } = (await pose()).target;
    const extend = (extraAttempts: number) =>
      amendExtensions(teacher, id, { userIds: [learner.id], extraAttempts }, day(2));
    expect((await answer(failed)).feedback).toBeNull();
    expect((await extend(0)).shownKeys).toEqual([]);
    expect((await pose()).target.variant).toBe(variant);
    const last = await answer(failed);
    expect(last.feedback?.solution).toBeTruthy();

    expect((await extend(2)).shownKeys).toMatchObject([{ userId: learner.id }]);
    const fresh = (await pose()).target.variant;
    expect(fresh).not.toBe(variant);
    expect(
      (await reviewAttempt(learner, last.attemptId ?? "", day(2))).outcome.feedback,
    ).toBeNull();
    await answer(failed);
    expect((await pose()).target.variant).toBe(fresh);
  });

  test("in a withheld quiz shows a guest no solution until the last learner's close", async () => {
    const terms = { feedback: "AFTER_CLOSE", closesAt: day(5).toISOString() };
    const { teacher, course, learner, id, practise } = await inTheCourse(terms);
    const guest = await createUser({ role: "GUEST" });
    const outcome = await practise(guest);
    expect(outcome).toMatchObject({ verdict: "wrong", feedback: null, inQuiz: true });
    await amendExtensions(teacher, id, { userIds: [learner.id], closesAt: day(8).toISOString() });
    const feedbackOn = async (n: number) =>
      (await reviewAttempt(guest, outcome.attemptId ?? "", day(n))).outcome.feedback;
    expect(await feedbackOn(6)).toBeNull();
    expect(await feedbackOn(9)).not.toBeNull();
    const items = await listItems(teacher, id);
    expect(await assigningCautions(teacher, course.id, [{ items }], id)).toEqual([
      [{ exercise: "Title", reason: "practice" }],
    ]);
  });

  test("in practice waits with the playground, and new guests share their address's turns", async () => {
    const { learner, pose, answer, practise } = await inTheCourse({});
    // Each program is prepared once, whoever asks first.
    const version = await requireVersion((await pose()).target.versionId);
    await Promise.all([0, 1, 2, 3].map((number) => renderVariant(version, number)));
    const run = vi.spyOn(sharedEngine(), "run");
    const { limit } = RATES.playgroundRun.address;
    const asNewGuest = async () =>
      practise(await createUser({ role: "GUEST" }), day(2), "203.0.113.7");
    await asNewGuest();
    await asNewGuest();
    expect(run.mock.calls.map(([, job]) => [job?.priority, job?.owner])).toEqual(
      Array(2).fill(["playground", "203.0.113.7"]),
    );
    await db().throttle.updateMany({ data: { count: limit } });
    await expect(asNewGuest()).rejects.toMatchObject({ status: 429 });

    await answer(failed);
    const [, job] = run.mock.lastCall ?? [];
    expect([job?.priority ?? "graded", job?.owner]).toEqual(["graded", learner.id]);
  });
});

describe("a choice with one program", () => {
  test("cannot be won by elimination, even with an accommodation, unless the teacher extends it", async () => {
    const { teacher, course, learner, id, answer } = await createQuiz(
      sharing("[11]", "kind: choice"),
    );
    await accommodate(teacher, course.id, { userIds: [learner.id], extraAttempts: 2 });
    expect(await answer(wrong)).toMatchObject({ verdict: "wrong", attemptsLeft: 0 });
    await expect(answer(right)).rejects.toThrow("all your attempts");
    const extension = { userIds: [learner.id], extraAttempts: 1 };
    expect(await amendExtensions(teacher, id, extension, day(2))).toMatchObject({
      learners: [{ after: { maxAttempts: null, extraAttempts: 1 } }],
      shownKeys: [{ userId: learner.id }],
    });
    expect(await answer(right)).toMatchObject({ verdict: "correct" });
  });

  test("keeps its attempts and its scores in an assignment from before that rule", async () => {
    const { learner, id, itemId, answer } = await createQuiz(sharing("[11]", "kind: choice"));
    await db().assignmentItem.update({ where: { id: itemId }, data: { oncePerProgram: false } });
    await answer(wrong);
    await answer(right);
    expect((await assignmentSheet(learner, id, day(2))).total.points).toBe(2);
  });
});

test("one yes-or-no checkpoint cannot be won by elimination either", async () => {
  const { answer } = await createQuiz(
    "# Same?\n\n```python\na = b = []  # checkpoint: a is b\n```\n",
  );
  expect((await answer(() => ({ blanks: ["False"] }))).attemptsLeft).toBe(0);
});

describe("a regrade", () => {
  const how = { against: "newest", neverLower: false, apply: true } as const;

  test("from right to wrong reads the same everywhere, and lets the learner try again", async () => {
    const { teacher, learner, id, itemId, exerciseId, answer } = await createQuiz(sharing("[11]"));
    const { attemptId } = await answer(right);
    await publish(exerciseId, teacher.id, sharing("[12]"));
    await regradeItem(teacher, id, itemId, how, day(2));
    expect((await assignmentSheet(learner, id, day(2))).items).toMatchObject([{ state: "wrong" }]);
    expect((await reviewAttempt(learner, attemptId ?? "", day(2))).outcome).toMatchObject({
      verdict: "wrong",
      regraded: true,
    });
    expect((await itemPage(learner, id, itemId, day(2))).posed).not.toBeNull();
    expect((await answer(right)).verdict).toBe("correct");
  });

  test("reaches an answer that arrives while it judges the others", async () => {
    const { teacher, learner, id, itemId, exerciseId, answer } = await createQuiz(sharing("[11]"));
    await answer(wrong);
    await publish(exerciseId, teacher.id, sharing("[17]"));
    const engine = sharedEngine();
    const run = engine.run.bind(engine);
    vi.spyOn(engine, "run").mockImplementationOnce(async (...job) => {
      await answer(() => ({ text: "[1, 17017]" }));
      return run(...job);
    });
    expect(await regradeItem(teacher, id, itemId, how, day(2))).toMatchObject({ answers: 2 });
    expect((await assignmentSheet(learner, id, day(2))).total.points).toBe(2);
  });

  test("refuses an answer that was judged against the version that it replaced", async () => {
    const starter = (n: number) => repairOf(`a = ${n}`, `assert a > ${n}`, "a = 9");
    const { teacher, id, itemId, exerciseId, pose, answer } = await createQuiz(starter(1));
    await pose();
    await publish(exerciseId, teacher.id, starter(5));
    const engine = sharedEngine();
    const run = engine.run.bind(engine);
    vi.spyOn(engine, "run").mockImplementationOnce(async (...job) => {
      await regradeItem(teacher, id, itemId, how, day(2));
      return run(...job);
    });
    await expect(answer(() => ({ code: "a = 2" }))).rejects.toThrow("changed this exercise");
    expect(await db().attempt.count({ where: { assignmentItemId: itemId } })).toBe(0);
  });
});
