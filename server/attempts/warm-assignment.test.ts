import { afterAll, expect, it, vi } from "vitest";
import { sharedEngine } from "@/engine/engine";
import { answerFor } from "@/exercises/judge";
import { renderVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";
import { nearestHallAssignments, runningHalls } from "../classes/halls";
import { classroom, enrollCrowd } from "../dashboards/testing/classroom";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { day } from "../progress/testing/answers";
import { poseAssigned } from "./pose";
import { submitAnswer } from "./submit";
import { prepareAssignment } from "./warm-assignment";

freshDatabase();
afterAll(() => sharedEngine().close());

it("lets a hall's wrong answer come back with its pictures, without running its program", async () => {
  const room = await classroom();
  const ann = await room.enroll("Ann");
  await enrollCrowd(room, 99);
  const { id, items } = await room.assign([1]);
  await prepareAssignment(id);

  const jobs = (["run", "trace", "call"] as const).map((job) => vi.spyOn(sharedEngine(), job));
  const { target } = await poseAssigned(ann, items[0]?.id ?? "", day(1));
  const version = await requireVersion(target.versionId);
  const { variant, prepared } = await renderVariant(version, target.variant);
  const answer = answerFor(variant, prepared, prepared.profile.detects[0] ?? null);
  const sent = { target, answer, idempotencyKey: "first answer", hintsUsed: 0 };
  const { feedback } = await submitAnswer(ann, sent, day(1));
  expect(feedback?.divergence).toMatchObject({ pictured: {}, actual: {} });
  // The refutation's example is the one program that is not the exercise's own.
  const sources = jobs.flatMap((job) => job.mock.calls.map((call: unknown[]) => call[0]));
  expect(sources).not.toContain(prepared.source);
});

it("finds the assignments that a hall may soon open, nearest first", async () => {
  const [hall, small] = [await classroom(), await classroom()];
  await enrollCrowd(hall, 100);
  await enrollCrowd(small, 99);
  await small.assign([1], { opensAt: day(50) });
  await hall.assign([1], { opensAt: day(49), closesAt: day(49.5) });
  const past = await hall.assign([1], { opensAt: day(48) });
  const coming = await hall.assign([1], { opensAt: day(51) });
  const nearest = () => nearestHallAssignments(day(50), 2);
  expect(await nearest()).toEqual([coming.id, past.id]);
  expect(await runningHalls()).toContain(hall.id);
  expect(await runningHalls()).not.toContain(small.id);

  await db().class.update({ where: { id: hall.id }, data: { archivedAt: day(49) } });
  expect(await nearest()).not.toContain(coming.id);
  expect(await runningHalls()).not.toContain(hall.id);
});
