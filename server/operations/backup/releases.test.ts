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
