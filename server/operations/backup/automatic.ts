import fs from "node:fs";
import path from "node:path";
import { withConnection } from "@/server/database/connection";
import { actingAccount, giveTo } from "@/server/database/embedded/account";
import {
  appliedMigrations,
  migrate,
  refuseNewer,
  shippedMigrations,
} from "@/server/database/migrate";
import { readBackupsKept } from "../environment";
import { log } from "../log";
import { backUp } from "./backup";

const HOUR_MS = 3_600_000;

/** Only files with these names are ever deleted. Within a series, names sort by age. */
const SERIES = {
  daily: /^daily-\d{4}-\d\d-\d\d\.backup$/,
  migration: /^before-\d{14}_\w+\.backup$/,
};

const backupsFolder = (dataFolder: string): string => path.join(dataFolder, "backups");

function namesIn(folder: string): string[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
}

/** The older files go only once the new one is whole. */
async function addToSeries(
  url: string,
  dataFolder: string,
  name: string,
  series: RegExp,
  now: Date,
): Promise<void> {
  const [folder, account] = [backupsFolder(dataFolder), actingAccount(dataFolder)];
  if (fs.mkdirSync(folder, { recursive: true, mode: 0o700 })) giveTo(account, folder);
  const remove = (each: string): void => fs.rmSync(path.join(folder, each), { force: true });
  const isUnfinished = (each: string): boolean =>
    each.endsWith(".partial") && series.test(each.replace(/\.\d+\.partial$/, ""));
  namesIn(folder).filter(isUnfinished).forEach(remove);

  const file = path.join(folder, name);
  const rows = await backUp(url, file, now);
  giveTo(account, file);
  log.info({ file, rows }, "backup written");

  const others = namesIn(folder).filter((each) => series.test(each) && each !== name);
  const othersKept = readBackupsKept(process.env) - 1;
  others.reverse().slice(othersKept).forEach(remove);
}

/** Writes the backup of this day in UTC, unless it is there. */
export async function backUpDaily(url: string, dataFolder: string, now: Date): Promise<void> {
  const name = `daily-${now.toISOString().slice(0, 10)}.backup`;
  if (readBackupsKept(process.env) === 0) return;
  if (namesIn(backupsFolder(dataFolder)).includes(name)) return;
  await addToSeries(url, dataFolder, name, SERIES.daily, now);
}

/** Looks now and each hour, so that a laptop which is off at night has its backups too. */
export function keepDailyBackups(url: string, dataFolder: string): void {
  void backUpDaily(url, dataFolder, new Date())
    .catch((err: unknown) => log.warn({ err }, "the daily backup failed"))
    .then(() => setTimeout(keepDailyBackups, HOUR_MS, url, dataFolder).unref());
}

/** Migrates a database. The embedded one, whose `dataFolder` is given, is backed up first. */
export async function backUpAndMigrate(url: string, dataFolder: string | null): Promise<string[]> {
  if (dataFolder === null || readBackupsKept(process.env) === 0) return migrate(url);
  const applied = await withConnection(url, appliedMigrations);
  refuseNewer("This database", applied);
  const next = shippedMigrations().find((name) => !applied.includes(name));
  if (applied.length > 0 && next) {
    const name = `before-${next}.backup`;
    await addToSeries(url, dataFolder, name, SERIES.migration, new Date()).catch((error: Error) => {
      throw new Error(
        `The backup before the upgrade failed (${error.message}), so the database was not changed. ` +
          `Make sure that ${backupsFolder(dataFolder)} can be written, or set NAMESAKE_BACKUPS_KEPT=0 to go on without one.`,
        { cause: error },
      );
    });
  }
  return migrate(url);
}

export function findNewestBackup(dataFolder: string): { file: string; writtenAt: Date } | null {
  const folder = backupsFolder(dataFolder);
  const backups = namesIn(folder)
    .filter((name) => Object.values(SERIES).some((series) => series.test(name)))
    .map((name) => path.join(folder, name))
    .map((file) => ({ file, writtenAt: fs.statSync(file).mtime }));
  return backups.sort((a, b) => b.writtenAt.getTime() - a.writtenAt.getTime())[0] ?? null;
}
