import { describe, expect, it } from "vitest";
import { freshDatabase } from "../database/testing/database";
import { ownRecord } from "../progress/record";
import { exerciseDashboard } from "./exercise";
import { answer, classroom, exerciseAt } from "./testing/classroom";

freshDatabase();

const [A, B] = ["assignment-copies", "call-copies"];

it("groups an exercise's answers, counting each learner once", async () => {
  const room = await classroom();
  const [ann, ben] = [await room.enroll("Ann"), await room.enroll("Ben")];
  const [cy, di] = [await room.enroll("Cy"), await room.enroll("Di")];
  await answer(ann, 1, { confidence: "SURE" });
  await answer(ben, 0, { explanations: [A, B], answerText: "[1]", confidence: "SURE" });
  await answer(ben, 0, { explanations: [A, B], answerText: "[1]", confidence: "SURE" });
  await answer(ben, 1);
  await answer(cy, 0, { explanations: [B, A], answerText: "[2]", confidence: "GUESSING" });
  await answer(cy, 0, { answerText: "7" });
  await answer(cy, 0, { answerText: "['x', 1]" });
  await answer(di, 0, { answerText: '["x",1]' });
  await answer(di, 0, { explanations: [`${A}+${B}`] });
  await answer(di, 1, { on: 1 });

  expect(await exerciseDashboard(room.teacher, room.id, (await exerciseAt(0)).id)).toMatchObject({
    answers: 9,
    first: { learners: 4, right: 1 },
    diagnosed: [
      { explanations: [[{ id: A }], [{ id: B }]], learners: 2 },
      { explanations: [[{ id: A }, { id: B }]], learners: 1 },
    ],
    unexplained: {
      learners: 2,
      answers: [
        { text: "['x', 1]", learners: 2 },
        { text: "7", learners: 1 },
      ],
    },
    sure: { learners: 2, wrong: [{ learner: { name: "Ben" }, text: "[1]" }] },
  });
});

it("shows an arrows answer in words, there and in the learner's list, and keeps its stored text", async () => {
  const room = await classroom();
  const ann = await room.enroll("Ann");
  const graph = {
    names: ["a", "b"].map((name) => ({ name, to: 0 })),
    objects: [{ type: "list", atom: false, text: null, slots: [] }],
  };
  const [text, shown] = ["a → #1 []\nb → #1", "a → []\na and b are one list"];
  await answer(ann, 0, { answer: graph, answerText: text });
  const { unexplained } = await exerciseDashboard(room.teacher, room.id, (await exerciseAt(0)).id);
  expect(unexplained.answers).toMatchObject([{ text, shown }]);
  expect((await ownRecord(ann.id, new Date())).attempts).toMatchObject([{ answer: shown }]);
});

describe("discrimination", () => {
  it("is withheld below twenty learners, and then is the point-biserial correlation", async () => {
    const room = await classroom();
    const { id } = await exerciseAt(0);
    const discrimination = async () =>
      (await exerciseDashboard(room.teacher, room.id, id)).discrimination;
    // Of ten who are right elsewhere, eight are right here; of ten who are wrong elsewhere, two.
    for (let learner = 0; learner < 20; learner++) {
      if (learner === 19)
        expect(await discrimination()).toMatchObject({ value: null, learners: 19 });
      const user = await room.enroll(`Learner ${learner}`);
      await answer(user, Number(learner < 8 || learner >= 18));
      await Promise.all([1, 2, 3].map((on) => answer(user, Number(learner < 10), { on })));
    }
    // With two values on each side it is phi: (8 × 8 − 2 × 2) / √(10 × 10 × 10 × 10).
    expect((await discrimination()).value).toBeCloseTo(0.6);
  });
});
