import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { log } from "@/server/operations/log";
import { PrismaClient } from "./generated/client";

const WAIT_MS = 10_000;
const STATEMENT_MS = 60_000;

// Next loads a module once for each kind of route, and they should all share one pool.
const shared = globalThis as { namesakePool?: pg.Pool; namesakePrisma?: PrismaClient };

function createPool(): pg.Pool {
  const connectionString = process.env.DATABASE_URL;
  if (!connectionString) throw new Error("DATABASE_URL is not set. Start with `namesake serve`.");
  const created = new pg.Pool({
    connectionString,
    max: Number(process.env.NAMESAKE_DATABASE_CONNECTIONS) || 10,
    application_name: "namesake",
    // Prisma's driver reads and writes times as if the session were in UTC.
    options: "-c TimeZone=UTC",
    connectionTimeoutMillis: WAIT_MS,
    idleTimeoutMillis: 300_000,
    statement_timeout: STATEMENT_MS,
    query_timeout: STATEMENT_MS + WAIT_MS,
    idle_in_transaction_session_timeout: STATEMENT_MS,
    keepAlive: true,
    allowExitOnIdle: true,
  });
  // An error event with no listener ends the process. A lent connection emits on itself, and its
  // borrower hears of it from the next query.
  created.on("error", (err) => log.warn({ err }, "database connection lost"));
  created.on("connect", (client) => client.on("error", () => {}));
  return created;
}

/** The connections behind `db()`, for plain SQL. */
export function pool(): pg.Pool {
  return (shared.namesakePool ??= createPool());
}

export function db(): PrismaClient {
  return (shared.namesakePrisma ??= new PrismaClient({
    adapter: new PrismaPg(pool()),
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
