import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { packagePath } from "@/engine/package-root";
import { courseExercises } from "@/exercises/course/load";
import { variantOf } from "@/exercises/variants";
import { type Figure, percentile } from "./figure";

const RELEASE = "a2b5596";
const PROGRAMS = 20;
const TURNS = 7;

interface Measure {
  /** The median over the programs of the `ms` that the command reports. */
  ms: number;
  commandMs: number;
  bytes: number[];
}

/** Spread evenly over the course. The release has no NumPy. */
function writePrograms(folder: string): string[] {
  const sources = courseExercises()
    .map(({ exercise }) => variantOf(exercise, 0))
    .filter(({ kind, code }) => kind !== "session" && !code.includes("numpy"))
    .map(({ code }) => code);
  return Array.from({ length: PROGRAMS }, (_, index) => {
    const file = path.join(folder, `${index}.py`);
    writeFileSync(file, sources[Math.floor((index * sources.length) / PROGRAMS)] ?? "");
    return file;
  });
}

function checkOutRelease(root: string): void {
  mkdirSync(root);
  const archive = execFileSync("git", ["archive", RELEASE], {
    cwd: packagePath(),
    maxBuffer: Infinity,
  });
  execFileSync("tar", ["-x", "-C", root], { input: archive });
  symlinkSync(packagePath("node_modules"), path.join(root, "node_modules"));
}

/** Each call starts a new worker, so these are its first programs. */
function measure(root: string, args: string[]): Measure {
  const startedAt = performance.now();
  const lines = execFileSync(process.execPath, ["cli/namesake.js", "trace", "--json", ...args], {
    cwd: root,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const commandMs = performance.now() - startedAt;
  const traces = lines
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line) as { ms: number; steps: unknown });
  return {
    ms: percentile(
      traces.map(({ ms }) => ms),
      0.5,
    ),
    commandMs,
    bytes: traces.map(({ steps }) => JSON.stringify(steps).length),
  };
}

/** The release and this checkout take turns, so that a machine whose speed drifts slows both alike. */
export function benchSmallTraces(): Figure[] {
  const folder = mkdtempSync(path.join(os.tmpdir(), "namesake-bench-"));
  try {
    const release = path.join(folder, "release");
    checkOutRelease(release);
    const files = writePrograms(folder);
    // The first run of each may have to build its image.
    for (const root of [release, packagePath()]) measure(root, files.slice(0, 1));
    const turns = Array.from({ length: TURNS }, (_, turn) => ({
      before: measure(release, files),
      now: measure(packagePath(), files),
      parts: measure(packagePath(), ["--expressions", ...files]),
      aloneBefore: measure(release, files.slice(turn, turn + 1)),
      alone: measure(packagePath(), files.slice(turn, turn + 1)),
    }));
    const median = (of: (turn: (typeof turns)[number]) => number) => percentile(turns.map(of), 0.5);
    const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
    return [
      {
        name: "A small trace, in the release",
        value: median(({ before }) => before.ms),
        unit: "ms",
      },
      { name: "A small trace, now", value: median(({ now }) => now.ms), unit: "ms" },
      {
        name: "A small trace, against the release",
        value: median(({ before, now }) => now.ms / before.ms),
        unit: "times",
        atMost: 0.5,
      },
      {
        name: "The whole command with its start, against the release",
        value: median(({ before, now }) => now.commandMs / before.commandMs),
        unit: "times",
        atMost: 1,
      },
      {
        name: "The whole command for one program, against the release",
        value: median(({ aloneBefore, alone }) => alone.commandMs / aloneBefore.commandMs),
        unit: "times",
        atMost: 1,
      },
      {
        name: "With parts: time",
        value: median(({ now, parts }) => parts.ms / now.ms),
        unit: "times",
        atMost: 2,
      },
      {
        name: "With parts: bytes of all programs",
        value: median(({ now, parts }) => sum(parts.bytes) / sum(now.bytes)),
        unit: "times",
        atMost: 3,
      },
      {
        name: "With parts: bytes of the worst program",
        value: median(({ now, parts }) =>
          Math.max(...parts.bytes.map((bytes, index) => bytes / (now.bytes[index] ?? 1))),
        ),
        unit: "times",
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
