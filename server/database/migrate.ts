import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import type pg from "pg";
import { z } from "zod";
import { packagePath } from "@/engine/package-root";
import { inTransaction, withConnection } from "./connection";
import { queryRows } from "./rows";

const SCHEMA_LOCK = 0x6e616d65;

// Prisma's own table, so that `prisma migrate` and Namesake agree on what has been applied.
const HISTORY_TABLE = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id VARCHAR(36) PRIMARY KEY,
    checksum VARCHAR(64) NOT NULL,
    finished_at TIMESTAMPTZ,
    migration_name VARCHAR(255) NOT NULL,
    logs TEXT,
    rolled_back_at TIMESTAMPTZ,
    started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
    applied_steps_count INTEGER NOT NULL DEFAULT 0
  )`;

export function shippedMigrations(): string[] {
  return readdirSync(packagePath("prisma", "migrations"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const history = await queryRows(
    z.object({}),
    "SELECT 1 WHERE to_regclass('_prisma_migrations') IS NOT NULL",
    [],
    client,
  );
  if (history.length === 0) return [];
  const rows = await queryRows(
    z.object({ name: z.string() }),
    `SELECT migration_name AS name FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY 1`,
    [],
    client,
  );
  return rows.map((row) => row.name);
}

export function refuseNewer(subject: string, migrations: string[]): void {
  const shipped = shippedMigrations();
  const unknown = migrations.find((name) => !shipped.includes(name));
  if (unknown === undefined) return;
  throw new Error(
    `${subject} comes from a newer release of Namesake (it has the migration ${unknown}). ` +
      "Upgrade Namesake to use it. Nothing was changed.",
  );
}

/** Until the transaction ends, other servers wait here. */
export async function lockSchema(client: pg.Client): Promise<void> {
  await client.query("SELECT pg_advisory_xact_lock($1)", [SCHEMA_LOCK]);
}

/** Applies those of `names` that are new to the database, inside the caller's transaction. */
export async function applyMigrations(client: pg.Client, names: string[]): Promise<string[]> {
  const applied = await appliedMigrations(client);
  refuseNewer("This database", applied);
  const pending = names.filter((name) => !applied.includes(name));
  if (pending.length > 0) await client.query(HISTORY_TABLE);
  for (const name of pending) {
    const sql = readFileSync(packagePath("prisma", "migrations", name, "migration.sql"), "utf8");
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), createHash("sha256").update(sql).digest("hex"), name],
    );
  }
  return pending;
}

/** Brings the schema up to date, all or nothing, and returns the migrations that it applied. */
export function migrate(url: string): Promise<string[]> {
  return withConnection(url, (client) =>
    inTransaction(client, async () => {
      await lockSchema(client);
      return applyMigrations(client, shippedMigrations());
    }),
  );
}
