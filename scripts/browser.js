import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { ROOT, run, runTool, say } from "./run.js";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** @type {Record<string, string[][]>} */
const SYSTEM_INSTALLS = {
  "apt-get": [
    ["update", "-q"],
    ["install", "-qy", "--no-install-recommends", "chromium"],
  ],
  dnf: [["install", "-y", "chromium"]],
  apk: [["add", "chromium"]],
  pacman: [["-S", "--noconfirm", "chromium"]],
};

/**
 * @param {string} name
 * @returns {string[]}
 */
function onPath(name) {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  return folders.map((folder) => path.join(folder, name)).filter((file) => existsSync(file));
}

/** @returns {string | undefined} */
export function findBrowser() {
  const chosen = process.env.NAMESAKE_BROWSER;
  if (chosen && !existsSync(chosen))
    throw new Error(`NAMESAKE_BROWSER names ${chosen}, which does not exist.`);
  const found =
    chosen || [...NAMES.flatMap(onPath), ...USUAL_PLACES].find((file) => existsSync(file));
  if (found) return found;
  const { chromium } = createRequire(path.join(ROOT, "package.json"))("@playwright/test");
  return existsSync(chromium.executablePath()) ? chromium.executablePath() : undefined;
}

async function installFromSystem() {
  const [installer, commands] =
    Object.entries(SYSTEM_INSTALLS).find(([name]) => onPath(name).length > 0) ?? [];
  if (!installer || !commands) return;
  say(`Installing Chromium with ${installer}`);
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  for (const args of commands) {
    if (process.getuid?.() === 0) await run(installer, args, { env });
    else await run("sudo", [...(process.stdin.isTTY ? [] : ["-n"]), installer, ...args], { env });
  }
}

export async function ensureBrowser() {
  if (findBrowser()) return;
  say("Downloading Playwright's Chromium");
  await runTool("@playwright/test", ["install", "chromium", "--no-shell"], { timeout: 180_000 });
  if (!findBrowser()) await installFromSystem();
  if (!findBrowser())
    throw new Error("No browser was found. Install Chromium, or set NAMESAKE_BROWSER to one.");
}
