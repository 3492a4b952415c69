import fs from "node:fs";
import { disconnect } from "@/server/database/client";
import { Cluster } from "@/server/database/embedded/cluster";
import type { Mode } from "@/server/database/embedded/earlier-server";
import { DATA_FOLDER_IN_USE } from "@/server/database/embedded/file-lock";
import { probe } from "@/server/database/embedded/probe";
import { type RunningDatabase, startEmbedded } from "@/server/database/embedded/server";
import { createDataFolder } from "./data-folder";
import { reachExternal } from "./external-database";
import { lockDataFolder } from "./folder-lock";
import { refuseOtherVersion } from "./other-version";

/** `url` names an external PostgreSQL. Without it the embedded one in `folder` is meant. */
export interface Location {
  folder: string;
  url?: string;
}

/** The data folder, unless the database is not the embedded one. */
export const embeddedFolder = ({ folder, url }: Location): string | null => (url ? null : folder);

const runByOthers = (url: string): RunningDatabase => ({ url, stop: async () => {} });

/** The caller holds the folder's lock, and hands it over with `unlock`. */
async function runEmbedded(
  folder: string,
  mode: Mode,
  unlock: () => void,
): Promise<RunningDatabase> {
  try {
    const cluster = new Cluster(folder);
    if (cluster.exists()) refuseOtherVersion(cluster);
    const { url, stop } = await startEmbedded(cluster, mode);
    return { url, stop: () => stop().finally(unlock) };
  } catch (error) {
    unlock();
    throw error;
  }
}

async function ownEmbedded(folder: string): Promise<RunningDatabase> {
  createDataFolder(folder);
  return runEmbedded(folder, "own", await lockDataFolder(folder));
}

async function joinEmbedded(folder: string): Promise<RunningDatabase> {
  // A folder that this user may not enter would otherwise seem empty.
  if (fs.existsSync(folder)) createDataFolder(folder);
  const cluster = new Cluster(folder);
  if (!cluster.exists())
    throw new Error(`There is no Namesake data in ${folder}. Name the folder with --data-dir.`);
  let unlock: (() => void) | undefined;
  try {
    unlock = await lockDataFolder(folder);
    return await runEmbedded(folder, "join", unlock);
  } catch (error) {
    if ((error as Error).name !== DATA_FOLDER_IN_USE) throw error;
    const server = cluster.recordedServer();
    const url = server && cluster.url(server.port);
    if (url && (await probe(url)) === "ready") return runByOthers(url);
    if (unlock) throw error;
    throw new Error(
      `The data folder ${folder} is in use by a Namesake that does not answer here. Nothing was changed. ` +
        "If it runs in another container, run this command in that one. If it is starting or stopping, try again in a moment.",
      { cause: error },
    );
  }
}

/**
 * Puts the database behind `db()`. To `own` the embedded one is to create it if need be and keep
 * other servers out. To `join` it is to use what exists, beside a running server if there is one.
 */
export async function openDatabase(
  { folder, url }: Location,
  mode: Mode,
): Promise<RunningDatabase> {
  const database = await (url
    ? reachExternal(url, mode === "own").then(runByOthers)
    : mode === "own"
      ? ownEmbedded(folder)
      : joinEmbedded(folder));
  process.env.DATABASE_URL = database.url;
  return {
    url: database.url,
    async stop() {
      // Closing the pool waits for running queries, and some end only when PostgreSQL stops.
      await Promise.all([disconnect(), database.stop()]);
    },
  };
}

export async function withDatabase<T>(
  location: Location,
  mode: Mode,
  work: (url: string) => Promise<T>,
): Promise<T> {
  const database = await openDatabase(location, mode);
  try {
    return await work(database.url);
  } finally {
    await database.stop();
  }
}
