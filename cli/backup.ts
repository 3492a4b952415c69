import { Command } from "commander";
import { backUp, checkDestination } from "@/server/operations/backup/backup";
import { withDatabase } from "@/server/operations/open-database";
import { databaseUrlOption, dataDirOption, locate, type LocationFlags } from "./location";

export const backupCommand = new Command("backup")
  .description("write all the data to one file, whether or not the server is running")
  .argument("<file>", "where to write it")
  .addOption(dataDirOption())
  .addOption(databaseUrlOption())
  .option("--json", "print {file, rows}")
  .action(async (file: string, flags: LocationFlags & { json?: boolean }) => {
    await checkDestination(file);
    const rows = await withDatabase(locate(flags), "join", (url) => backUp(url, file, new Date()));
    console.log(flags.json ? JSON.stringify({ file, rows }) : `Wrote ${rows} rows to ${file}.`);
  });
