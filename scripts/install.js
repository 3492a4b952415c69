import fs from "node:fs";
import path from "node:path";
import { isInRange } from "./node-version.js";
import { ROOT, runNpm, say } from "./run.js";

/** @param {string} file */
function readJson(file) {
  const whole = path.join(ROOT, file);
  return fs.existsSync(whole) ? JSON.parse(fs.readFileSync(whole, "utf8")) : null;
}

/** npm lists what it has installed as its last act, so an interrupted install does not pass. */
function isInstalled() {
  const installed = readJson("node_modules/.package-lock.json")?.packages ?? {};
  return Object.entries(readJson("package-lock.json").packages).every(
    ([name, { version, optional, devOptional }]) =>
      name === "" ||
      optional ||
      devOptional ||
      (installed[name]?.version === version && fs.existsSync(path.join(ROOT, name))),
  );
}

export async function ensureInstalled() {
  const [version, range] = [process.versions.node, readJson("package.json").engines.node];
  if (!isInRange(version, range)) {
    const versions = range.replace(/\^([\d.]+) \|\|/g, "$1+,").replace(/>=(.*)/, "or $1 and later");
    throw new Error(`Namesake needs Node ${versions}, and this is ${version}.`);
  }
  if (isInstalled()) return;
  say("Installing dependencies");
  // Building needs the development packages, whatever NODE_ENV says.
  const flags = ["--include=dev", "--no-audit", "--no-fund", "--loglevel=error"];
  // These would otherwise be inherited from an `npm pack --dry-run` or an `npm install --global`.
  if (!(await runNpm(["ci", ...flags, "--dry-run=false", "--global=false"]))) {
    throw new Error("The dependencies could not be installed. npm's reason is above.");
  }
}
