import { headers } from "next/headers";

/** The address that phones are sent to: the configured one, or else the one that the teacher used. */
export async function siteForPhones(): Promise<string> {
  const asked = await headers();
  const used = `${asked.get("x-forwarded-proto")}://${asked.get("x-forwarded-host")}`;
  return (process.env.NAMESAKE_URL || used).replace(/\/$/, "");
}
