import { expect, test } from "vitest";
import { publish } from "../bank/testing/publish";
import { enroll } from "../classes/enrollment";
import { createClassroom, recordAttempt } from "../classes/testing/classroom";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { createSet } from "../sets/sets";
import { createAssignment } from "./assignments";
import { listHomework } from "./homework";
import { listItems } from "./items";
import { regradeItem } from "./regrade";

freshDatabase();

const exercise = (code: string, vary = "") =>
  `${vary && `---\nvary:\n  ${vary}\n---\n`}# Sum\n\n\`\`\`python\n${code}\n\`\`\`\n`;

/** Ann answered 2 and was right, Bo answered 3. Then the teacher edited the exercise. */
async function editedAfterAnswers(original: string, edited: string) {
  const { teacher, course } = await createClassroom();
  await publish(course.id, teacher.id, original);
  const set = await createSet(teacher, { items: [{ exerciseId: course.id, points: 4 }] });
  const { id } = await createAssignment(teacher, course.id, { setId: set.id });
  const [item = expect.unreachable()] = await listItems(teacher, id);
  const [ann, bo] = [await createUser({ name: "Ann" }), await createUser({ name: "Bo" })];
  for (const learner of [ann, bo]) await enroll(course.id, learner.id, new Date());
  await recordAttempt(ann, item, { answer: { text: "2", exception: null } });
  await recordAttempt(bo, item, {
    answer: { text: "3", exception: null },
    verdict: "WRONG",
    score: 0,
  });
  await publish(course.id, teacher.id, edited);
  return {
    regrade: (how: Partial<Parameters<typeof regradeItem>[3]>) =>
      regradeItem(teacher, id, item.id, {
        against: "newest",
        neverLower: false,
        apply: false,
        ...how,
      }),
    scores: () =>
      Promise.all([ann, bo].map(async (learner) => (await listHomework(learner))[0]?.points)),
    outdated: async () => (await listItems(teacher, id))[0]?.outdated,
  };
}

test("an edit changes nothing until a regrade, which does what its preview said and can be undone", async () => {
  const { regrade, scores, outdated } = await editedAfterAnswers(
    exercise("print(1 + 1)"),
    exercise("print(1 + 2)"),
  );
  const attempts = await db().attempt.findMany();
  const preview = await regrade({});
  expect(preview).toMatchObject({
    answers: 2,
    otherProgram: 2,
    changes: [
      { name: "Ann", before: 4, after: 0 },
      { name: "Bo", before: 0, after: 4 },
    ],
  });
  expect([await scores(), await outdated()]).toEqual([[4, 0], true]);

  expect(await regrade({ apply: true })).toEqual({ ...preview, applied: true });
  expect([await scores(), await outdated()]).toEqual([[0, 4], false]);
  expect(await db().attempt.findMany()).toEqual(attempts);

  await regrade({ against: "answered", apply: true });
  expect([await scores(), await db().regrade.count()]).toEqual([[4, 0], 0]);
});

test("by default a right answer to a program that has since changed keeps its score", async () => {
  const { regrade, scores } = await editedAfterAnswers(
    exercise("print(1 + 1)"),
    exercise("print(1 + 2)"),
  );
  expect(await regrade({ neverLower: undefined, apply: true })).toMatchObject({ kept: 1 });
  expect(await scores()).toEqual([4, 4]);
});

test("a regrade can be told never to lower a score", async () => {
  const { regrade, scores } = await editedAfterAnswers(
    exercise("print(1 + 1)"),
    exercise("print(1 + 2)"),
  );
  await regrade({ neverLower: true, apply: true });
  expect(await scores()).toEqual([4, 4]);
});

test("an answer is judged against the program it was given to, wherever the edit has moved it", async () => {
  const { regrade } = await editedAfterAnswers(
    exercise("print($n)", "n: [2, 5]"),
    exercise("print($n)", "n: [3, 5, 2]"),
  );
  expect(await regrade({})).toMatchObject({ otherProgram: 0, changes: [] });
});

test("answers of another kind count as they did", async () => {
  const { regrade } = await editedAfterAnswers(
    exercise("print(1 + 1)"),
    "# Sum\n\n```pycon\n>>> 1 + 2\n```\n",
  );
  expect(await regrade({})).toMatchObject({ unjudged: 2, changes: [] });
});
