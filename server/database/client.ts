import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { log } from "@/server/operations/log";
import { setUpSession } from "./connection";
import { PrismaClient } from "./generated/client";
import { type DatabaseUrl, readDatabaseUrl } from "./url";

const WAIT_MS = 10_000;
const STATEMENT_MS = 60_000;

// Next loads a module once for each kind of route, and they should all share one pool.
const shared = globalThis as { namesakePool?: pg.Pool; namesakePrisma?: PrismaClient };

function databaseUrl(): DatabaseUrl {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set. Start with `namesake serve`.");
  return readDatabaseUrl(url);
}

function createPool(): pg.Pool {
  const { connectionString, settings } = databaseUrl();
  const created = new pg.Pool({
    connectionString,
    max: Number(process.env.NAMESAKE_DATABASE_CONNECTIONS) || 10,
    application_name: "namesake",
    connectionTimeoutMillis: WAIT_MS,
    idleTimeoutMillis: 300_000,
    query_timeout: STATEMENT_MS + WAIT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
    onConnect(client) {
      // A connection in use emits its own errors. They are ignored here, since its next query fails
      // too.
      client.on("error", () => {});
      return setUpSession(client, {
        statement_timeout: String(STATEMENT_MS),
        idle_in_transaction_session_timeout: String(STATEMENT_MS),
        ...settings,
      });
    },
  });
  // An error event with no listener ends the process.
  created.on("error", (err) => log.warn({ err }, "database connection lost"));
  return created;
}

/** The connections behind `db()`, for plain SQL. */
export function pool(): pg.Pool {
  return (shared.namesakePool ??= createPool());
}

export function db(): PrismaClient {
  return (shared.namesakePrisma ??= new PrismaClient({
    adapter: new PrismaPg(pool(), { schema: databaseUrl().schema }),
    errorFormat: "minimal",
    transactionOptions: { maxWait: WAIT_MS, timeout: STATEMENT_MS },
  }));
}

/** The next `db()` connects afresh, to whatever DATABASE_URL then says. */
export async function disconnect(): Promise<void> {
  const { namesakePool, namesakePrisma } = shared;
  shared.namesakePool = shared.namesakePrisma = undefined;
  await namesakePrisma?.$disconnect();
  await namesakePool?.end();
}
