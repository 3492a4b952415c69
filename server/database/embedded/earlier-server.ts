// Two PostgreSQL servers on the same files destroy them. PostgreSQL's own guard trusts process ids
// and shared memory, and a container sees neither of another's. So this file decides.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/server/operations/log";
import type { Cluster, ServerRecord } from "./cluster";
import { inUse } from "./file-lock";
import { probe } from "./probe";

const POLL_MS = 50;
/** The helpers of a killed server take a moment to notice and leave. */
const GRACE_MS = 3000;
const STOPPING_MS = 30_000;
/** A server stops by itself when its `postmaster.pid` is gone. It looks every minute or two. */
const EVICTION_MS = 150_000;
/** PostgreSQL takes its folder's inode number as the key, and counts up while the key is taken. */
const KEYS_TRIED = 16;

/** A server `own`s the data folder. A command only `join`s it, and leaves more alone. */
export type Mode = "own" | "join";

function readProc(name: string): string {
  try {
    return fs.readFileSync(`/proc/${name}`, "utf8");
  } catch {
    return "";
  }
}

/** Whether the id names that very server here. It may be reused, or come from another container. */
function isVisible({ pid, port }: ServerRecord): boolean {
  return readProc(`${pid}/cmdline`).split("\0").includes(`port=${port}`);
}

/** A copy of a folder brings the record of the original's server along. */
function isRecordOfThisFolder(cluster: Cluster, server: ServerRecord): boolean {
  const here = fs.statSync(cluster.folder, { bigint: true });
  if (isVisible(server)) {
    try {
      const there = fs.statSync(`/proc/${server.pid}/cwd`, { bigint: true });
      return there.dev === here.dev && there.ino === here.ino;
    } catch {
      // Another user's process, or one that has just ended.
    }
  }
  const counted = server.sharedMemory.key - Number(BigInt.asIntN(32, here.ino));
  return counted >= 0 && counted < KEYS_TRIED;
}

/** Nothing holds the cluster's lock. A server that was never given it may still be running. */
async function stateOf(
  cluster: Cluster,
  server: ServerRecord,
): Promise<"running" | "gone" | "unknown"> {
  const heldLock = cluster.lastServerHeldLock();
  const answers = async (): Promise<boolean> =>
    !heldLock && (await probe(cluster.url(server.port))) !== "absent";
  if (process.platform !== "linux") return (await answers()) ? "running" : "gone";
  if (!isRecordOfThisFolder(cluster, server)) return "gone";

  const { key, id } = server.sharedMemory;
  const segment = readProc("sysvipc/shm")
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .find((columns) => columns[0] === key && columns[1] === id);
  const attached = segment?.[6];
  if (attached !== undefined) return attached > 0 ? "running" : "gone";
  if (await answers()) return "running";
  const bootedAt = Number(/^btime (\d+)/m.exec(readProc("stat"))?.[1]);
  return heldLock || server.startedAt < bootedAt ? "gone" : "unknown";
}

async function canSignal(
  cluster: Cluster,
  server: ServerRecord,
  holdsLock: boolean,
): Promise<boolean> {
  if (process.platform === "linux") {
    if (!isVisible(server)) return false;
    if (holdsLock) return true;
  }
  // Its own Namesake may be alive and out of sight, unless that shares this network.
  return (await probe(cluster.url(server.port))) === "ready";
}

function inDoubt(cluster: Cluster): Error {
  return inUse(
    `The data folder ${cluster.dataFolder} may be in use by a PostgreSQL that cannot be seen from here, as in another container. Nothing was changed. ` +
      `Stop that one, or run this command beside it. If you are sure that none runs, delete ${path.join(cluster.folder, "postmaster.pid")}.`,
  );
}

function stillRunning(cluster: Cluster): Error {
  return inUse(
    `The data folder ${cluster.dataFolder} is in use by an earlier PostgreSQL, which cannot be stopped from here. Stop it, or run this command beside it.`,
  );
}

/**
 * Stops a server that outlived a killed Namesake, and returns the cluster's lock once no process of
 * it is left. The caller holds the data folder's lock.
 */
export async function takeOver(cluster: Cluster, mode: Mode): Promise<number> {
  let deadline = Date.now() + GRACE_MS;
  let step: "waiting" | "interrupted" | "evicted" = "waiting";
  for (; ; await sleep(POLL_MS)) {
    const lock = cluster.lock();
    const server = cluster.recordedServer();
    const holdsLock = lock === null;
    if (!holdsLock) {
      const state = server ? await stateOf(cluster, server) : "gone";
      // Without a lock, only the removal of its record shows that a stopping server has finished.
      const isStopping = server && step === "interrupted" && !cluster.lastServerHeldLock();
      if (state === "gone" && !isStopping) {
        cluster.forgetServer();
        return lock;
      }
      fs.closeSync(lock);
      if (state === "unknown" && !isStopping) throw inDoubt(cluster);
      if (mode === "join") throw stillRunning(cluster);
    }

    if (step === "waiting" && server && (await canSignal(cluster, server, holdsLock))) {
      cluster.interrupt(server.pid);
      [step, deadline] = ["interrupted", Date.now() + STOPPING_MS];
    }
    if (Date.now() < deadline) continue;
    // It holds the lock, so a Namesake started it. That Namesake is gone, or the caller could not
    // have the data folder. The lock will also show when it has stopped.
    if (!holdsLock || mode === "join" || step === "evicted") throw stillRunning(cluster);
    log.warn("an earlier PostgreSQL is still running; waiting up to two minutes for it to stop");
    cluster.forgetServer();
    [step, deadline] = ["evicted", Date.now() + EVICTION_MS];
  }
}
