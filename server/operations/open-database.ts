import { z } from "zod";
import { disconnect } from "@/server/database/client";
import { queryRow } from "@/server/database/rows";
import { withConnection } from "@/server/database/connection";
import { Cluster } from "@/server/database/embedded/cluster";
import { probe, type RunningDatabase, startEmbedded } from "@/server/database/embedded/server";
import { createDataFolder, DATA_FOLDER_IN_USE, lockDataFolder } from "./data-folder";

/** `url` names an external PostgreSQL. Without it the embedded one in `folder` is meant. */
export interface Location {
  folder: string;
  url?: string;
}

async function reachExternal(url: string): Promise<RunningDatabase> {
  if (!/^postgres(ql)?:\/\//.test(url)) {
    throw new Error("DATABASE_URL must look like postgresql://user:password@host:5432/database.");
  }
  const encoding = await withConnection(url, async (client) => {
    const row = z.object({ server_encoding: z.string() });
    return (await queryRow(row, "SHOW server_encoding", [], client)).server_encoding;
  }).catch((error: NodeJS.ErrnoException) => {
    throw new Error(
      `Cannot connect to the database at DATABASE_URL: ${error.message || error.code}`,
    );
  });
  if (encoding !== "UTF8")
    throw new Error(`The database's encoding is ${encoding}. Create it with ENCODING 'UTF8'.`);
  return { url, stop: async () => {} };
}

async function runEmbedded(folder: string): Promise<RunningDatabase> {
  createDataFolder(folder);
  const unlock = await lockDataFolder(folder);
  try {
    const { url, stop } = await startEmbedded(new Cluster(folder));
    return { url, stop: () => stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

async function joinEmbedded(folder: string): Promise<RunningDatabase> {
  const cluster = new Cluster(folder);
  if (!cluster.exists())
    throw new Error(`There is no Namesake data in ${folder}. Name the folder with --data-dir.`);
  try {
    return await runEmbedded(folder);
  } catch (error) {
    if ((error as Error).name !== DATA_FOLDER_IN_USE) throw error;
    const server = cluster.recordedServer();
    const url = server && cluster.url(server.port);
    if (url && (await probe(url)) === "ready") return { url, stop: async () => {} };
    throw new Error("Namesake is starting or stopping. Try again in a moment.", { cause: error });
  }
}

/**
 * Puts the database behind `db()`. To `own` the embedded one is to create it if need be and keep
 * other servers out. To `join` it is to use what exists, beside a running server if there is one.
 */
export async function openDatabase(
  { folder, url }: Location,
  mode: "own" | "join",
): Promise<RunningDatabase> {
  const database = await (url
    ? reachExternal(url)
    : mode === "own"
      ? runEmbedded(folder)
      : joinEmbedded(folder));
  process.env.DATABASE_URL = database.url;
  return {
    url: database.url,
    async stop() {
      // The pool waits for queries in progress, and only the server's end may release those.
      await Promise.all([disconnect(), database.stop()]);
    },
  };
}

export async function withDatabase<T>(
  location: Location,
  mode: "own" | "join",
  work: (url: string) => Promise<T>,
): Promise<T> {
  const database = await openDatabase(location, mode);
  try {
    return await work(database.url);
  } finally {
    await database.stop();
  }
}
