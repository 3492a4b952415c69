import { pool } from "@/server/database/client";
import { percentile, type Figure } from "./figure";
import { Browser } from "./hall/browser";
import { addWalks, ATTEMPTS_EACH, largeClass, type LargeClass } from "./large-class";
import { cookieOf, type Site, untilSettled, withSite } from "./site";

const LEARNERS = 1000;
const RUNS = 7;
const STARTS = 3;
const WEEKS = 3;
const ATTEMPTS_A_WEEK = 16;

function dashboardsOf(large: LargeClass): Record<string, string> {
  const home = `/teach/classes/${large.classId}`;
  return {
    "Class overview": home,
    "Heat map and trends": `${home}/misconceptions`,
    "One misconception": `${home}/misconceptions/assignment-copies`,
    "Assignment grid": `${home}/assignments/${large.assignmentId}`,
    "Most missed exercises": `${home}/exercises`,
    "One exercise": `${home}/exercises/${large.exerciseId}`,
    "One learner": `${home}/learners/${large.learnerIds[0]}`,
    Grades: `${home}/grades`,
  };
}

/** From the request for a whole page to its last byte. */
async function medianMs(
  browser: Browser,
  page: string,
  runs: number,
  before: () => Promise<unknown>,
): Promise<number> {
  const samples = [];
  for (let run = 0; run < runs; run++) {
    await before();
    const { status, ms } = await browser.send(page);
    if (status !== 200) throw new Error(`${page} gave ${status}.`);
    samples.push(ms);
  }
  return percentile(samples, 0.5);
}

/** A random `share` of the class gives `count` more answers each, in practice. */
async function answerMore({ learnerIds }: LargeClass, share: number, count: number): Promise<void> {
  const since = new Date();
  await pool().query(
    `
    INSERT INTO "Attempt"
    SELECT (jsonb_populate_record(a, jsonb_build_object(
      'id', gen_random_uuid(), 'idempotencyKey', gen_random_uuid(), 'createdAt', clock_timestamp(),
      'assignmentItemId', NULL, 'number', NULL))).*
    FROM (SELECT unnest($1::text[]) AS "userId" ORDER BY random() LIMIT $2) e,
      LATERAL (SELECT id FROM "Attempt" WHERE "userId" = e."userId" LIMIT $3) earlier
    JOIN "Attempt" a USING (id)`,
    [learnerIds, Math.ceil(learnerIds.length * share), count],
  );
  await addWalks(learnerIds, since);
}

/** The server must read all of a learner's work again when the time that they joined changes. */
async function outdateReadings({ classId }: LargeClass): Promise<void> {
  await pool().query(
    `UPDATE "Enrollment" SET "joinedAt" = "joinedAt" - interval '1 second' WHERE "classId" = $1`,
    [classId],
  );
}

/** New answers arrive before each later view, so that none finds all its work done. */
async function timeDashboards(site: Site, learners: number): Promise<Map<string, number>> {
  const large = await largeClass(learners, new Date());
  await untilSettled();
  const teacher = new Browser(site.server.url, await cookieOf(large.teacher.id));
  const learner = new Browser(site.server.url, await cookieOf(large.learnerIds[0] ?? ""));
  const overview = `/teach/classes/${large.classId}`;
  const times = new Map<string, number>();
  times.set(
    "Class overview, first since a start",
    await medianMs(teacher, overview, STARTS, () => site.restart()),
  );
  times.set(
    "Class overview, with every attempt read again",
    await medianMs(teacher, overview, RUNS, () => outdateReadings(large)),
  );
  const answer = (): Promise<void> => answerMore(large, 1 / 10, 1);
  for (const [name, page] of Object.entries(dashboardsOf(large)))
    times.set(name, await medianMs(teacher, page, RUNS, answer));
  times.set("A learner's home page", await medianMs(learner, "/", RUNS, answer));
  times.set(
    "Class overview, after a week of everyone's work",
    await medianMs(teacher, overview, WEEKS, () => answerMore(large, 1, ATTEMPTS_A_WEEK)),
  );
  for (const browser of [teacher, learner]) browser.close();
  return times;
}

export async function benchDashboards(): Promise<Figure[]> {
  const { small, large } = await withSite(async (site) => ({
    small: await timeDashboards(site, LEARNERS / 10),
    large: await timeDashboards(site, LEARNERS),
  }));
  const size = `${(LEARNERS * ATTEMPTS_EACH).toLocaleString("en")} attempts`;
  return [...large].flatMap(([name, ms]) => [
    { name: `${name}, ${size}`, value: ms, unit: "ms", atMost: 500 },
    {
      name: `${name}, against a tenth of the data`,
      value: ms / (small.get(name) ?? Number.NaN),
      unit: "times",
      atMost: 10,
    },
  ]);
}
