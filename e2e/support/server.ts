import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { packagePath } from "@/engine/package-root";
import { Cluster } from "@/server/database/embedded/cluster";

export interface Server {
  url: string;
  /** What it printed: the link that creates the administrator, if there is none. */
  links: { label: string; url: string }[];
  pid: number;
  /** Everything on its standard error so far. */
  log(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export interface DataFolder {
  path: string;
  /** Of the embedded PostgreSQL, while a server runs on the folder. */
  database(): { url: string; pid: number };
  remove(): void;
}

export function temporaryDataFolder(): DataFolder {
  const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-data-"));
  return {
    path: folder,
    database() {
      const cluster = new Cluster(folder);
      const running = cluster.recordedServer();
      if (running === null) throw new Error(`No PostgreSQL is running in ${folder}.`);
      return { url: cluster.url(running.port), pid: running.pid };
    },
    remove: () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** For a server whose test does not need the course prepared, which takes a core for a minute. */
export const UNPREPARED = { NAMESAKE_PREPARE_COURSE: "false" };

/** Runs `namesake serve` on the production build, on a free port unless `env` gives PORT. */
export async function startServer(
  env: ({ NAMESAKE_DATA_DIR: string } | { DATABASE_URL: string }) & Record<string, string>,
  { flags = [] as string[], command = packagePath("cli", "namesake.js") } = {},
): Promise<Server> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(DATABASE_URL|HOST|NODE_OPTIONS|NAMESAKE_.*)$/.test(name),
  );
  const child = spawn(process.execPath, [command, "serve", "--json", ...flags], {
    cwd: os.tmpdir(),
    env: {
      ...Object.fromEntries(inherited),
      NODE_ENV: "production",
      NAMESAKE_ENV_FILE: "none",
      PORT: "0",
      ...env,
    },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  const exited = once(child, "exit");
  const abandon = (): void => void child.kill();
  process.on("exit", abandon);
  void exited.then(() => process.off("exit", abandon));

  const welcome = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on(
      "line",
      (line) => line.startsWith('{"address"') && resolve(line),
    );
    child.on("close", () => reject(new Error(`The server did not start:\n${log}`)));
  });
  const { address, links } = JSON.parse(welcome);
  return {
    url: address,
    links,
    pid: child.pid as number,
    log: () => log,
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      await exited;
    },
  };
}
