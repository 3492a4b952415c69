import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { Command } from "commander";
import { sharedEngine } from "@/engine/engine";
import { limitMessage } from "@/engine/limit-messages";
import { importsNumpy, SUBSET_NOTE } from "@/engine/numpy/imports";
import { detectText } from "@/engine/source/decode";
import { explainFailure } from "@/engine/source/failure";
import { type CleanSource, cleanSource, MAX_PASTED } from "@/engine/source/paste";
import { unfold } from "@/engine/trace/inside";
import { narratePart } from "@/engine/trace/part-narration";
import { narrate } from "@/engine/trace/narration";
import { statementsOf } from "@/engine/trace/statements";
import { replay } from "@/engine/trace/state";
import type { Trace } from "@/engine/trace/types";
import type { TracedRun } from "@/engine/types";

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

/** A program must not be able to move the cursor or retitle the terminal. */
function print(text: string): void {
  console.log(
    text.replace(
      /[^\P{Cc}\n\t]/gu,
      (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, "0")}`,
    ),
  );
}

/** For each step, the sentences of the parts that come before its end, and of those after it. */
function partSentences(trace: Trace): [before: string[], after: string[]][] {
  const sentences = trace.steps.map((): [string[], string[]] => [[], []]);
  const unfolded = unfold(trace);
  const stateAfter = replay(unfolded.trace);
  let ended = -1;
  for (const [index, { step, part, isEnd }] of unfolded.moments.entries()) {
    const taken = unfolded.trace.steps[index];
    if (part && taken) {
      const sentence = narratePart(part, taken, stateAfter(index - 1), stateAfter(index));
      sentences[step]?.[ended === step ? 1 : 0].push(`        · ${sentence}`);
    }
    if (isEnd) ended = step;
  }
  return sentences;
}

function printSteps(source: string, { trace }: TracedRun): void {
  const lines = source.split("\n");
  const stateAfter = replay(trace);
  const statementAt = statementsOf(source, trace);
  const parts = trace.steps[0]?.parts ? partSentences(trace) : [];
  let before = stateAfter(-1);
  for (const [index, step] of trace.steps.entries()) {
    const after = stateAfter(index);
    const code = step.atExit ? "(exit)" : (lines[step.line - 1]?.trim() ?? "");
    const [early = [], late = []] = parts[index] ?? [];
    const heading = `${String(index + 1).padStart(4)}  ${code}`;
    print(
      [
        heading,
        ...early,
        `        ${narrate(step, before, after, statementAt(index))}`,
        ...late,
      ].join("\n"),
    );
    before = after;
  }
}

function notesOn({ source, changes }: CleanSource): string[] {
  return importsNumpy(source) ? [...changes, SUBSET_NOTE] : changes;
}

function printReadable(file: string, program: CleanSource, run: TracedRun): void {
  const { source } = program;
  const { stdout, error, limit } = run;
  print([file, ...notesOn(program).map((note) => `Note: ${note}`)].join("\n"));
  printSteps(source, run);
  if (stdout)
    print(
      `\n${run.unsupported ? "Printed before it stopped" : "Output"}:\n${stdout.replace(/\n$/, "")}`,
    );
  if (run.unsupported?.kind === "numpy")
    print(`\nStopped${error?.line ? ` on line ${error.line}` : ""}.`);
  else if (error)
    print(`\n${error.type}${error.line ? ` on line ${error.line}` : ""}: ${error.message}`);
  const notes = [explainFailure(source, run), limit === "steps" && limitMessage(limit)];
  if (run.trace.partsCut) notes.push("Some parts are left out: there are too many to record.");
  for (const note of notes) if (note) print(`\n${note}`);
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
  if (!json) return printReadable(file, program, run);
  const { stdout, error, limit, trace } = run;
  const explanation = explainFailure(program.source, run) ?? (limit && limitMessage(limit));
  const { source, changes } = program;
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
      notes: notesOn(program),
      ...mended,
      ...trace,
      steps: expressions ? trace.steps : trace.steps.map((step) => ({ ...step, order: undefined })),
    }),
  );
}

function cause({ errno, message }: NodeJS.ErrnoException): string {
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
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
        console.error(`namesake: cannot read ${file}: ${cause(error)}`);
        process.exitCode = 1;
      });
      if (!program) continue;
      const readMs = performance.now() - startedAt;
      // Only JSON reports `ms`, which is the time in a warm engine.
      if (json) await sharedEngine().ready(files.length);
      await traceFile(file, program, readMs, options);
    }
  });
