import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withConnection } from "@/server/database/connection";
import { appliedMigrations, applyMigrations, shippedMigrations } from "@/server/database/migrate";
import { createDatabase } from "@/server/database/testing/database";
import { backUpAndMigrate, backUpDaily } from "./automatic";
import { readHeader } from "./file";
import { checkBackup } from "./restore";

let folder: string, backups: string;
beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "namesake-automatic-"));
  backups = path.join(folder, "backups");
});
afterEach(() => {
  vi.unstubAllEnvs();
  fs.rmSync(folder, { recursive: true });
});

const day = (number: number) => new Date(Date.UTC(2027, 0, number, 12));

test("each day has one backup, the oldest go, and other files stay", async () => {
  const url = await createDatabase();
  vi.stubEnv("NAMESAKE_BACKUPS_KEPT", "2");
  fs.mkdirSync(backups);
  fs.writeFileSync(path.join(backups, "daily-mine.backup"), "");
  fs.writeFileSync(path.join(backups, "daily-2026-12-31.backup.77.partial"), "");
  for (const number of [1, 2, 40, 40.2]) await backUpDaily(url, folder, day(number));
  const kept = ["daily-2027-01-02.backup", "daily-2027-02-09.backup", "daily-mine.backup"];
  expect(fs.readdirSync(backups).sort()).toEqual(kept);
  await checkBackup(path.join(backups, "daily-2027-02-09.backup"));

  const empty = await createDatabase("template0");
  await expect(backUpDaily(empty, folder, day(41))).rejects.toThrow(/no Namesake data/);
  vi.stubEnv("NAMESAKE_BACKUPS_KEPT", "0");
  await backUpDaily(url, folder, day(42));
  expect(fs.readdirSync(backups).sort()).toEqual(kept);
});

test("an older database is backed up before it is migrated, or else not migrated", async () => {
  const url = await createDatabase("template0");
  const [released = "", ...later] = shippedMigrations();
  await withConnection(url, (client) => applyMigrations(client, [released]));

  fs.writeFileSync(backups, "a file in the way");
  await expect(backUpAndMigrate(url, folder)).rejects.toThrow(/database was not changed/);
  expect(await withConnection(url, appliedMigrations)).toEqual([released]);
  fs.rmSync(backups);

  expect(await backUpAndMigrate(url, folder)).toEqual(later);
  expect(await backUpAndMigrate(url, folder)).toEqual([]);
  const name = `before-${later[0]}.backup`;
  expect(fs.readdirSync(backups)).toEqual([name]);
  expect((await readHeader(path.join(backups, name))).migrations).toEqual([released]);
});

test("a new database needs no backup", async () => {
  await backUpAndMigrate(await createDatabase("template0"), folder);
  expect(fs.readdirSync(folder)).toEqual([]);
});
