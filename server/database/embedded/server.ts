import type { ChildProcess } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@/server/operations/free-port";
import { log } from "@/server/operations/log";
import { withConnection } from "../connection";
import type { Cluster } from "./cluster";

const POLL_MS = 50;
const RETRY_MS = 500;
const PATIENCE_MS = 30_000;
const CANNOT_CONNECT_NOW = "57P03";

export interface RunningDatabase {
  url: string;
  stop(): Promise<void>;
}

/** "busy" is a server that is starting, recovering or stopping. */
export async function probe(url: string): Promise<"ready" | "busy" | "absent"> {
  try {
    return await withConnection(url, async () => "ready" as const);
  } catch (error) {
    return (error as { code?: string }).code === CANNOT_CONNECT_NOW ? "busy" : "absent";
  }
}

/**
 * Stops a server that outlived a killed Namesake. A process id may have been reused since it was
 * recorded, so it is believed only if the recorded port takes this cluster's password.
 */
async function stopOrphan(cluster: Cluster): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  let interrupted = false;
  for (let orphan; (orphan = cluster.recordedServer()); await sleep(POLL_MS)) {
    const state = await probe(cluster.url(orphan.port));
    if (state === "ready") {
      cluster.interrupt(orphan.pid);
      interrupted = true;
    } else if (state === "absent" && !interrupted) break;
    if (Date.now() > deadline)
      throw new Error(`An earlier PostgreSQL (process ${orphan.pid}) will not stop.`);
  }
  // PostgreSQL still refuses to start while any process is attached to the old shared memory.
  cluster.forgetServer();
}

const isRunning = (child: ChildProcess): boolean =>
  child.pid !== undefined && child.exitCode === null && child.signalCode === null;

/** Runs PostgreSQL, and runs it again whenever it dies. The caller holds the data folder's lock. */
export async function startEmbedded(cluster: Cluster): Promise<RunningDatabase> {
  if (!cluster.exists()) cluster.create();
  const port = await freePort();
  const url = cluster.url(port);
  let child: ChildProcess;
  let stopping = false;

  async function launch(): Promise<boolean> {
    await stopOrphan(cluster);
    child = cluster
      .spawnServer(port)
      .on("error", (err) => log.error({ err }, "PostgreSQL could not be run"));
    while (isRunning(child) && !stopping) {
      if ((await probe(url)) === "ready") return true;
      await sleep(POLL_MS);
    }
    return false;
  }

  async function supervise(): Promise<void> {
    while (!stopping) {
      await sleep(RETRY_MS / 2);
      if (stopping || isRunning(child)) continue;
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
    // The helpers of a killed server take a moment to notice and leave.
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
      if (child.pid !== undefined && isRunning(child)) cluster.interrupt(child.pid);
      while (isRunning(child)) await sleep(POLL_MS);
    },
  };
}
