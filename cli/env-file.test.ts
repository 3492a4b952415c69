import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { loadEnvFiles } from "./env-file";

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-env-"));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

function folderWith(content: string | Buffer): string {
  const folder = fs.mkdtempSync(path.join(scratch, "site-"));
  fs.writeFileSync(path.join(folder, ".env"), content);
  return folder;
}

async function loaded(folders: string[], env: Record<string, string> = {}) {
  await loadEnvFiles(env, folders);
  return env;
}

const TEXT = `\uFEFFPORT=8080\r\n# Ours\r\nexport NAMESAKE_OIDC_NAME="École #1" \r\nNAMESAKE_SECRET=a$b=c\r\n`;

test.each(["utf8", "utf16le"] as const)("a file from Windows in %s is read", async (encoding) => {
  expect(await loaded([folderWith(Buffer.from(TEXT, encoding))])).toMatchObject({
    PORT: "8080",
    NAMESAKE_OIDC_NAME: "École #1",
    NAMESAKE_SECRET: "a$b=c",
  });
});

test("the environment outranks the nearer file, and that the farther one", async () => {
  const near = folderWith("PORT=1\nHOST=near\nNODE_OPTIONS=--inspect\nDATABASE_URL=postgres://x");
  const far = folderWith("HOST=far\nNAMESAKE_DATA_DIR=kept");
  const env = await loaded([near, far], { PORT: "2", DATABASE_URL: "" });
  expect(env).toMatchObject({ PORT: "2", HOST: "near", DATABASE_URL: "" });
  expect(env.NAMESAKE_DATA_DIR).toBe(path.join(far, "kept"));
  expect(env.NODE_OPTIONS).toBeUndefined();
});

test("NAMESAKE_ENV_FILE names one file, or none", async () => {
  const [usual, other] = [folderWith("PORT=1"), path.join(folderWith("PORT=2"), ".env")];
  expect((await loaded([usual], { NAMESAKE_ENV_FILE: other })).PORT).toBe("2");
  expect((await loaded([usual], { NAMESAKE_ENV_FILE: "none" })).PORT).toBeUndefined();
  await expect(loaded([], { NAMESAKE_ENV_FILE: usual })).rejects.toThrow(/not a file/);
  expect(process.env.NAMESAKE_ENV_FILE, "what tests pass on to commands").toBe("none");
});

test("a folder named .env, and an empty file, set nothing", async () => {
  fs.mkdirSync(path.join(scratch, ".env"));
  expect((await loaded([scratch, folderWith("")])).PORT).toBeUndefined();
});

test("a command takes its data folder from the file where it is run", () => {
  const cwd = folderWith("NAMESAKE_DATA_DIR=from-the-file\nDATABASE_URL=");
  const { stderr } = spawnSync(process.execPath, [path.resolve("cli/namesake.js"), "backup", "b"], {
    cwd,
    env: { NODE_ENV: "test", PATH: process.env.PATH },
    encoding: "utf8",
  });
  expect(stderr).toMatch(/no Namesake data in .*from-the-file/);
});
