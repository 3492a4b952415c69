import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { disconnect, pool } from "@/server/database/client";
import { Cluster } from "@/server/database/embedded/cluster";
import { startEmbedded } from "@/server/database/embedded/server";
import { migrate } from "@/server/database/migrate";
import { loadSituation } from "@/server/progress/load-situation";
import { nextStep } from "@/server/progress/step";
import { assignmentDashboard } from "@/server/dashboards/assignment";
import { exerciseDashboard } from "@/server/dashboards/exercise";
import { exerciseList } from "@/server/dashboards/exercise-list";
import { gradebook } from "@/server/dashboards/grades/gradebook";
import { learnerWork } from "@/server/dashboards/learner";
import {
  misconceptionDashboard,
  misconceptionsDashboard,
} from "@/server/dashboards/misconceptions";
import { classOverview } from "@/server/dashboards/overview";
import { forgetTimelines } from "@/server/dashboards/timelines";
import { percentile, type Figure } from "./figure";
import { ATTEMPTS_EACH, largeClass, type LargeClass } from "./large-class";

const LEARNERS = 1000;
const RUNS = 7;
/** The one view that reads all of a class's attempts. It is held to the same bounds. */
const FIRST_VIEW = "Class overview, first since a start";

function dashboardsOf(large: LargeClass, now: Date): Record<string, () => Promise<unknown>> {
  const { teacher, classId, exerciseId, learnerId } = large;
  return {
    "Class overview": () => classOverview(teacher, classId, now),
    "Heat map and trends": () => misconceptionsDashboard(teacher, classId, {}),
    "One misconception": () => misconceptionDashboard(teacher, classId, "assignment-copies"),
    "Assignment grid": () => assignmentDashboard(teacher, large, {}, now),
    "Most missed exercises": () => exerciseList(teacher, classId, {}),
    "One exercise": () => exerciseDashboard(teacher, classId, exerciseId),
    "One learner": () => learnerWork(teacher, classId, learnerId, now),
    Grades: () => gradebook(teacher, classId, {}, now),
    "A learner's next exercise": async () => nextStep(await loadSituation(learnerId, now)),
  };
}

async function medianMs(work: () => Promise<unknown>, before: () => unknown): Promise<number> {
  const samples = [];
  for (let run = 0; run < RUNS; run++) {
    await before();
    const start = performance.now();
    await work();
    samples.push(performance.now() - start);
  }
  return percentile(samples, 0.5);
}

/** A tenth of the class answers once more. */
async function answerMore(): Promise<void> {
  await pool().query(`
    INSERT INTO "Attempt"
    SELECT (jsonb_populate_record(a, jsonb_build_object(
      'id', gen_random_uuid(), 'idempotencyKey', gen_random_uuid(), 'createdAt', clock_timestamp(),
      'assignmentItemId', NULL, 'number', NULL))).*
    FROM (SELECT "userId" FROM "Enrollment" ORDER BY random() LIMIT (SELECT count(*) / 10 FROM "Enrollment")) e
    JOIN "Attempt" a ON a.id = (SELECT id FROM "Attempt" WHERE "userId" = e."userId" LIMIT 1)`);
}

/** New answers arrive before each run, so that none finds all its work done. */
async function timeDashboards(learners: number): Promise<Map<string, number>> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-bench-"));
  const server = await startEmbedded(new Cluster(folder, true));
  try {
    await migrate(server.url);
    process.env.DATABASE_URL = server.url;
    const now = new Date();
    const times = new Map<string, number>();
    const large = await largeClass(learners, now);
    const firstView = () => classOverview(large.teacher, large.classId, now);
    times.set(FIRST_VIEW, await medianMs(firstView, forgetTimelines));
    for (const [name, load] of Object.entries(dashboardsOf(large, now))) {
      times.set(name, await medianMs(load, answerMore));
    }
    return times;
  } finally {
    await disconnect();
    delete process.env.DATABASE_URL;
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function benchDashboards(): Promise<Figure[]> {
  const small = await timeDashboards(LEARNERS / 10);
  const large = await timeDashboards(LEARNERS);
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
