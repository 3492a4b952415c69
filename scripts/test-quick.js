// Checks the files that differ from HEAD, or from the commit that is given.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ensureGenerated } from "./build.js";
import { ensureInstalled } from "./install.js";
import { nearestTests } from "./nearest-tests.js";
import { fail, forgetSettings, ROOT, run, runTool } from "./run.js";

/** About what two cores run in half a minute. */
const MOST_TEST_FILES = 6;

/**
 * @param {string} command
 * @param {...string} args
 */
function gitFiles(command, ...args) {
  const listed = execFileSync("git", [command, "-z", ...args], { cwd: ROOT, encoding: "utf8" });
  return listed.split("\0").filter((file) => file && fs.existsSync(path.join(ROOT, file)));
}

forgetSettings();
await ensureInstalled().then(ensureGenerated).catch(fail);

const added = gitFiles("ls-files", "--others", "--exclude-standard");
const changed = [...gitFiles("diff", "--name-only", process.argv[2] ?? "HEAD", "--"), ...added];
const tests = [...gitFiles("ls-files"), ...added].filter((file) => file.endsWith(".test.ts"));
const nearest = nearestTests(
  changed,
  new Map(tests.map((test) => [test, fs.readFileSync(path.join(ROOT, test), "utf8")])),
);

/** @type {string[]} */
const failed = [];

/**
 * @param {string} name
 * @param {string[]} files
 * @param {(files: string[]) => Promise<boolean>} check
 */
async function stage(name, files, check) {
  if (files.length > 0 && !(await check(files))) failed.push(name);
}

const matching = (/** @type {RegExp} */ pattern) => changed.filter((file) => pattern.test(file));
const code = matching(/\.(tsx?|js)$/);
await Promise.all([
  stage("format", changed, (files) => runTool("prettier", ["-cu", "--log-level=warn", ...files])),
  stage("lint", code, (files) => runTool("eslint", ["--max-warnings=0", ...files])),
  stage("types", code, () => runTool("typescript-native", ["-p", "."])),
  stage("python", matching(/^engine\/python\/.*\.py$/), (files) =>
    runTool("tsx", ["scripts/check-python.ts", ...files]),
  ),
  stage("course", matching(/^content\/exercises\/.*\.md$/), (files) =>
    run(process.execPath, ["cli/namesake.js", "check", ...files]),
  ),
]);
await stage("unit", nearest.slice(0, MOST_TEST_FILES), (files) =>
  runTool("vitest", ["run", "--reporter=dot", ...files]),
);

const left = nearest.slice(MOST_TEST_FILES);
if (left.length > 0) console.log(`Also near, and not run: npx vitest run ${left.join(" ")}`);
const verdict = failed.length > 0 ? `Failed: ${failed.join(", ")}` : "No failure";
console.log(`${verdict}, in ${changed.length} changed files.`);
process.exitCode = failed.length > 0 ? 1 : 0;
