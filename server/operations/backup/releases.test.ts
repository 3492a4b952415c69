import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { packagePath } from "@/engine/package-root";
import { authenticate } from "@/server/accounts/credentials";
import { reviewAttempt } from "@/server/attempts/review";
import type { Posed } from "@/server/attempts/types";
import { db, disconnect } from "@/server/database/client";
import { createDatabase } from "@/server/database/testing/database";
import { gradebook } from "@/server/dashboards/grades/gradebook";
import { restore } from "./restore";

const RELEASED_MIGRATIONS = {
  "20261221000000_initial": "353af1ee06cbb31fe01553c83c9866a594911ae168cdc5fbc7193981adfcea55",
  "20261223065024_walks": "e28d1bf06d05ceeaa0791e12f1ee5254f78f97a3502f3d0477086fde0a05d12e",
  "20261223065410_grade_records":
    "d5742f90ea2c859f1c3ecf5badd05b74ff9f362eac043613d083e34720e0d0f9",
  "20261224171800_running_a_class":
    "d19263b308bfadbb8a736c5b9f39d79e2d6ec3916554bc26fdc3c2e87fd7aac6",
  "20261224172500_learning_systems":
    "dd4659ea1bbb9f89126867a308b7dba27d38ab9e73f1d46b4f8685a9e726e6d5",
  "20261224172800_images": "52cba4b175ad8732fa19f3e6089b5b8fdd5ba851a9670aa985bd5be369fa4880",
  "20261224173400_shared_input": "35a67f2f7498ed554423ad77b6c430414400ef4cae097a15ad8620db7b18aa7a",
  "20261224181500_live_rounds": "96e55a614aedf3fb225a9965f2810b051be0485d428261996df0ab8e8c226608",
};

/** Each is a made-up class with every kind of exercise, beside what that release showed of it. */
const RELEASES = ["0.1"];

afterAll(disconnect);

test.each(Object.entries(RELEASED_MIGRATIONS))("the migration %s is unedited", (name, sum) => {
  const sql = readFileSync(packagePath("prisma", "migrations", name, "migration.sql"), "utf8");
  expect(createHash("sha256").update(sql.replaceAll("\r\n", "\n")).digest("hex")).toBe(sum);
});

test.each(RELEASES)("what release %s stored opens whole", async (release) => {
  const sample = packagePath("server", "operations", "backup", "samples", release);
  const { classId, points, attempts } = JSON.parse(readFileSync(`${sample}.json`, "utf8"));
  await disconnect();
  process.env.DATABASE_URL = await createDatabase("template0");
  await restore(process.env.DATABASE_URL, `${sample}.backup`);

  const teacher = await authenticate("teacher", "sample password", "test");
  const learner = await authenticate("learner", "sample password", "test");
  const now = new Date("2027-01-01T00:00Z");
  expect(attempts).not.toEqual([]);
  // An attempt stores only a variant's number, so this also holds each number to its program.
  for (const { id, question, answer, verdict, score } of attempts) {
    const review = await reviewAttempt(learner, id, now);
    expect(review).toMatchObject({ posed: { question }, answer, outcome: { verdict, score } });
    expect(review.outcome.feedback).not.toBeNull();
  }
  const picked = attempts.find(({ question }: Posed) => question.kind === "choice");
  const gone = { text: "an option that no model gives any more", exception: null };
  await db().attempt.update({ where: { id: picked.id }, data: { answer: gone } });
  expect((await reviewAttempt(learner, picked.id, now)).posed.question).toMatchObject({
    options: [...picked.question.options, gone],
  });
  expect((await gradebook(teacher, classId, {}, now)).grid.rows).toMatchObject([{ points }]);
});
