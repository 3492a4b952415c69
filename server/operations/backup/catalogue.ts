import type pg from "pg";
import { z } from "zod";
import { queryRows } from "../../database/rows";

const tableRow = z.object({
  name: z.string(),
  columns: z.array(z.object({ name: z.string(), type: z.string() })),
});

export type Table = z.infer<typeof tableRow>;

/** From PostgreSQL's catalogue, so that a table added later cannot be forgotten. */
export function listTables(client: pg.Client): Promise<Table[]> {
  return queryRows(
    tableRow,
    `
    SELECT relname AS name,
      json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = quote_ident(current_schema())::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`,
    [],
    client,
  );
}

/** Rows then load in any order, and the keys are all checked as they are put back. */
export async function withoutForeignKeys(
  client: pg.Client,
  work: () => Promise<void>,
): Promise<void> {
  const keys = await queryRows(
    z.object({ drop: z.string(), add: z.string() }),
    `
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND connamespace = quote_ident(current_schema())::regnamespace`,
    [],
    client,
  );
  for (const key of keys) await client.query(key.drop);
  await work();
  for (const key of keys) await client.query(key.add);
}
