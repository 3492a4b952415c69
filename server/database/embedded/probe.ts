import { withConnection } from "../connection";

const CANNOT_CONNECT_NOW = "57P03";

/** "busy" is a server that is starting, recovering or stopping. */
export async function probe(url: string): Promise<"ready" | "busy" | "absent"> {
  try {
    return await withConnection(url, async () => "ready" as const);
  } catch (error) {
    return (error as { code?: string }).code === CANNOT_CONNECT_NOW ? "busy" : "absent";
  }
}
