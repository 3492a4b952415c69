import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { db } from "@/server/database/client";
import { actingAccount, nobody } from "@/server/database/embedded/account";
import { findInstallation } from "@/server/database/embedded/binaries";
import { Cluster, signal } from "@/server/database/embedded/cluster";
import { probe } from "@/server/database/embedded/probe";
import {
  failureOf,
  pathFromInside,
  programOptions,
  programPath,
} from "@/server/database/embedded/programs";
import { startEmbedded } from "@/server/database/embedded/server";
import { migrate } from "@/server/database/migrate";
import { backUpDaily } from "./backup/automatic";
import { freePort } from "./free-port";
import { openDatabase, withDatabase } from "./open-database";
import { canMakeContainer, CONTAINER, isRoot } from "./testing/machine";

const parent = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-folder-"));
const folder = path.join(parent, "data");
const pidFile = path.join(folder, "postgres", "postmaster.pid");
/** Under root the folder belongs to an id that has no name, as a container's user may. */
const OWNER = 54_321;
const NO_CONTAINER = "needs Linux, and leave to run unshare";
const cluster = () => new Cluster(folder);
const keptRows = () => db().setting.count();

beforeAll(async () => {
  fs.mkdirSync(folder);
  if (isRoot) fs.chownSync(folder, OWNER, OWNER);
  await withDatabase({ folder }, "own", async (url) => {
    await migrate(url);
    await db().setting.create({ data: { key: "kept", value: true } });
  });
});
afterAll(() => fs.rmSync(parent, { recursive: true, force: true }));

/** What `namesake backup` says when it fails in a container of its own. It must change nothing. */
async function refusalInContainer(): Promise<string> {
  const before = [fs.readFileSync(pidFile, "utf8"), fs.readdirSync(folder)];
  const command = ["cli/namesake.js", "backup", path.join(parent, "b"), "--data-dir", folder];
  const { stderr } = await promisify(execFile)(
    "unshare",
    [...CONTAINER, process.execPath, ...command],
    { env: { ...process.env, DATABASE_URL: "" } },
  ).catch((failure) => failure);
  expect([fs.readFileSync(pidFile, "utf8"), fs.readdirSync(folder)]).toEqual(before);
  return stderr;
}

/** A PostgreSQL with no Namesake above it. Release 0.1 gave its PostgreSQL no lock. */
async function startOrphan(locked: boolean) {
  const [port, account] = [await freePort(), actingAccount(folder)];
  const files = cluster().folder;
  const child = locked
    ? cluster().spawnServer(port, cluster().lock() ?? NaN, false)
    : spawn(
        programPath(findInstallation(account, folder), "postgres"),
        ["-D", pathFromInside(files, account), "-c", `port=${port}`, "-k", ""],
        { ...programOptions(account, files), stdio: "ignore" },
      );
  const [url, exited] = [cluster().url(port), once(child, "exit")];
  await vi.waitUntil(async () => (await probe(url)) === "ready", 60_000);
  return { child, url, exited };
}

test("a backup from another container leaves a running server alone", async ({ skip }) => {
  skip(!canMakeContainer(), NO_CONTAINER);
  await withDatabase({ folder }, "own", async () => {
    expect(await refusalInContainer()).toMatch(/in use .* another container/);
    expect(await keptRows()).toBe(1);
  });
});

test("it leaves a PostgreSQL that holds no lock alone too", async ({ skip }) => {
  skip(!canMakeContainer(), NO_CONTAINER);
  const { url, exited } = await startOrphan(false);
  expect(await refusalInContainer()).toMatch(/may be in use .* Nothing was changed/);
  expect(await withDatabase({ folder }, "join", async (joined) => joined)).toBe(url);
  expect(await probe(url)).toBe("ready");

  expect(await withDatabase({ folder }, "own", keptRows)).toBe(1);
  expect(await exited).toEqual([0, null]);
});

test("a PostgreSQL that outlived its Namesake is stopped, but not from a copy of its folder", async () => {
  const { url, exited } = await startOrphan(true);
  const copy = path.join(parent, "copy");
  fs.cpSync(folder, copy, { recursive: true });
  expect(await withDatabase({ folder: copy }, "own", keptRows)).toBe(1);
  expect(await probe(url)).toBe("ready");

  expect(await withDatabase({ folder }, "own", keptRows)).toBe(1);
  expect(await exited).toEqual([0, null]);
});

test.each([true, false])(
  "a killed PostgreSQL (locked: %s) needs no cleaning up",
  async (locked) => {
    const { child, exited } = await startOrphan(locked);
    child.kill("SIGKILL");
    await exited;
    expect(await withDatabase({ folder }, "own", keptRows)).toBe(1);
  },
);

test("nor does one that ended with its container, whose ids mean nothing here", async () => {
  const record = await withDatabase({ folder }, "own", async () =>
    fs.readFileSync(pidFile, "utf8"),
  );
  fs.writeFileSync(pidFile, record.replace(/^\d+/, String(process.pid)));
  expect(await withDatabase({ folder }, "join", keptRows)).toBe(1);
});

test("root leaves every file to the folder's owner", async ({ skip }) => {
  skip(!isRoot, "needs root");
  await withDatabase({ folder }, "join", (url) => backUpDaily(url, folder, new Date()));
  const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
  expect(names).toEqual(expect.arrayContaining(["namesake.lock", "postgres.log", "backups"]));
  expect(names.filter((name) => fs.statSync(path.join(folder, name)).uid !== OWNER)).toEqual([]);
});

test("a folder of another major version is left as it is, with the way forward", async () => {
  await withDatabase({ folder }, "join", (url) => backUpDaily(url, folder, new Date()));
  const file = path.join(folder, "postgres", "PG_VERSION");
  const version = fs.readFileSync(file);
  fs.writeFileSync(file, "16\n");
  const message = await openDatabase({ folder }, "own").catch(String);
  fs.writeFileSync(file, version);
  expect(message).toMatch(/from PostgreSQL 16, and this Namesake has PostgreSQL \d\d\./);
  expect(message).toMatch(/pg_ctl start[^]*namesake restore ".*daily-.*\.backup"/);
  expect(message).not.toContain(new URL(cluster().url(1)).password);
});

test("started through pg_ctl, as on Windows, it is watched and stopped all the same", async () => {
  const { url, stop } = await startEmbedded(cluster(), "own", true);
  const pid = () => cluster().recordedServer()?.pid;
  const first = pid() ?? NaN;
  signal(first, "SIGINT");
  await vi.waitUntil(
    async () => (pid() ?? first) !== first && (await probe(url)) === "ready",
    60_000,
  );
  await stop();
  expect(cluster().recordedServer()).toBeNull();
});

test("macOS's nobody has ids that spawn takes", () => {
  expect(nobody("nobody:*:-2:-2:Unprivileged User:/var/empty:/usr/bin/false")).toEqual({
    uid: -2,
    gid: -2,
  });
});

test("Windows's status for a missing library names the runtime", () => {
  expect(failureOf({ status: 3_221_225_781, stderr: "" })).toMatch(/Visual C\+\+/);
});
