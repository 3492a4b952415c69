import { Command } from "commander";
import { checkBackup, restore } from "@/server/operations/backup/restore";
import { withDatabase } from "@/server/operations/open-database";
import { databaseUrlOption, dataDirOption, locate, type LocationFlags } from "./location";

export const restoreCommand = new Command("restore")
  .description("load a backup into a new data folder or an empty database")
  .argument("<file>", "a file written by `namesake backup`")
  .addOption(dataDirOption())
  .addOption(databaseUrlOption())
  .option("--json", "print {file, rows}")
  .action(async (file: string, flags: LocationFlags & { json?: boolean }) => {
    await checkBackup(file);
    const rows = await withDatabase(locate(flags), "own", (url) => restore(url, file));
    console.log(
      flags.json ? JSON.stringify({ file, rows }) : `Restored ${rows} rows from ${file}.`,
    );
  });
