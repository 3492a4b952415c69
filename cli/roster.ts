import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { Command } from "commander";
import { SERVER_LIMITS } from "@/server/limits";
import { readRoster, unusable } from "@/server/rosters/reader/read";
import type { ReadingChoices, RosterReading } from "@/server/rosters/reader/types";
import { cannotRead } from "./unreadable";

async function readFile(file: string, choices: ReadingChoices): Promise<RosterReading> {
  // One byte past the limit is enough for the reader to refuse it.
  const stream =
    file === "-" ? process.stdin : createReadStream(file, { end: SERVER_LIMITS.rosterBytes });
  return buffer(stream).then(
    (bytes) => readRoster(bytes, choices),
    (error: NodeJS.ErrnoException) => unusable(cannotRead(file, error)),
  );
}

function printTable(rows: string[][]): void {
  const widths = rows[0]?.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  for (const row of rows) {
    console.log(
      row
        .map((cell, at) => cell.padEnd(widths?.[at] ?? 0))
        .join("  ")
        .trimEnd(),
    );
  }
}

export const rosterCommand = new Command("roster")
  .description("show what an import would read from a roster, and store nothing")
  .argument(
    "<file>",
    "CSV, tab-separated text, xlsx, xls, ods or a list of addresses; - for standard input",
  )
  .option("--json", "print one line of JSON")
  .option("--sheet <name>", "the workbook's sheet (default: the one with the most people)")
  .option("--encoding <name>", "the text's encoding, such as windows-1250 (default: detected)")
  .action(async (file: string, { json, ...choices }: ReadingChoices & { json?: boolean }) => {
    const { problems, notes, ...reading } = await readFile(file, choices);
    const people = reading.people.map((person) => ({
      name: person.name ?? null,
      email: person.email ?? null,
      username: person.username ?? null,
      studentId: person.studentId ?? null,
    }));
    if (people.length === 0) process.exitCode = 1;
    if (json) return console.log(JSON.stringify({ people, problems, notes }));

    if (people.length > 0) {
      const rows = people.map((person) => Object.values(person).map((value) => value ?? "-"));
      printTable([["Name", "Email", "Username", "Student id"], ...rows]);
      console.log(`\n${people.length} ${people.length === 1 ? "person" : "people"}`);
    }
    for (const note of notes) console.log(`Note: ${note}`);
    for (const { row, message } of problems) {
      console.error(`${file}${row === null ? "" : `:${row}`}: ${message}`);
    }
  });
