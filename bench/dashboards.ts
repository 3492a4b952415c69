import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { disconnect } from "@/server/database/client";
import { Cluster } from "@/server/database/embedded/cluster";
import { startEmbedded } from "@/server/database/embedded/server";
import { migrate } from "@/server/database/migrate";
import { nextExercise } from "@/server/progress/next";
import { assignmentReport } from "@/server/reports/assignment";
import { exerciseReport } from "@/server/reports/exercise";
import { exerciseList } from "@/server/reports/exercise-list";
import { gradebook } from "@/server/reports/grades/gradebook";
import { learnerWork } from "@/server/reports/learner";
import { misconceptionReport, misconceptionsReport } from "@/server/reports/misconceptions";
import { classOverview } from "@/server/reports/overview";
import { percentile, type Figure } from "./figure";
import { ATTEMPTS_EACH, largeClass, type LargeClass } from "./large-class";

const LEARNERS = 1000;
const RUNS = 7;

function dashboardsOf(large: LargeClass, now: Date): Record<string, () => Promise<unknown>> {
  const { teacher, classId, exerciseId, learnerId } = large;
  return {
    "Class overview": () => classOverview(teacher, classId, now),
    "Heat map and trends": () => misconceptionsReport(teacher, classId, {}),
    "One misconception": () => misconceptionReport(teacher, classId, "assignment-copies"),
    "Assignment grid": () => assignmentReport(teacher, large, {}, now),
    "Most missed exercises": () => exerciseList(teacher, classId, {}),
    "One exercise": () => exerciseReport(teacher, classId, exerciseId),
    "One learner": () => learnerWork(teacher, classId, learnerId, now),
    Grades: () => gradebook(teacher, classId, {}, now),
    "A learner's next exercise": () => nextExercise(learnerId, now),
  };
}

async function medianMs(work: () => Promise<unknown>): Promise<number> {
  const samples = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await work();
    samples.push(performance.now() - start);
  }
  return percentile(samples, 0.5);
}

/** Each run reads the attempts afresh: no report is cached. */
async function timeDashboards(learners: number): Promise<Map<string, number>> {
  const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-bench-"));
  const server = await startEmbedded(new Cluster(folder, true));
  try {
    await migrate(server.url);
    process.env.DATABASE_URL = server.url;
    const now = new Date();
    const times = new Map<string, number>();
    for (const [name, load] of Object.entries(dashboardsOf(await largeClass(learners, now), now))) {
      times.set(name, await medianMs(load));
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
