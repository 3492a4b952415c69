// Builds what the npm package holds. npm runs this for `npm pack` and for an install from git.
import fs from "node:fs";
import path from "node:path";
import { ensureBuilt } from "./build.js";
import { ensureInstalled } from "./install.js";
import { fail, ROOT, say } from "./run.js";

async function bundleCommand() {
  say("Bundling the command");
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

// It also runs this after installing a checkout's own dependencies, when nothing is being packed.
const { npm_command: command, npm_config_local_prefix: project } = process.env;
const isOwnInstall =
  command !== "pack" &&
  command !== "publish" &&
  command !== "run" &&
  command !== "run-script" &&
  project === ROOT;
if (!isOwnInstall) await ensureInstalled().then(ensureBuilt).then(bundleCommand).catch(fail);
