import { db } from "@/server/database/client";

const key = "address";

export function listeningAddress(host: string, port: number): string {
  const name = ["0.0.0.0", "::"].includes(host)
    ? "localhost"
    : host.includes(":")
      ? `[${host}]`
      : host;
  return `http://${name}:${port}`;
}

/** Kept so that `namesake admin`, which is not told the port, can print whole links. */
export async function recordAddress(value: string): Promise<void> {
  await db().setting.upsert({ where: { key }, create: { key, value }, update: { value } });
}

export async function siteAddress(): Promise<string> {
  const known =
    process.env.NAMESAKE_URL || (await db().setting.findUnique({ where: { key } }))?.value;
  return String(known ?? "").replace(/\/$/, "");
}
