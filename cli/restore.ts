import { Command } from "commander";
import { holdPlatforms } from "@/server/lti/platforms/hold";
import { checkBackup, restore } from "@/server/operations/backup/restore";
import { withDatabase } from "@/server/operations/open-database";
import { databaseUrlOption, dataDirOption, locate, type LocationFlags } from "./location";

const HELD =
  "No scores go to a learning system until someone opens this server from there, or you resume them under Admin, Learning systems.";

export const restoreCommand = new Command("restore")
  .description("load a backup into a new data folder or an empty database")
  .argument("<file>", "a file written by `namesake backup`")
  .addOption(dataDirOption())
  .addOption(databaseUrlOption())
  .option("--json", "print {file, rows}")
  .action(async (file: string, flags: LocationFlags & { json?: boolean }) => {
    await checkBackup(file);
    const { rows, held } = await withDatabase(locate(flags), "own", async (url) => ({
      rows: await restore(url, file),
      held: await holdPlatforms(),
    }));
    if (flags.json) return console.log(JSON.stringify({ file, rows }));
    console.log(`Restored ${rows} rows from ${file}.`);
    if (held > 0) console.log(HELD);
  });
