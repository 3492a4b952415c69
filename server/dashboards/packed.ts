import { z } from "zod";
import { pool } from "../database/client";
import { queryRows } from "../database/rows";

/**
 * A class makes far more attempts than kinds of attempt, and reading rows is what takes the time.
 * So a query groups by kind, and packs who made each attempt and when into one binary value.
 * `learner` is the place, from 1, of the attempt's author in a list passed to the query.
 */
export const PACKED = `string_agg(
  int4send(learner.place::int) || timestamptz_send(a."createdAt"), '') AS packed`;

export const packedColumn = { packed: z.instanceof(Buffer) };

const BYTES_EACH = 12;
/** PostgreSQL sends a time as the microseconds since this one. */
const EPOCH_MS = Date.UTC(2000, 0, 1);

/** Joins the user ids in parameter `$2` to an attempt called `a`. */
export const LEARNER_JOIN = `
  JOIN unnest($2::text[]) WITH ORDINALITY AS learner(id, place) ON learner.id = a."userId"`;

/** The planner cannot know how few kinds there are, and would sort every attempt on disk. */
export async function queryHashed<Row>(
  row: z.ZodType<Row>,
  text: string,
  values: unknown[],
): Promise<Row[]> {
  const client = await pool().connect();
  try {
    await client.query("BEGIN; SET LOCAL enable_sort = off; SET LOCAL work_mem = '32MB'");
    const rows = await queryRows(row, text, values, client);
    await client.query("COMMIT");
    client.release();
    return rows;
  } catch (error) {
    client.release(true);
    throw error;
  }
}

/** `index` counts from 0, and `time` is in milliseconds. */
export function unpack(packed: Buffer, visit: (index: number, time: number) => void): void {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.byteLength);
  for (let offset = 0; offset < packed.byteLength; offset += BYTES_EACH) {
    const microseconds = view.getInt32(offset + 4) * 2 ** 32 + view.getUint32(offset + 8);
    visit(view.getInt32(offset) - 1, EPOCH_MS + Math.round(microseconds / 1000));
  }
}
