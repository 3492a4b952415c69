import { afterAll, expect, it } from "vitest";
import { sharedEngine } from "@/engine/engine";
import { redeemLink } from "../accounts/redeem";
import { reviewAttempt } from "../attempts/review";
import { syncCourse } from "../bank/course";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { classOverview } from "../dashboards/overview";
import { changeRound } from "../live/control";
import { rightIn, votesIn } from "../live/results";
import { startRound } from "../live/start";
import { controlsView } from "../live/views";
import { seedDemo } from "./seed";

freshDatabase();
afterAll(() => sharedEngine().close());

const NOW = new Date("2030-03-12T12:00:00Z");

function enter(link?: { path: string }) {
  return redeemLink(link?.path.split("/").at(-1) ?? "", {}, null);
}

it("stores nothing when it fails halfway", async () => {
  await syncCourse();
  const { id } = await db().class.create({ data: { name: "X", timeZone: "UTC", joinCode: "X" } });
  await db().assignment.create({
    data: { id: "demo-week-2", classId: id, title: "X", opensAt: NOW },
  });
  await expect(seedDemo(NOW)).rejects.toThrow(/Unique constraint/);
  expect(await db().user.count()).toBe(0);
  await db().class.delete({ where: { id } });
}, 300_000);

it("gives a teacher a simulated class with something to reteach, and a learner a past", async () => {
  const links = await seedDemo(NOW);
  const [teacher, learner] = [await enter(links[0]), await enter(links[1])];
  const overview = await classOverview(teacher, "demo-class", NOW);
  expect(overview).toMatchObject({ learners: 40, simulated: true, current: { phase: "open" } });
  expect(overview.reteach.map(({ tally }) => tally.held > 0)).toEqual([true, true, true]);
  expect(await db().attempt.count({ where: { createdAt: { gt: NOW } } })).toBe(0);
  expect(
    await db().user.count({ where: { role: "LEARNER", name: { contains: "simulated" } } }),
  ).toBe(40);

  expect(overview.notStarted.map(({ id }) => id)).toContain(learner.id);
  const { id } = await db().attempt.findFirstOrThrow({
    where: { userId: learner.id, explanations: { isEmpty: false } },
  });
  const { outcome } = await reviewAttempt(learner, id, NOW);
  expect(outcome.feedback?.explanations[0]?.sentence).toMatch(/^Your answer/);
});

it("plays a live round with the simulated class, which is less often wrong after talking", async () => {
  const teacher = await db().user.findUniqueOrThrow({ where: { id: "demo-teacher" } });
  const start = { source: { exercise: "sale-price" }, classId: "demo-class", openToAll: false };
  const { id } = await startRound(teacher, start, NOW);
  for (const step of ["vote", "discuss"] as const) await changeRound(teacher, id, { step }, NOW);
  const round = await changeRound(teacher, id, { step: "revote" }, NOW);
  const { joined, results } = await controlsView(round, NOW);
  expect([joined, votesIn(results, 1)]).toEqual([40, 40]);
  expect(rightIn(results, 2)).toBeGreaterThan(rightIn(results, 1));
});

it("keeps the class at the next start, and lets its teacher in even if that account was deleted", async () => {
  const attempts = await db().attempt.count();
  await db().user.deleteMany({ where: { role: "TEACHER" } });
  const [link] = await seedDemo(NOW);
  expect((await classOverview(await enter(link), "demo-class", NOW)).answers).toBe(attempts);
});
