import { ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import os from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, expect, test, vi } from "vitest";
import { createEngine, EngineBusyError } from "../engine";

const engine = createEngine({ workers: 1, queueCapacity: 16 });
afterAll(() => engine.close());

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A container's first process may leave the dead unreaped.
    return !existsSync("/proc/self") || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

test("a job whose worker is killed runs again on a new one", async () => {
  await engine.ready();
  const [pid = NaN] = engine.workerPids();
  const run = engine.run("print(sum(range(10**6)))");
  await sleep(1);
  process.kill(pid, "SIGKILL");
  expect((await run).stdout).toBe("499999500000\n");
  expect(engine.workerPids()).toHaveLength(1);
  expect(engine.workerPids()).not.toContain(pid);
});

test("graded work does not wait for the playground, which runs at a lower priority", async () => {
  await Promise.all([engine.ready(), engine.run("", { priority: "playground" })]);
  const finished: string[] = [];
  const endless = engine.run("while True: pass", { priority: "playground", timeMs: 400 });
  const queued = engine.run("", { priority: "playground" });
  await Promise.all([
    endless,
    queued.then(() => finished.push("playground")),
    engine.run("").then(() => finished.push("graded")),
  ]);
  expect(finished).toEqual(["graded", "playground"]);
  const [graded = 0, playground = 0] = engine.workerPids().map((pid) => os.getPriority(pid));
  expect(playground).toBe(Math.max(graded, os.constants.priority.PRIORITY_LOW));
});

test("a long playground job gives way to a busy server, and then runs whole", async () => {
  await engine.run("", { priority: "playground" });
  const pids = engine.workerPids();
  const signals = vi.spyOn(ChildProcess.prototype, "kill");
  let working = true;
  const work = () => void (working && setImmediate(work));
  work();
  const run = engine.run("print(1)\nwhile True: pass", { priority: "playground" });
  await expect.poll(() => signals.mock.calls, { timeout: 30_000 }).toContainEqual(["SIGINT"]);
  working = false;
  signals.mockRestore();
  expect(await run).toEqual({ stdout: "1\n", error: null, limit: "time" });
  expect(engine.workerPids()).toEqual(pids);
});

test("a full queue says so, and has room again afterwards", async () => {
  const results = await Promise.allSettled(Array.from({ length: 20 }, () => engine.run("")));
  const refused = results.flatMap((result) =>
    result.status === "rejected" ? [result.reason] : [],
  );
  expect(refused).toEqual(Array(3).fill(new EngineBusyError()));
  expect((await engine.run("print(1)")).stdout).toBe("1\n");
});

test("one owner cannot fill the playground's queue", async () => {
  const run = (owner: string) => engine.run("", { priority: "playground", owner });
  const results = await Promise.allSettled([..."aaaaaaaaaab"].map(run));
  expect(results.at(-2)?.status).toBe("rejected");
  expect(results.at(-1)?.status).toBe("fulfilled");
});

test("a busy worker does not outlive a parent that is killed", async () => {
  const script = `import { sharedEngine } from "./engine/engine.ts";
    await sharedEngine().ready();
    void sharedEngine().run("while True: pass", { timeMs: 300 });
    setTimeout(() => console.log(sharedEngine().workerPids().join()), 20);`;
  const parent = spawn(process.execPath, ["--import", "tsx", "--input-type=module", "-e", script]);
  const pid = Number(await once(parent.stdout, "data"));
  expect(isRunning(pid)).toBe(true);
  parent.kill("SIGKILL");
  await expect.poll(() => isRunning(pid), { timeout: 30_000 }).toBe(false);
});
