import { Option } from "commander";
import { dataFolder } from "@/server/operations/data-folder";
import type { Location } from "@/server/operations/open-database";

export interface LocationFlags {
  dataDir?: string;
  databaseUrl?: string;
  demo?: boolean;
}

export function dataDirOption(): Option {
  return new Option("--data-dir <folder>", "where the embedded PostgreSQL keeps its files").env(
    "NAMESAKE_DATA_DIR",
  );
}

export function databaseUrlOption(): Option {
  return new Option("--database-url <url>", "use this PostgreSQL, not the embedded one").env(
    "DATABASE_URL",
  );
}

/** The demonstration never goes near the real data, wherever that is. */
export function locate({ dataDir, databaseUrl, demo }: LocationFlags): Location {
  return { folder: dataFolder(dataDir, demo), url: demo ? undefined : databaseUrl };
}
