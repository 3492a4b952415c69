/** What NumPy itself makes of a program: asked afresh where it is installed, else as recorded. */
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { z } from "zod";
import { packagePath } from "../../package-root";

const here = (file: string): string => packagePath("engine", "numpy", "testing", file);

const RECORDING = here("recorded.json.gz");
const RECORDED_PROGRAMS = 150;
/** A Python 3.14 with NumPy 2.4. `.ci/run` installs one where it can. */
export const REAL_PYTHON = process.env.NAMESAKE_NUMPY_PYTHON || null;

const result = z.object({ stdout: z.string(), error: z.string().nullable() });
const replySchema = z.object({
  version: z.string().startsWith("2.4."),
  generated: z.array(result.extend({ lines: z.array(z.string()) })),
  written: z.array(result.extend({ source: z.string() })),
});

type Reply = z.infer<typeof replySchema>;
/** `error` is the exception's name, a colon and its message. */
export type RealRun = Reply["written"][number];

function ask(count: number, sources: string[]): Reply {
  if (!REAL_PYTHON) throw new Error("Set NAMESAKE_NUMPY_PYTHON to a Python that has NumPy 2.4.");
  const { stdout, stderr, error, status } = spawnSync(REAL_PYTHON, ["-B", here("real.py")], {
    input: JSON.stringify({ count, sources }),
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0)
    throw new Error(`${REAL_PYTHON} did not run NumPy: ${error?.message ?? stderr}`);
  return replySchema.parse(JSON.parse(stdout));
}

function recorded(): Reply {
  return replySchema.parse(JSON.parse(gunzipSync(readFileSync(RECORDING)).toString()));
}

export function record(sources: string[]): void {
  writeFileSync(RECORDING, gzipSync(JSON.stringify(ask(RECORDED_PROGRAMS, sources))));
}

export function runInNumpy(sources: string[]): RealRun[] {
  if (sources.length === 0) return [];
  if (REAL_PYTHON) return ask(0, sources).written;
  const runs = new Map(recorded().written.map((run) => [run.source, run]));
  return sources.map((source) => {
    const run = runs.get(source);
    if (run) return run;
    throw new Error(`NumPy's result is not recorded (see docs/numpy.md) for:\n${source}`);
  });
}

/** `count` programs, or as many as are recorded. Each reports on all its arrays at the end. */
export function generatedRuns(count: number): RealRun[] {
  const report = readFileSync(here("report.py"), "utf8");
  return (REAL_PYTHON ? ask(count, []) : recorded()).generated.map(({ lines, ...run }) => ({
    source: `LINES = ${JSON.stringify(lines)}\n${report}`,
    ...run,
  }));
}

/** Programs of the kinds that people ask about, by title. They were written for this project. */
export function learnersPrograms(): Map<string, string> {
  const entries = readFileSync(here("programs.txt"), "utf8").split(/^## /m).slice(1);
  return new Map(
    entries.map((entry) => [entry.split("\n", 1).join(""), entry.replace(/^.*\n/, "")]),
  );
}
