import fs from "node:fs";
import path from "node:path";
import pg from "pg";
import { z } from "zod";
import { withConnection } from "@/server/database/connection";
import { appliedMigrations } from "@/server/database/migrate";
import { queryRows } from "@/server/database/rows";
import { giveWay } from "../give-way";
import { listTables } from "./catalogue";
import { type Batch, FORMAT, readHeader, writeBackup } from "./file";

// A row may hold a whole trace, and a batch has to fit in one string.
const BATCH_ROWS = 200;
const BATCH_IMAGES = 10;

const textRow = z.array(z.string().nullable());

/** An earlier backup is replaced. Any other file is more likely a slip of the hand. */
export async function checkDestination(file: string): Promise<void> {
  const folder = path.dirname(path.resolve(file));
  if (!fs.existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (!existing || (existing.isFile() && existing.size === 0)) return;
  await readHeader(file).catch(() => {
    throw new Error(
      `${file} exists and is not a backup that this one could replace. Choose another name.`,
    );
  });
}

/** Writes every table as of one moment, without holding up a running server. Returns the row count. */
export function backUp(url: string, file: string, now: Date): Promise<number> {
  return withConnection(url, async (client) => {
    await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
      SET LOCAL DateStyle = ISO; SET LOCAL extra_float_digits = 3`);
    const migrations = await appliedMigrations(client);
    if (migrations.length === 0) throw new Error("That database holds no Namesake data.");
    const tables = await listTables(client);
    let count = 0;

    async function* batches(): AsyncGenerator<Batch> {
      for (const { name, columns } of tables) {
        const values = columns
          .map((column) => `${pg.escapeIdentifier(column.name)}::text`)
          .join(", ");
        await client.query(
          `DECLARE batches CURSOR FOR SELECT ${values} FROM ${pg.escapeIdentifier(name)}`,
        );
        for (;;) {
          const rows = await queryRows(
            textRow,
            {
              text: `FETCH ${name === "Image" ? BATCH_IMAGES : BATCH_ROWS} batches`,
              rowMode: "array",
            },
            [],
            client,
          );
          if (rows.length === 0) break;
          count += rows.length;
          yield { table: name, rows };
          await giveWay();
        }
        await client.query("CLOSE batches");
      }
    }

    const columns = Object.fromEntries(
      tables.map((table) => [table.name, table.columns.map(({ name }) => name)]),
    );
    await writeBackup(
      file,
      { ...FORMAT, createdAt: now.toISOString(), migrations, tables: columns },
      batches(),
    );
    return count;
  });
}
