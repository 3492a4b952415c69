import fs from "node:fs";
import path from "node:path";

type Environment = Record<string, string | undefined>;

/** A file may belong to another project too, and NODE_OPTIONS or PATH would reach our children. */
const OURS = /^(NAMESAKE_\w+|DATABASE_URL|PORT|HOST|PG[A-Z]+)$/;

/** The names that Next reads, the strongest first. */
const NAMES = [".env.production.local", ".env.local", ".env.production", ".env"];

/** A Python environment is often a folder named `.env`. */
function isFile(file: string): boolean {
  return fs.existsSync(file) && !fs.statSync(file).isDirectory();
}

function filesToRead(env: Environment, folders: string[], dev: boolean): string[] {
  const chosen = env.NAMESAKE_ENV_FILE;
  if (chosen === "none") return [];
  if (chosen && !isFile(chosen))
    throw new Error(`NAMESAKE_ENV_FILE names ${chosen}, which is not a file.`);
  if (chosen) return [path.resolve(chosen)];
  const names = NAMES.filter((name) => !(dev && name.includes("production")));
  return folders.flatMap((folder) => names.map((name) => path.join(folder, name))).filter(isFile);
}

async function readSettings(file: string): Promise<Record<string, string>> {
  const [{ parse }, { decodeText }] = await Promise.all([
    import("dotenv"),
    import("@/engine/source/decode"),
  ]);
  try {
    return parse(decodeText(fs.readFileSync(file)));
  } catch (error) {
    throw new Error(`The settings in ${file} cannot be read: ${(error as Error).message}`, {
      cause: error,
    });
  }
}

/** Adds to `env` what the `.env` files of these folders set. What is set first stays. */
export async function loadEnvFiles(
  env: Environment,
  folders: string[],
  dev = false,
): Promise<void> {
  for (const file of filesToRead(env, folders, dev)) {
    const settings = await readSettings(file);
    // The same file then names the same data, wherever a command is run.
    settings.NAMESAKE_DATA_DIR &&= path.resolve(path.dirname(file), settings.NAMESAKE_DATA_DIR);
    for (const [name, value] of Object.entries(settings)) if (OURS.test(name)) env[name] ??= value;
  }
  // Otherwise Next reads the files again, after the settings have been checked.
  env.__NEXT_PROCESSED_ENV = "true";
}
