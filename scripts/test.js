import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { ensureBrowser } from "./browser.js";
import { ensureBuilt, ensureGenerated } from "./build.js";
import { ensureInstalled } from "./install.js";
import { fail, forgetSettings, run, runTool } from "./run.js";
import { tally } from "./tally.js";

forgetSettings();

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-results-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
const reports = { unit: path.join(scratch, "unit.json"), e2e: path.join(scratch, "e2e.json") };

/** @type {import("./run.js").Options} */
const shown = { stdio: ["ignore", 1, 2] };
// Its fast parser reserves more address space than a small container allows.
const forKnip = { ...shown, env: { KNIP_DISABLE_RAW_TRANSFER: "1" } };

/** @type {Record<string, () => Promise<boolean>>} */
const STAGES = {
  format: () => runTool("prettier", ["--check", "--log-level=warn", "."], shown),
  lint: () => runTool("eslint", ["--max-warnings=0", "."], shown),
  types: () => runTool("typescript-native", ["-p", "."], shown),
  python: () => runTool("tsx", ["scripts/check-python.ts"], shown),
  unused: () => runTool("knip", [], forKnip),
  cycles: () => runTool("knip", ["--cycles"], forKnip),
  unit: () =>
    runTool(
      "vitest",
      ["run", "--reporter=default", "--reporter=json", `--outputFile.json=${reports.unit}`],
      shown,
    ),
  course: () => run(process.execPath, ["cli/namesake.js", "check"], shown),
  async e2e() {
    await browser;
    await ensureBuilt();
    const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: reports.e2e };
    return runTool("@playwright/test", ["test", "--reporter=list,json"], { ...shown, env });
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
const unknown = chosen.find((name) => !Object.hasOwn(STAGES, name));
if (unknown)
  fail(
    new Error(`There is no stage "${unknown}". The stages are ${Object.keys(STAGES).join(", ")}.`),
  );
await ensureInstalled().then(ensureGenerated).catch(fail);

/** @type {{ name: string, seconds: number, passed: number, failed: number }[]} */
const results = [];

/** @param {string[]} names */
async function runInTurn(names) {
  for (const name of names.filter((each) => chosen.includes(each))) {
    console.log(`\n== ${name}`);
    const started = Date.now();
    const succeeded = await STAGES[name]?.().catch((error) => console.error(error.message));
    const report = path.join(scratch, `${name}.json`);
    const counts = tally(
      succeeded === true,
      fs.existsSync(report) ? JSON.parse(fs.readFileSync(report, "utf8")) : null,
    );
    results.push({ name, seconds: Math.round((Date.now() - started) / 1000), ...counts });
  }
}

// Installing a browser is mostly waiting, and each checker keeps to one core.
const browser = chosen.includes("e2e") ? ensureBrowser() : Promise.resolve();
browser.catch(() => {});
await Promise.all([
  runInTurn(["format", "lint", "unused"]),
  runInTurn(["types", "python", "cycles"]),
]);
await runInTurn(["unit", "course", "e2e"]);

console.log();
for (const { name, failed, seconds } of results)
  console.log(`${name.padEnd(8)}${failed > 0 ? "FAILED" : "ok    "}  ${seconds} s`);
const passed = results.reduce((sum, result) => sum + result.passed, 0);
const failed = results.reduce((sum, result) => sum + result.failed, 0);
console.log(`\n${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || results.length < new Set(chosen).size ? 1 : 0;
