import { rmSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { encode } from "next-auth/jwt";
import { type Server, startServer, temporaryDataFolder } from "@/e2e/support/server";
import { db, disconnect, pool } from "@/server/database/client";

/** The production build on a data folder of its own. `db()` here is connected to its database. */
export interface Site {
  server: Server;
  /**
   * Stops the app and PostgreSQL, and starts them as on a new day, whose backup is yet to be written.
   * Resolves to the seconds that the start took.
   */
  restart(): Promise<number>;
}

/** Waits until the server has stopped preparing things behind the requests. */
export async function untilSettled(): Promise<void> {
  const unprofiled = `SELECT FROM "ExerciseVersion" WHERE profile IS NULL LIMIT 1`;
  while ((await pool().query(unprofiled)).rowCount) await sleep(500);
  for (let before = -1, now = 0; now !== before; [before, now] = [now, await db().prepared.count()])
    await sleep(1500);
}

export async function cookieOf(userId: string): Promise<string> {
  const { value } = await db().setting.findUniqueOrThrow({ where: { key: "secret" } });
  const token = { sub: userId, sessionVersion: 0 };
  return `namesake.session=${await encode({ token, secret: value as string })}`;
}

export async function withSite<T>(work: (site: Site) => Promise<T>): Promise<T> {
  const data = temporaryDataFolder();
  async function start(port: string): Promise<Server> {
    const env = { NAMESAKE_DATA_DIR: data.path, NAMESAKE_BENCH: "1", PORT: port };
    const server = await startServer(env);
    process.env.DATABASE_URL = data.database().url;
    return server;
  }
  async function stop(): Promise<void> {
    await disconnect();
    delete process.env.DATABASE_URL;
    await site.server.stop();
  }
  const site: Site = {
    server: await start("0"),
    async restart() {
      await stop();
      rmSync(path.join(data.path, "backups"), { recursive: true, force: true });
      const started = performance.now();
      site.server = await start(new URL(site.server.url).port);
      return (performance.now() - started) / 1000;
    },
  };
  try {
    return await work(site);
  } finally {
    await stop();
    data.remove();
  }
}
