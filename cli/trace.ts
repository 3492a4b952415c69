import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { Command } from "commander";
import { sharedEngine } from "@/engine/engine";
import { limitMessage } from "@/engine/limit-messages";
import { importsNumpy, SUBSET_NOTE } from "@/engine/numpy/imports";
import { detectText } from "@/engine/source/decode";
import { explainFailure } from "@/engine/source/failure";
import { type CleanSource, cleanSource, MAX_PASTED } from "@/engine/source/paste";
import { printTrace } from "./trace-text";
import { cannotRead } from "./unreadable";

/** Even in UTF-32, this much is over the size limit, so the rest need not be read. */
const MAX_READ_BYTES = 8 * MAX_PASTED;

interface Options {
  json?: boolean;
  encoding?: string;
  input?: string;
  expressions?: boolean;
}

/** A stream would take as long to read a short program as the engine takes to trace it. */
function readStart(file: string): Buffer {
  const descriptor = openSync(file, "r");
  try {
    // A pipe has no size.
    const bytes = Buffer.alloc(Math.min(fstatSync(descriptor).size || Infinity, MAX_READ_BYTES));
    let length = 0;
    for (let read; (read = readSync(descriptor, bytes, { offset: length })) > 0;) length += read;
    return bytes.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

async function readProgram(file: string, chosen?: string): Promise<CleanSource> {
  const bytes = file === "-" ? await buffer(process.stdin) : readStart(file);
  const { text, encoding, guessed } = detectText(bytes, chosen);
  const { source, changes } = cleanSource(text);
  const note = `Read the file as ${encoding}. If that is wrong, name another with --encoding.`;
  return { source, changes: guessed ? [note, ...changes] : changes };
}

async function traceFile(
  file: string,
  program: CleanSource,
  readMs: number,
  { json, input, expressions }: Options,
): Promise<void> {
  const engine = sharedEngine();
  const startedAt = performance.now();
  const run = await engine.trace(program.source, { input, parts: expressions });
  const ms = Math.round(10 * (readMs + performance.now() - startedAt)) / 10;
  const { source, changes } = program;
  const notes = importsNumpy(source) ? [...changes, SUBSET_NOTE] : changes;
  if (!json) return printTrace(file, source, notes, run);
  const { stdout, error, limit, trace } = run;
  const explanation = explainFailure(source, run) ?? (limit && limitMessage(limit));
  const mended = changes.length > 0 && { source };
  console.log(
    JSON.stringify({
      file,
      stdout,
      error,
      limit,
      unsupported: run.unsupported ?? null,
      ms,
      explanation,
      notes,
      ...mended,
      ...trace,
      steps: expressions ? trace.steps : trace.steps.map((step) => ({ ...step, order: undefined })),
    }),
  );
}

function addLine(line: string, earlier = ""): string {
  return `${earlier}${line}\n`;
}

export const traceCommand = new Command("trace")
  .description("run Python programs, and show what each step does to names and objects")
  .argument("<file...>", "a program, a >>> session or Markdown with a fence; - for standard input")
  .option("--json", "print one line of JSON for each file")
  .option("--expressions", "also show the parts of each line: every value, store and deletion")
  .option("--encoding <name>", "the files' encoding, such as windows-1250 (default: detected)")
  .option("--input <line>", "a line for input() to read; repeat it for more lines", addLine)
  .action(async (files: string[], options: Options) => {
    const { json, encoding } = options;
    for (const [index, file] of files.entries()) {
      if (index > 0 && !json) console.log();
      const startedAt = performance.now();
      const program = await readProgram(file, encoding).catch((error: NodeJS.ErrnoException) => {
        console.error(`namesake: ${cannotRead(file, error)}`);
        process.exitCode = 1;
      });
      if (!program) continue;
      const readMs = performance.now() - startedAt;
      // Only JSON reports `ms`, which is the time in a warm engine.
      if (json) await sharedEngine().ready(files.length);
      await traceFile(file, program, readMs, options);
    }
  });
