import pg from "pg";
import { inTransaction, withConnection } from "@/server/database/connection";
import {
  applyMigrations,
  lockSchema,
  refuseNewer,
  shippedMigrations,
} from "@/server/database/migrate";
import { listTables, type Table, withoutForeignKeys } from "./catalogue";
import { readBatches, readHeader } from "./file";

/** Reads the whole file, so that a bad one is refused before any database is opened. */
export async function checkBackup(file: string): Promise<void> {
  refuseNewer(file, (await readHeader(file)).migrations);
  const batches = readBatches(file);
  while (!(await batches.next()).done);
}

function insertStatement(tables: Table[], name: string, columns: string[] = []): string {
  const table = tables.find((candidate) => candidate.name === name);
  const values = columns.map((column, index) => {
    const type = table?.columns.find((candidate) => candidate.name === column)?.type;
    if (!type)
      throw new Error(
        `The backup has ${name}.${column}, which Namesake does not. Nothing was changed.`,
      );
    return `(row ->> ${index})::${type}`;
  });
  return `INSERT INTO ${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})
    SELECT ${values.join(", ")} FROM jsonb_array_elements($1) AS rows (row)`;
}

/** Loads a backup into an empty database and brings it up to date, all or nothing. Returns the row count. */
export async function restore(url: string, file: string): Promise<number> {
  const header = await readHeader(file);
  let count = 0;
  await withConnection(url, (client) =>
    inTransaction(client, async () => {
      await lockSchema(client);
      if ((await listTables(client)).length > 0) {
        throw new Error(
          "That database is already used. Restore into a new data folder or an empty database. Nothing was changed.",
        );
      }
      await applyMigrations(client, header.migrations);
      const tables = await listTables(client);
      await withoutForeignKeys(client, async () => {
        for await (const { table, rows } of readBatches(file)) {
          await client.query(insertStatement(tables, table, header.tables[table]), [
            JSON.stringify(rows),
          ]);
          count += rows.length;
        }
      });
      await applyMigrations(client, shippedMigrations());
      await client.query("ANALYZE");
    }),
  );
  return count;
}
