import pg from "pg";
import { readDatabaseUrl, type SessionSettings } from "./url";

/** What the code counts on, whatever the server, the role or the address says. */
const FIXED_SETTINGS: SessionSettings = {
  // Prisma's driver reads and writes times as if the session were in UTC.
  timezone: "UTC",
  // The drivers parse no other styles.
  datestyle: "ISO, MDY",
  intervalstyle: "postgres",
  extra_float_digits: "3",
  standard_conforming_strings: "on",
  default_transaction_isolation: "read committed",
};

/** Every new connection goes through this before its first query. */
export async function setUpSession(
  client: pg.ClientBase,
  settings: SessionSettings,
): Promise<void> {
  const all = { ...settings, ...FIXED_SETTINGS };
  await client.query(
    "SELECT set_config(name, value, false) FROM unnest($1::text[], $2::text[]) AS given (name, value)",
    [Object.keys(all), Object.values(all)],
  );
}

/** Lends one connection outside the pool and its time limits, for migrations, backups and probes. */
export async function withConnection<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const { connectionString, settings } = readDatabaseUrl(url);
  const client = new pg.Client({ connectionString, connectionTimeoutMillis: 10_000 });
  // A lost connection also fails the query in hand, which is where it is reported.
  client.on("error", () => {});
  try {
    await client.connect();
    await setUpSession(client, settings);
    return await work(client);
  } finally {
    await client.end();
  }
}

export async function inTransaction<T>(client: pg.Client, work: () => Promise<T>): Promise<T> {
  await client.query("BEGIN");
  try {
    const result = await work();
    await client.query("COMMIT");
    return result;
  } catch (error) {
    await client.query("ROLLBACK").catch(() => {});
    throw error;
  }
}
