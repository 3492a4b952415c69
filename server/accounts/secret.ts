import { randomBytes } from "node:crypto";
import { z } from "zod";
import { queryRow } from "@/server/database/rows";

let stored: string | undefined;

/** The key to sessions and guest cookies. Kept in the database, every server has the same one. */
export async function cookieSecret(): Promise<string> {
  const known = process.env.NAMESAKE_SECRET || stored;
  if (known) return known;
  const { value } = await queryRow(
    z.object({ value: z.string() }),
    `INSERT INTO "Setting" (key, value) VALUES ('secret', to_jsonb($1::text))
     ON CONFLICT (key) DO UPDATE SET key = excluded.key RETURNING value`,
    [randomBytes(32).toString("base64url")],
  );
  return (stored = value);
}
