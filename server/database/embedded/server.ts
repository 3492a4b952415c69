import type { ChildProcess } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/server/operations/free-port";
import { log } from "@/server/operations/log";
import { type Cluster, signal } from "./cluster";
import { type Mode, takeOver } from "./earlier-server";
import { probe } from "./probe";

const POLL_MS = 50;
const RETRY_MS = 500;
const PATIENCE_MS = 30_000;

export interface RunningDatabase {
  url: string;
  stop(): Promise<void>;
}

/** The process id of the server that `child` started, or null once that has ended. */
function serverOf(child: ChildProcess, cluster: Cluster, throughPgCtl: boolean): number | null {
  const isRunning = child.exitCode === null && child.signalCode === null;
  if (!throughPgCtl) return isRunning ? (child.pid ?? null) : null;
  if (!isRunning && child.exitCode !== 0) return null;
  const pid = cluster.recordedServer()?.pid;
  if (pid && signal(pid, 0)) return pid;
  return isRunning ? (child.pid ?? null) : null;
}

/** Runs PostgreSQL, and runs it again whenever it dies. The caller holds the data folder's lock. */
export async function startEmbedded(
  cluster: Cluster,
  mode: Mode = "own",
  throughPgCtl = process.platform === "win32",
): Promise<RunningDatabase> {
  if (!cluster.exists()) cluster.create();
  const port = await freePort();
  const url = cluster.url(port);
  let child: ChildProcess;
  let stopping = false;
  const server = (): number | null => serverOf(child, cluster, throughPgCtl);

  async function launch(): Promise<boolean> {
    child = cluster
      .spawnServer(port, await takeOver(cluster, mode), throughPgCtl)
      .on("error", (err) => log.error({ err }, "PostgreSQL could not be run"));
    while (server() !== null && !stopping) {
      if ((await probe(url)) === "ready") return true;
      await sleep(POLL_MS);
    }
    return false;
  }

  async function supervise(): Promise<void> {
    while (!stopping) {
      await sleep(RETRY_MS / 2);
      if (stopping || server() !== null) continue;
      // Ctrl-C reaches PostgreSQL too, perhaps before Namesake has begun to stop.
      await sleep(RETRY_MS);
      if (stopping) return;
      log.warn(
        { code: child.exitCode, signal: child.signalCode },
        "PostgreSQL stopped; starting it again",
      );
      await launch().catch((err: unknown) => log.error({ err }, "PostgreSQL did not start"));
    }
  }

  const deadline = Date.now() + PATIENCE_MS;
  while (!(await launch())) {
    // The helpers of a killed server that held no lock take a moment to notice and leave.
    const reason = cluster.lastWords();
    if (!/still in use/.test(reason) || Date.now() > deadline) {
      throw new Error(`PostgreSQL did not start. The end of ${cluster.logFile}:\n${reason}`);
    }
    await sleep(RETRY_MS);
  }
  const supervision = supervise();

  return {
    url,
    async stop() {
      stopping = true;
      await supervision;
      const pid = server();
      if (pid !== null) cluster.interrupt(pid);
      while (server() !== null) await sleep(POLL_MS);
    },
  };
}
