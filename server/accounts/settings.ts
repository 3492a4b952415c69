import { z } from "zod";
import { db } from "@/server/database/client";

const DEFAULTS = { signUpOpen: true, guestsOpen: true, signOnAlwaysOpen: false };

export type Settings = typeof DEFAULTS;

export const settingsChange = z
  .object({ signUpOpen: z.boolean(), guestsOpen: z.boolean(), signOnAlwaysOpen: z.boolean() })
  .partial();

export async function readSettings(): Promise<Settings> {
  const rows = await db().setting.findMany({ where: { key: { in: Object.keys(DEFAULTS) } } });
  return { ...DEFAULTS, ...Object.fromEntries(rows.map((row) => [row.key, row.value])) };
}

export async function changeSettings(change: Partial<Settings>): Promise<Settings> {
  for (const [key, value] of Object.entries(change)) {
    if (value === undefined) continue;
    await db().setting.upsert({ where: { key }, create: { key, value }, update: { value } });
  }
  return readSettings();
}
