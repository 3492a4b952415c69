import { insertOneRow } from "@/server/operations/bare-insert";

/** The floor that the load benchmark measures answers against. It exists only for that run. */
export async function POST(): Promise<Response> {
  if (process.env.NAMESAKE_BENCH !== "1") return new Response(null, { status: 404 });
  return Response.json(await insertOneRow());
}
