import { execFileSync } from "node:child_process";
import type { Figure } from "./figure";

/** Resident memory of the app, and of the Node processes under it: the engine's workers. */
export function memoryOf(pid: number, when: string): Figure[] {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,args="], { encoding: "utf8" });
  const rows = table.split("\n").map((row) => row.trim().split(/\s+/));
  const megabytes = (some: string[][]): number =>
    some.reduce((sum, row) => sum + Number(row[2]), 0) / 1024;
  const workers = rows.filter((row) => Number(row[1]) === pid && row[3] === process.execPath);
  return [
    {
      name: `memory of the app, ${when}`,
      value: megabytes(rows.filter((row) => Number(row[0]) === pid)),
      unit: "MB",
    },
    {
      name: `memory of its ${workers.length} workers, ${when}`,
      value: megabytes(workers),
      unit: "MB",
    },
  ];
}
