import fs from "node:fs";
import path from "node:path";
import { ROOT, runTool, say } from "./run.js";
import { whenStale } from "./stamp.js";

const TICK_MS = 15_000;

const SERVER_SOURCES = [
  "server",
  "exercises",
  "engine",
  "package-lock.json",
  "tsconfig.json",
  "scripts/build.js",
];
const APP_SOURCES = ["app", "components", "public", "next.config.js", "postcss.config.js"];

export function ensureGenerated() {
  return whenStale(
    "server/database/generated/.stamp",
    ["prisma/schema.prisma", "package-lock.json"],
    async () => {
      say("Generating the database client");
      // Generating needs no schema engine, but Prisma downloads one unless this names some file.
      const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
      if (!(await runTool("prisma", ["generate"], { env, stdio: ["ignore", "ignore", 2] }))) {
        throw new Error("The database client could not be generated.");
      }
    },
  );
}

/**
 * Turbopack reaches the packages that it does not bundle through symbolic links with hashed names,
 * and npm packs no links. With their own names back, Node finds them wherever they are installed.
 */
function unlinkExternals() {
  const links = path.join(ROOT, ".next", "node_modules");
  if (!fs.existsSync(links)) return;
  const aliases = fs
    .readdirSync(links)
    .flatMap((name) =>
      name.startsWith("@")
        ? fs.readdirSync(path.join(links, name)).map((inner) => `${name}/${inner}`)
        : name,
    );
  const server = path.join(ROOT, ".next", "server");
  for (const name of fs.readdirSync(server, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".js")) continue;
    const before = fs.readFileSync(path.join(server, name), "utf8");
    const after = aliases.reduce(
      (code, alias) => code.replaceAll(alias, alias.replace(/-[\da-f]{16}$/, "")),
      before,
    );
    if (after !== before) fs.writeFileSync(path.join(server, name), after);
  }
  fs.rmSync(links, { recursive: true });
}

async function buildApp() {
  say("Building the web app, which takes about a minute");
  const started = Date.now();
  const ticker = setInterval(
    () => say(`Still building, ${Math.round((Date.now() - started) / 1000)} s`),
    TICK_MS,
  );
  // Next's standard output is a table of every route. Its errors go to the other stream.
  const built = await runTool("next", ["build"], {
    env: { NODE_ENV: "production" },
    stdio: ["ignore", "ignore", 2],
  });
  clearInterval(ticker);
  if (!built) throw new Error("The build failed. Next's reason is above.");
  unlinkExternals();
}

async function bundleCommand() {
  const { build } = await import("esbuild");
  fs.rmSync(path.join(ROOT, "dist"), { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ["cli/main.ts"],
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    packages: "external",
  });
}

export async function ensureBuilt() {
  await ensureGenerated();
  await whenStale(".next/namesake-stamp", [...SERVER_SOURCES, ...APP_SOURCES], buildApp);
  await whenStale("dist/namesake-stamp", [...SERVER_SOURCES, "cli"], bundleCommand);
}
