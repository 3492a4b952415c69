import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packagePath } from "@/engine/package-root";
import { loadEnvFiles } from "./env-file";

// Loaded on demand, so that `trace` does not wait for the web server and the database driver.
const SUBCOMMANDS: Record<string, () => Promise<Command>> = {
  serve: async () => (await import("./serve")).serveCommand,
  trace: async () => (await import("./trace")).traceCommand,
  judge: async () => (await import("./judge")).judgeCommand,
  check: async () => (await import("./check")).checkCommand,
  roster: async () => (await import("./roster")).rosterCommand,
  backup: async () => (await import("./backup")).backupCommand,
  restore: async () => (await import("./restore")).restoreCommand,
  admin: async () => (await import("./admin")).adminCommand,
};

const manifest = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as {
  version: string;
  description: string;
};
const program = new Command("namesake").description(manifest.description).version(manifest.version);

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  // First, because modules and flags read their settings as they load.
  await loadEnvFiles(process.env, [process.cwd(), packagePath()], process.argv.includes("--dev"));
  const all = Object.entries(SUBCOMMANDS);
  const named = all.filter(([name]) => name === process.argv[2]);
  for (const [, load] of named.length > 0 ? named : all) program.addCommand(await load());
  await program.parseAsync();
} catch (error) {
  const plain = error instanceof Error && process.env.NAMESAKE_LOG_LEVEL !== "debug";
  console.error("namesake:", plain ? error.message : error);
  process.exit(1);
}
