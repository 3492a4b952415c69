import { expect, it } from "vitest";
import { freshDatabase } from "../database/testing/database";
import { learnerWork } from "../dashboards/learner";
import { answer, classroom } from "../dashboards/testing/classroom";
import { continueFor } from "./continue";
import { learnerOverview } from "./overview";
import { ownRecord } from "./record";
import { day } from "./testing/answers";

freshDatabase();

const A = "assignment-copies";

it("gives each belief the attempts that speak of it", async () => {
  const ann = await (await classroom()).enroll("Ann");
  const shown = await answer(ann, 0, { explanations: [A] });
  const again = await answer(ann, 3, { explanations: [A] });
  await answer(ann, 2, { explanations: ["call-copies", A] });
  await answer(ann, 1, { detects: [A], firstTry: false });
  await answer(ann, 1, { on: 1 });
  const proof = await answer(ann, 1, { on: 2, detects: [A] });
  const { beliefs, attempts } = await ownRecord(ann.id, day(1));
  expect(attempts).toHaveLength(6);
  expect(beliefs.find(({ id }) => id === A)).toMatchObject({
    standing: "fading",
    evidence: [
      { id: proof.id, outcome: "right" },
      { id: again.id },
      { id: shown.id, outcome: "wrong", fits: [{ id: A }] },
    ],
  });
});

it("tells a learner nothing of a withheld answer until the assignment closes", async () => {
  const room = await classroom();
  const ann = await room.enroll("Ann");
  const quiz = await room.assign([1], { feedback: "AFTER_CLOSE", closesAt: day(5) });
  await answer(ann, 0, { in: quiz, explanations: [A], withheld: true });

  const waiting = await ownRecord(ann.id, day(4));
  expect(waiting.attempts).toMatchObject([{ outcome: "withheld", fits: [] }]);
  expect(waiting.beliefs).toEqual((await ownRecord(null, day(4))).beliefs);
  expect(await learnerOverview(ann.id, day(4))).toEqual(await learnerOverview(null, day(4)));
  expect((await continueFor(ann, day(4))).step).toMatchObject({
    lesson: null,
    round: { question: 1 },
  });

  const shown = { id: A, standing: "suspected" };
  expect((await learnerWork(room.teacher, room.id, ann.id, day(4))).beliefs[0]).toMatchObject(
    shown,
  );
  expect((await ownRecord(ann.id, day(6))).beliefs[0]).toMatchObject(shown);
});
