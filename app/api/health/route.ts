import { isDatabaseAnswering } from "@/server/operations/health";

export async function GET(): Promise<Response> {
  const headers = { "cache-control": "no-store" };
  if (await isDatabaseAnswering()) return Response.json({ status: "ok" }, { headers });
  return Response.json(
    { status: "database-down", error: "The database cannot be reached." },
    { status: 503, headers },
  );
}
