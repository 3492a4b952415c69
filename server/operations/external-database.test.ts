import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { db, pool } from "@/server/database/client";
import { withConnection } from "@/server/database/connection";
import { actingAccount, handOver } from "@/server/database/embedded/account";
import { Cluster } from "@/server/database/embedded/cluster";
import { probe } from "@/server/database/embedded/probe";
import { startEmbedded } from "@/server/database/embedded/server";
import { applyMigrations, migrate, shippedMigrations } from "@/server/database/migrate";
import { createDatabase } from "@/server/database/testing/database";
import { createUser } from "@/server/database/testing/users";
import { readDatabaseUrl } from "@/server/database/url";
import { backUp } from "./backup/backup";
import { restore } from "./backup/restore";
import { freePort } from "./free-port";
import { openDatabase, withDatabase } from "./open-database";
import { findProgram } from "./testing/machine";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-external-"));
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

const run = (url: string, sql: string) =>
  withConnection(url, async (client) => (await client.query(sql)).rows);
const options = (text: string) => `&options=${encodeURIComponent(text)}`;
const nameOf = (url: string) => new URL(url).pathname.slice(1);

/** Starts as a server does, and has Prisma and plain SQL agree on a row with a time in it. */
function checkServes(address: string): Promise<void> {
  return withDatabase({ folder, url: address }, "own", async (url) => {
    await migrate(url);
    const lastSeenAt = new Date("2027-03-04T05:06:07.089Z");
    const { id } = await createUser({ role: "TEACHER", lastSeenAt });
    expect(await db().user.findFirst({ where: { id, role: "TEACHER" } })).toMatchObject({
      lastSeenAt,
    });
    const { rows } = await pool().query(
      `SELECT "lastSeenAt", extract(epoch FROM "lastSeenAt")::float8 * 1000 AS ms,
         current_setting('statement_timeout') AS timeout FROM "User" WHERE id = $1`,
      [id],
    );
    expect(rows).toEqual([{ lastSeenAt, ms: lastSeenAt.getTime(), timeout: "1min" }]);
  });
}

const schemasOfUser = async (url: string) =>
  (await run(url, "SELECT schemaname FROM pg_tables WHERE tablename = 'User' ORDER BY 1")).map(
    (row) => row.schemaname,
  );

test.each([
  ["?schema=", "Year 1", "&schema=Year%201", ""],
  ["options=", "quiz", options("-c search_path=Quiz"), ""],
  [
    "the database's search path",
    "quiz",
    "",
    "CREATE SCHEMA quiz; ALTER DATABASE $ SET search_path = quiz, public",
  ],
])("a schema named by %s holds everything", async (_, schema, query, setUp) => {
  const url = await createDatabase("template0");
  if (setUp) await run(url, setUp.replace("$", nameOf(url)));
  await checkServes(url + query);
  expect(await schemasOfUser(url)).toEqual([schema]);

  const file = path.join(folder, "schema.backup");
  const rows = await withDatabase({ folder, url: url + query }, "join", (from) =>
    backUp(from, file, new Date()),
  );
  await withDatabase({ folder, url: `${url}&schema=Zweite` }, "own", async (to) => {
    expect(await restore(to, file)).toBe(rows);
    expect(await db().user.count()).toBe(1);
  });
});

test("data that release 0.1 put in public is not left behind for an empty schema", async () => {
  const url = await createDatabase("template0");
  await withConnection(url, (client) => applyMigrations(client, shippedMigrations().slice(0, 1)));
  await expect(openDatabase({ folder, url: `${url}&schema=quiz` }, "own")).rejects.toThrow(
    /data is in the schema public/,
  );
});

test("times are right whatever the database and the address set", async () => {
  const url = await createDatabase();
  await run(
    url,
    `ALTER DATABASE ${nameOf(url)} SET TimeZone = 'Asia/Kolkata';
     ALTER DATABASE ${nameOf(url)} SET DateStyle = 'German, DMY'`,
  );
  await checkServes(url);
  const address = url + options("-c work_mem=7MB --DateStyle=SQL,\\ DMY -cTimeZone=America/Lima");
  await checkServes(address);
  expect(await run(address, "SHOW work_mem")).toEqual([{ work_mem: "7MB" }]);
});

test("words in options= that are no settings still reach the host", () => {
  expect(
    readDatabaseUrl("postgres://u:p%40@h/d?options=endpoint%3Dep-1+-c+lock-timeout=2s&host=%2Frun"),
  ).toEqual({
    connectionString: "postgres://u:p%40@h/d?options=endpoint%3Dep-1&host=%2Frun",
    settings: { lock_timeout: "2s" },
    schema: undefined,
  });
});

test("PgBouncer in session mode needs no settings of its own", async ({ skip }) => {
  const program = findProgram("pgbouncer");
  if (!program) return skip("needs pgbouncer");
  const direct = new URL(await createDatabase("template0"));
  const [home, port] = [path.join(folder, "pgbouncer"), await freePort()];
  fs.mkdirSync(home);
  fs.writeFileSync(path.join(home, "users"), `"${direct.username}" "${direct.password}"\n`);
  fs.writeFileSync(
    path.join(home, "pgbouncer.ini"),
    `[databases]\n* = host=127.0.0.1 port=${direct.port}\n[pgbouncer]\nlisten_addr = 127.0.0.1\n` +
      `listen_port = ${port}\nunix_socket_dir =\npool_mode = session\nauth_type = scram-sha-256\nauth_file = users\n`,
  );
  const account = actingAccount(home);
  handOver(home, account);
  const pooler = spawn(program, ["pgbouncer.ini"], { ...account, cwd: home, stdio: "ignore" });
  const exited = once(pooler, "exit");
  try {
    const url = direct.href.replace(`:${direct.port}/`, `:${port}/`);
    await vi.waitUntil(async () => (await probe(url)) === "ready", 30_000);
    await checkServes(`${url}&schema=pooled${options("-c work_mem=7MB")}`);
    expect(await schemasOfUser(direct.href)).toEqual(["pooled"]);
  } finally {
    pooler.kill("SIGKILL");
    await exited;
  }
});

test("a self-signed certificate gets advice, and both ways in it work", async ({ skip }) => {
  const openssl = findProgram("openssl");
  if (!openssl) return skip("needs openssl");
  const cluster = new Cluster(folder, true);
  cluster.create();
  const request =
    "req -x509 -nodes -newkey rsa:2048 -subj /CN=localhost -keyout server.key -out server.crt";
  const inCluster = { ...actingAccount(folder), cwd: cluster.folder, stdio: "ignore" } as const;
  execFileSync(openssl, request.split(" "), inCluster);
  fs.chmodSync(path.join(cluster.folder, "server.key"), 0o600);
  fs.appendFileSync(path.join(cluster.folder, "postgresql.conf"), "ssl = on\n");
  const server = await startEmbedded(cluster);
  try {
    const address = (query: string) =>
      server.url.replace("127.0.0.1", "localhost").replace("sslmode=disable", query);
    await expect(openDatabase({ folder, url: address("sslmode=require") }, "own")).rejects.toThrow(
      /self.signed[^]*sslrootcert=.*sslmode=no-verify/,
    );
    const certificate = path.join(cluster.folder, "server.crt");
    for (const query of [`sslmode=require&sslrootcert=${certificate}`, "sslmode=no-verify"]) {
      expect(
        await run(address(query), "SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()"),
      ).toEqual([{ ssl: true }]);
    }
  } finally {
    await server.stop();
  }
});
