/** Ruff's lints and format, then Pyright. `--fix` mends what Ruff can. Paths narrow the check. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { parseArgs } from "node:util";
import { type Diagnostic, PositionEncoding, Workspace } from "@astral-sh/ruff-wasm-nodejs";
import { parse } from "smol-toml";

const MAX_FIXES = 200;

const { values, positionals } = parseArgs({
  options: { fix: { type: "boolean" } },
  allowPositionals: true,
});
const ruff = new Workspace(
  structuredClone(parse(readFileSync("ruff.toml", "utf8"))),
  PositionEncoding.Utf16,
);
const lint = (source: string): Diagnostic[] => ruff.check(source) as Diagnostic[];

function pythonFiles(start: string): string[] {
  if (!statSync(start).isDirectory()) return [start];
  const files = readdirSync(start, { recursive: true, encoding: "utf8" });
  return files.filter((file) => file.endsWith(".py")).map((file) => path.join(start, file));
}

/** One fix at a time, because each moves the text that the others point into. */
function applyFixes(source: string, left = MAX_FIXES): string {
  const edits = lint(source).find(({ fix }) => fix)?.fix?.edits;
  if (!edits || left === 0) return source;
  const lines = source.split(/(?<=\n)/);
  const offset = ({ row, column }: Diagnostic["start_location"]): number =>
    lines.slice(0, row - 1).join("").length + column - 1;
  const fixed = edits.reduceRight(
    (text, edit) =>
      text.slice(0, offset(edit.location)) +
      (edit.content ?? "") +
      text.slice(offset(edit.end_location)),
    source,
  );
  return applyFixes(fixed, left - 1);
}

function problemsIn(file: string): string[] {
  const written = readFileSync(file, "utf8");
  const parses = lint(written).every(({ code }) => code && code !== "invalid-syntax");
  const source = values.fix && parses ? ruff.format(applyFixes(written)) : written;
  if (source !== written) writeFileSync(file, source);
  const problems = lint(source).map(
    ({ code, message, start_location: at }) => `${file}:${at.row}:${at.column}: ${code} ${message}`,
  );
  if (parses && ruff.format(source) !== source)
    problems.push(`${file}: not formatted; run with --fix`);
  return problems;
}

const problems = (positionals.length > 0 ? positionals : ["engine/python"])
  .flatMap(pythonFiles)
  .flatMap(problemsIn);
for (const problem of problems) console.error(problem);
const pyright = createRequire(import.meta.url).resolve("pyright/index.js");
const { status } = spawnSync(process.execPath, [pyright, "--warnings", ...positionals], {
  stdio: "inherit",
});
process.exitCode = problems.length > 0 || status !== 0 ? 1 : 0;
