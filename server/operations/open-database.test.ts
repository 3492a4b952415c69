import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { db, pool } from "@/server/database/client";
import { Cluster } from "@/server/database/embedded/cluster";
import { migrate } from "@/server/database/migrate";
import { isDatabaseDown } from "@/server/database/outage";
import { freePort } from "./free-port";
import { isDatabaseAnswering } from "./health";
import { openDatabase, withDatabase } from "./open-database";

// Like every temporary folder it has mode 0700, which bars the account that root runs PostgreSQL as.
const parent = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-open-"));
const folder = path.join(parent, "Zoë's data");
const cluster = new Cluster(folder);
afterAll(() => fs.rmSync(parent, { recursive: true, force: true }));

test("the embedded database is durable, kept to one owner, and back by itself after a kill", async () => {
  await expect(openDatabase({ folder }, "join")).rejects.toThrow(/no Namesake data/);
  await withDatabase({ folder }, "own", async (url) => {
    await migrate(url);
    await db().setting.create({ data: { key: "kept", value: true } });
    expect((await pool().query("SHOW fsync")).rows).toEqual([{ fsync: "on" }]);
    await expect(openDatabase({ folder }, "own")).rejects.toThrow(/in use by another Namesake/);
    expect((await openDatabase({ folder }, "join")).url).toBe(url);

    const killed = cluster.recordedServer()?.pid ?? NaN;
    process.kill(killed, "SIGKILL");
    await vi.waitUntil(
      async () =>
        (cluster.recordedServer()?.pid ?? killed) !== killed && (await isDatabaseAnswering()),
      60_000,
    );
    expect(await db().setting.count()).toBe(1);
  });
  expect(cluster.recordedServer()).toBeNull();
});

test("a process id left by a crash is not believed", async () => {
  fs.writeFileSync(
    path.join(cluster.folder, "postmaster.pid"),
    `${process.pid}\n${folder}\n0\n${await freePort()}\n`,
  );
  expect(await withDatabase({ folder }, "join", () => db().setting.count())).toBe(1);
});

test("an outage is told from other failures, however the database is asked", async () => {
  const { url, stop } = await openDatabase({ folder }, "join");
  expect(
    isDatabaseDown(
      await db()
        .setting.create({ data: { key: "kept", value: 1 } })
        .catch((error) => error),
    ),
  ).toBe(false);
  await stop();
  process.env.DATABASE_URL = url;
  const asks = [
    pool().query("SELECT 1"),
    db().setting.count(),
    db().$queryRaw`SELECT 1`,
    db().$transaction(async () => {}),
  ];
  expect(await Promise.all(asks.map((ask) => ask.catch(isDatabaseDown)))).toEqual([
    true,
    true,
    true,
    true,
  ]);
  expect(await isDatabaseAnswering()).toBe(false);
});

test("a bad DATABASE_URL is named, and its password is not", async () => {
  await expect(openDatabase({ folder, url: "mysql://localhost/db" }, "own")).rejects.toThrow(
    /must look like/,
  );
  const url = `postgresql://user:hunter2@127.0.0.1:${await freePort()}/db`;
  const message = await openDatabase({ folder, url }, "own").catch(String);
  expect(message).toMatch(/DATABASE_URL.*ECONNREFUSED/);
  expect(message).not.toContain("hunter2");
});
