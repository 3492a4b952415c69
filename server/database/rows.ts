import type pg from "pg";
import { z } from "zod";
import { pool } from "./client";
import type { Prisma } from "./generated/client";

/** A connection, the pool, or a Prisma transaction. */
type Source = pg.ClientBase | pg.Pool | Prisma.TransactionClient;

/** With a name it is prepared once for each connection. */
type Statement = string | { name?: string; text: string; rowMode?: "array" };

async function fetchRows(
  source: Source,
  statement: Exclude<Statement, string>,
  values: unknown[],
): Promise<unknown[]> {
  return "$queryRawUnsafe" in source
    ? source.$queryRawUnsafe<unknown[]>(statement.text, ...values)
    : (await source.query({ ...statement, values })).rows;
}

/**
 * The way to read with plain SQL. Each row is checked, so a column that comes back null or with
 * another type is an error here, and not a wrong figure somewhere else.
 */
export async function queryRows<Row>(
  row: z.ZodType<Row>,
  statement: Statement,
  values: unknown[] = [],
  source: Source = pool(),
): Promise<Row[]> {
  const config = typeof statement === "string" ? { text: statement } : statement;
  return (await fetchRows(source, config, values)).map((found) => {
    const checked = row.safeParse(found);
    if (checked.success) return checked.data;
    // The values stay out of the message, because it is logged.
    const start = config.text.trim().replace(/\s+/g, " ").slice(0, 60);
    throw new Error(`"${start}" gave an unexpected row.\n${z.prettifyError(checked.error)}`);
  });
}

/** For a statement that always gives exactly one row. */
export async function queryRow<Row>(...query: Parameters<typeof queryRows<Row>>): Promise<Row> {
  const rows = await queryRows(...query);
  if (rows.length !== 1) throw new Error(`A statement gave ${rows.length} rows in place of one.`);
  return rows[0] as Row;
}

/** The way to write with plain SQL. It resolves to the number of rows that were changed. */
export async function execute(statement: Statement, values: unknown[] = []): Promise<number> {
  const config = typeof statement === "string" ? { text: statement } : statement;
  return (await pool().query({ ...config, values })).rowCount ?? 0;
}
