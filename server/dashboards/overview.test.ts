import { beforeAll, describe, expect, it } from "vitest";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { day } from "../progress/testing/answers";
import { exerciseList } from "./exercise-list";
import { misconceptionDashboard, misconceptionsDashboard } from "./misconceptions";
import { classOverview } from "./overview";
import { whatClassGetsWrong } from "./reteach";
import { answer, classroom } from "./testing/classroom";
import { classTimelines } from "./timelines";

freshDatabase();

const [A, B, C] = ["assignment-copies", "call-copies", "return-copies"];

/** One answer alone leaves a belief in doubt. */
async function confirmedByWalk(...[learner, score, given]: Parameters<typeof answer>) {
  const { id: attemptId } = await answer(learner, score, given);
  const { explanations } = given ?? {};
  await db().walk.create({
    data: { attemptId, line: 1, finding: "{}", explanations, confirmed: true },
  });
}

describe("a class of five", () => {
  let room: Awaited<ReturnType<typeof classroom>>;

  // Ann holds A. Ben holds A and B. Cy held A, and is rid of it. Di may hold B and C. Ed is idle.
  beforeAll(async () => {
    room = await classroom();
    const [ann, ben] = [await room.enroll("Ann"), await room.enroll("Ben")];
    const [cy, di] = [await room.enroll("Cy"), await room.enroll("Dï")];
    await room.enroll("Ed");
    const homework = await room.assign([1, 1]);
    for (const on of [0, 1, 2, 3]) await answer(ann, 0, { on, explanations: [A] });
    await confirmedByWalk(ben, 0, { on: 0, in: homework, explanations: [A] });
    await confirmedByWalk(ben, 0, { on: 1, in: homework, explanations: [B] });
    await confirmedByWalk(cy, 0, { on: 0, in: homework, explanations: [A] });
    await answer(cy, 1, { on: 1, detects: [A], createdAt: day(8.5) });
    await answer(cy, 1, { on: 2, detects: [A], createdAt: day(15) });
    await answer(di, 0, { on: 0, explanations: [`${B}+${C}`] });
    await answer(di, 1, { on: 0, detects: [B, C], firstTry: false });
    const removed = await room.enroll("Flo", { status: "REMOVED", leftAt: day(9) });
    await answer(removed, 0, { in: homework, explanations: [C] });
  });

  it("has an overview", async () => {
    expect(await classOverview(room.teacher, room.id, day(16))).toMatchObject({
      learners: 5,
      answers: 11,
      activeThisWeek: 1,
      firstTryRate: 2 / 10,
      reteach: [
        { id: A, tally: { held: 2, suspected: 0, gone: 1, untested: 2 } },
        { id: B, tally: { held: 1, suspected: 1 } },
        { id: C, tally: { held: 0, suspected: 1 } },
      ],
      stuck: [{ name: "Ann", recent: [false, false, false, false], belief: { id: A, times: 4 } }],
      notStarted: [{ name: "Ann" }, { name: "Dï" }, { name: "Ed" }],
      current: { title: "Week 1", started: 2, finished: 1 },
    });
    expect(whatClassGetsWrong(await classTimelines(room.id)).map(({ id }) => id)).toEqual([
      A,
      B,
      C,
    ]);
  });

  it("has a heat map that can be ordered and searched", async () => {
    const rows = async (query: object) =>
      (await misconceptionsDashboard(room.teacher, room.id, query)).heat.rows.map(
        ({ name, standings }) => `${name} ${standings.join(" ")}`,
      );
    expect(await rows({})).toEqual([
      "Ben held held untested",
      "Ann held untested untested",
      "Dï untested suspected suspected",
      "Cy gone untested untested",
      "Ed untested untested untested",
    ]);
    expect((await rows({ sort: C }))[0]).toMatch(/^Dï/);
    expect(await rows({ q: " DI ", page: "nonsense" })).toHaveLength(1);
  });

  it("follows a misconception over time", async () => {
    const { trend, times, exercises } = await misconceptionDashboard(room.teacher, room.id, A);
    expect(times.at(-1)).toEqual(day(15));
    const series = (standing: "held" | "fading" | "gone") =>
      trend.tallies.map((tally) => tally[standing]).join("");
    expect(series("held")).toBe("033333332222222");
    expect(series("fading")).toBe("000000001111110");
    expect(series("gone")).toBe("000000000000001");
    expect(exercises.map(({ answers }) => answers)).toEqual([3, 1, 1, 1]);
  });

  it("lists the exercises most missed first", async () => {
    const { rows } = await exerciseList(room.teacher, room.id, {});
    expect(rows.slice(0, 2)).toMatchObject([
      { learners: 4, right: 0 },
      { learners: 3, right: 1 },
    ]);
  });
});

it("reports on a class with no answers", async () => {
  const room = await classroom();
  await room.enroll("Ann");
  expect(await classOverview(room.teacher, room.id, day(1))).toMatchObject({
    firstTryRate: null,
    reteach: [],
    notStarted: [{ name: "Ann" }],
  });
  expect(await misconceptionsDashboard(room.teacher, room.id, {})).toMatchObject({
    isTested: false,
    shown: [],
  });
});

it("blames no belief for an answer that was regraded as right", async () => {
  const room = await classroom();
  const { id } = await answer(await room.enroll("Ann"), 0, { explanations: [A] });
  await db().regrade.create({ data: { attemptId: id, verdict: "CORRECT", score: 1 } });
  expect(whatClassGetsWrong(await classTimelines(room.id))).toEqual([]);
});
