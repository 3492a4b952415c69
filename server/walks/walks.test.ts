import { randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { adoptGuest } from "../accounts/guests";
import { collectPersonalData } from "../accounts/personal-data";
import type { Viewer } from "../accounts/viewer";
import { createAssignment } from "../assignments/assignments";
import { listItems } from "../assignments/items";
import { poseAssigned } from "../attempts/pose";
import { posePractice } from "../attempts/practice";
import { reviewAttempt } from "../attempts/review";
import { submitAnswer } from "../attempts/submit";
import { publish } from "../bank/testing/publish";
import { createClassroom } from "../classes/testing/classroom";
import { exerciseDashboard } from "../dashboards/exercise";
import { classTimelines } from "../dashboards/timelines";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { revealedHistory } from "../progress/history";
import { createSet } from "../sets/sets";
import { walkAttempt } from "./attempt-walk";
import { walkProgram } from "./playground-walk";
import type { WalkEnd, WalkReply } from "./types";

freshDatabase();

const DURING = new Date("2030-01-02T00:00Z");
const AFTER = new Date("2030-01-09T00:00Z");

/** `[1]` is what either a copy on line 2 or a new list on line 3 would give. */
const TIED = "a = [1]\nb = a\nb += [2]\nprint(a)\n";
const SUMS = "x = 3\ny = x * 2\nz = y + 1\nprint(z)\n";

async function answered(program: string, text: string, terms = {}) {
  const { teacher, course, learner } = await createClassroom();
  const exerciseId = course.id;
  await publish(exerciseId, teacher.id, `# Walked\n\n\`\`\`python\n${program}\`\`\`\n`);
  const set = await createSet(teacher, { items: [{ exerciseId, points: 1 }] });
  const times = { opensAt: "2030-01-01T00:00Z", closesAt: "2030-01-08T00:00Z", maxAttempts: 1 };
  const { id } = await createAssignment(teacher, course.id, { setId: set.id, ...times, ...terms });
  const [item = expect.unreachable()] = await listItems(teacher, id);
  const { target } = await poseAssigned(learner, item.id, DURING);
  const { attemptId } = await submit(learner, target, text);
  return { teacher, learner, classId: course.id, exerciseId, attemptId: attemptId ?? "" };
}

function submit(
  viewer: Viewer,
  target: Parameters<typeof submitAnswer>[1]["target"],
  text: string,
) {
  const input = { target, answer: { text }, idempotencyKey: randomUUID(), hintsUsed: 0 };
  return submitAnswer(viewer, input, DURING);
}

/** Answers as someone would who has these answers to the questions that match, and is else unsure. */
async function walkThrough(
  step: (choices: number[]) => Promise<WalkReply>,
  picture: [question: RegExp, answer: string][],
): Promise<WalkEnd> {
  const choices: number[] = [];
  for (;;) {
    const reply = await step(choices);
    if (!("question" in reply)) return reply;
    const { text, options } = reply.question;
    const [, answer = "Not sure"] = picture.find(([question]) => question.test(text)) ?? [];
    choices.push(options.indexOf(options.includes(answer) ? answer : "Something else"));
  }
}

const REBINDS: [RegExp, string][] = [
  [/line 2, are/, "Yes, one object"],
  [/line 3, are/, "No, two objects"],
  [/what is `a`/, "`[1]`"],
  [/line 3, what is `b`/, "`[1, 2]`"],
];
const MISCOUNTS: [RegExp, string][] = [
  [/`x`/, "`3`"],
  [/`y`/, "`5`"],
  [/`z`/, "`6`"],
];

test("a walk settles a tie for the attempt's page, progress and the teacher", async () => {
  const { teacher, learner, classId, attemptId } = await answered(TIED, "[1]");
  const step = (choices: number[]) => walkAttempt(learner, attemptId, choices, DURING);
  const seenByTeacher = async () => (await classTimelines(classId))[0]?.moments[0]?.evidence;
  expect((await seenByTeacher())?.explanations.length).toBeGreaterThan(1);

  const { finding, explanations } = await walkThrough(step, REBINDS);
  expect(finding).toMatchObject({ line: 3, confirmed: true });
  expect(explanations.map(({ refutations }) => refutations[0]?.id)).toEqual([
    "augmented-always-rebinds",
  ]);
  const evidence = {
    explanations: [["augmented-always-rebinds"]],
    confirmed: ["augmented-always-rebinds"],
  };
  expect(await revealedHistory(learner.id, DURING)).toMatchObject([evidence]);
  expect(await seenByTeacher()).toMatchObject(evidence);
  expect((await reviewAttempt(teacher, attemptId, DURING)).outcome).toMatchObject({
    score: 0,
    feedback: { explanations, walk: { address: null, finding } },
  });
  expect(await collectPersonalData(learner.id, DURING)).toMatchObject({
    attempts: [{ walk: { line: 3, confirmed: true } }],
  });
  // Having seen the finding, the learner cannot walk to another.
  expect(await step([])).toMatchObject({ finding });
  await expect(walkAttempt(teacher, attemptId, [], DURING)).rejects.toMatchObject({ status: 403 });
});

test("a teacher sees unexplained answers by the line where their walks ended", async () => {
  const { teacher, learner, classId, exerciseId, attemptId } = await answered(SUMS, "61");
  const step = (choices: number[]) => walkAttempt(learner, attemptId, choices, DURING);
  await expect(step([99])).rejects.toMatchObject({ status: 400 });
  await walkThrough(step, MISCOUNTS);
  expect((await exerciseDashboard(teacher, classId, exerciseId)).unexplained).toMatchObject({
    learners: 1,
    answers: [],
    steps: [
      { line: 2, statement: "y = x * 2", said: { python: "`6`" }, answers: [{ text: "61" }] },
    ],
  });
});

test("while feedback is withheld, a right and a wrong answer are refused a walk alike", async () => {
  const refusals = [];
  for (const text of ["[1]", "[1, 2]"]) {
    const { learner, attemptId } = await answered(TIED, text, { feedback: "AFTER_CLOSE" });
    refusals.push(await walkAttempt(learner, attemptId, [], DURING).catch((error) => error));
    if (text === "[1]")
      expect(await walkAttempt(learner, attemptId, [], AFTER)).toHaveProperty("question");
  }
  expect(refusals[0]).toMatchObject({ status: 409 });
  expect(refusals[1]).toEqual(refusals[0]);
});

test("a guest's walk moves to their account, and goes when that does", async () => {
  const { exerciseId, learner } = await answered(TIED, "[1, 2]");
  await db().exercise.update({ where: { id: exerciseId }, data: { builtIn: true } });
  const guest = await createUser({ role: "GUEST" });
  const { target } = (await posePractice(guest, exerciseId, DURING)).posed;
  const attemptId = (await submit(guest, target, "[1]")).attemptId ?? "";
  await walkThrough((choices) => walkAttempt(guest, attemptId, choices, DURING), REBINDS);
  await adoptGuest(guest.id, learner.id);
  expect(await walkAttempt(learner, attemptId, [], DURING)).toHaveProperty("finding.line", 3);
  await db().user.delete({ where: { id: learner.id } });
  expect(await db().walk.count({ where: { attemptId } })).toBe(0);
});

test("the playground walks through any program, and stores nothing", async () => {
  const before = await db().walk.count();
  const client = { viewer: null, address: "walker" };
  const walk = (source: string, text: string) => (choices: number[]) =>
    walkProgram(client, { source, input: "", answer: { text, exception: null } }, choices);
  const tie = await walkThrough(walk(TIED, "[1]"), REBINDS);
  expect(tie).toMatchObject({ finding: { confirmed: true }, divergence: { line: 3 } });
  expect(await walkThrough(walk(SUMS, "61"), MISCOUNTS)).toMatchObject({
    finding: { line: 2 },
    explanations: [],
  });
  await expect(walk(SUMS, "7")([])).rejects.toMatchObject({ status: 409 });
  expect(await db().walk.count()).toBe(before);
});
