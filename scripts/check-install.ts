// Installs Namesake elsewhere, from a git URL and then from `npm pack`, over one data folder.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cookiesOf, post, wrongAnswer } from "@/e2e/support/answers";
import { startServer } from "@/e2e/support/server";
import { forgetSettings, ROOT, runNpm, say } from "./run.js";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-install-"));
const site = path.join(scratch, "site");
const modules = path.join(site, "node_modules");
const command = path.join(modules, "namesake", "cli", "namesake.js");
const NAMESAKE_DATA_DIR = path.join(scratch, "data");
let cookie = "";

function installedFiles(): string[] {
  return fs.readdirSync(modules, { recursive: true, encoding: "utf8" }).map((name) => {
    const { size, mtimeMs } = fs.lstatSync(path.join(modules, name));
    return `${name} ${size} ${mtimeMs}`;
  });
}

async function checkServer(expectedAttempts: number): Promise<void> {
  const server = await startServer({ NAMESAKE_DATA_DIR }, { command });
  try {
    const page = await fetch(server.url);
    assert.equal(page.status, 200, "the first page");
    for (const [asset] of (await page.text()).matchAll(/\/_next\/static\/[^"\\]+/g)) {
      assert.equal((await fetch(server.url + asset)).status, 200, asset);
    }
    cookie ||= cookiesOf(
      await post(`${server.url}/api/account`, {
        name: "Ada",
        login: "ada",
        password: "a long password",
      }),
    );
    const reply = await post(`${server.url}/api/attempts`, await wrongAnswer(server.url), cookie);
    assert.equal((await reply.json()).verdict, "wrong", server.log());
    const { attempts } = await (
      await fetch(`${server.url}/api/account/data`, { headers: { cookie } })
    ).json();
    assert.equal(attempts.length, expectedAttempts, "answers kept");
  } finally {
    await server.stop();
  }
}

async function checkInstall(source: string, expectedAttempts: number): Promise<void> {
  say(`Installing ${source}`);
  fs.rmSync(site, { recursive: true, force: true });
  fs.mkdirSync(site);
  fs.writeFileSync(path.join(site, "package.json"), "{}");
  // npm 12 takes nothing from git unless it is told to.
  const env = { npm_config_allow_git: "root" };
  assert(
    await runNpm(["install", "--no-audit", "--no-fund", "--loglevel=error", source], {
      cwd: site,
      env,
    }),
  );
  const before = installedFiles();
  await checkServer(expectedAttempts);
  const namesake = (...args: string[]): string =>
    execFileSync(process.execPath, [command, ...args], { cwd: scratch, encoding: "utf8" });
  assert.match(
    namesake("backup", "school.backup", "--data-dir", NAMESAKE_DATA_DIR),
    /^Wrote \d+ rows/,
  );
  fs.writeFileSync(path.join(scratch, "alias.py"), "a = b = []\na.append(1)\nprint(b)\n");
  assert.equal(JSON.parse(namesake("trace", "alias.py", "--json")).stdout, "[1]\n");
  assert.deepEqual(installedFiles(), before, "running it changed node_modules");
}

forgetSettings();
try {
  await checkInstall(`git+${pathToFileURL(ROOT).href}`, 1);
  assert(await runNpm(["pack", "--loglevel=error", "--pack-destination", scratch]));
  const archive = fs.readdirSync(scratch).find((name) => name.endsWith(".tgz")) ?? "";
  await checkInstall(path.join(scratch, archive), 2);
  console.log("Both installs took an answer, wrote nothing into node_modules, and kept the data.");
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
