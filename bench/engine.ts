import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createEngine, type Engine } from "@/engine/engine";
import { hasNativePython } from "@/engine/testing/native";
import { packTrace } from "@/engine/trace/packing";
import { type Figure, percentile } from "./figure";

const EXERCISE = `def add(item, basket=[]):
    basket.append(item)
    return basket

a = [1, 2]
b = a
c = a[:]
b += [3]
grid = [c] * 2
grid[0].append(4)
first = add("x")
second = add("y")
print(a, b, c)
print(grid)
print(first, second, first is second)
`;

const appending = (passes: number): string => `rows = []
for i in range(${passes}):
    row = [i, i + 1]
    rows.append(row)
print(len(rows))
`;

/** Its steps change little and its lines work out much, which is the worst case for parts. */
const BUBBLE_SORT = `a = [5, 3, 8, 1, 9, 2, 7, 4, 6, 0] * 2
for i in range(len(a)):
    for j in range(len(a) - 1 - i):
        if a[j] > a[j + 1]:
            a[j], a[j + 1] = a[j + 1], a[j]
`;

const SOAK_RUNS = 10_000;
const SOAK_PARTS = 10;

async function medianMs(times: number, task: () => unknown): Promise<number> {
  const samples: number[] = [];
  while (samples.length < times) {
    const startedAt = performance.now();
    await task();
    samples.push(performance.now() - startedAt);
  }
  return percentile(samples, 0.5);
}

function residentMb(pid: number | undefined): number {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status)
    ? /VmRSS:\s*(\d+)/.exec(readFileSync(status, "utf8"))?.[1]
    : execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" });
  return Number(kilobytes) / 1024;
}

async function native(name: string, source: string): Promise<Figure[]> {
  if (!hasNativePython) return [];
  // `python3` may be a version manager's shell script, whose time is not Python's.
  const python = execFileSync("python3", ["-c", "import sys; print(sys.executable, end='')"], {
    encoding: "utf8",
  });
  const value = await medianMs(15, () => execFileSync(python, ["-c", source]));
  return [{ name: `${name}: fresh native Python, untraced`, value, unit: "ms" }];
}

async function measureTrace(
  engine: Engine,
  source: string,
  times: number,
): Promise<{ ms: number; bytes: number }> {
  const { trace, limit } = await engine.trace(source);
  if (limit) throw new Error(`A benchmark's program reached the ${limit} limit.`);
  return {
    ms: await medianMs(times, () => engine.trace(source)),
    bytes: JSON.stringify(trace).length,
  };
}

/** Garbage comes and goes, so growth is the change in the lowest size from the first half to the second. */
async function soak(engine: Engine): Promise<Figure[]> {
  const sizes: number[] = [];
  for (let run = 1; run <= SOAK_RUNS; run++) {
    await engine.trace(`${EXERCISE}n = ${run}`);
    if (run % (SOAK_RUNS / SOAK_PARTS) === 0) sizes.push(residentMb(engine.workerPids()[0]));
  }
  const growth =
    Math.min(...sizes.slice(SOAK_PARTS / 2)) - Math.min(...sizes.slice(0, SOAK_PARTS / 2));
  return [
    {
      name: "Worker's memory, highest in 10,000 traces",
      value: Math.max(...sizes),
      unit: "MB",
      atMost: 300,
    },
    { name: "Worker's growth over 10,000 traces", value: growth, unit: "MB", atMost: 10 },
  ];
}

async function startWorker(): Promise<void> {
  const engine = createEngine({ workers: 1 });
  await engine.ready();
  await engine.close();
}

/** The two take turns, so that a machine whose speed drifts slows both alike. */
async function timeRatio(long: () => unknown, short: () => unknown): Promise<number> {
  const ratios: number[] = [];
  while (ratios.length < 15) {
    const longMs = await medianMs(1, long);
    ratios.push(longMs / (await medianMs(5, short)));
  }
  return percentile(ratios, 0.5);
}

async function costOfParts(engine: Engine, name: string, source: string): Promise<Figure[]> {
  const [plain, detailed] = [
    () => engine.trace(source),
    () => engine.trace(source, { parts: true }),
  ];
  const [{ trace: without }, { trace }] = [await plain(), await detailed()];
  const bytes = (form: object) => JSON.stringify(form).length;
  // The command prints `order` only with the parts.
  const printed = without.steps.map((step) => ({ ...step, order: undefined }));
  return [
    {
      name: `${name} with parts: time`,
      value: await timeRatio(detailed, plain),
      unit: "times",
      atMost: 2,
    },
    {
      name: `${name} with parts: size as sent`,
      value: bytes(packTrace(trace)) / bytes(without),
      unit: "times",
      atMost: 3,
    },
    {
      name: `${name} with parts: size as printed`,
      value: bytes(trace.steps) / bytes(printed),
      unit: "times",
      atMost: 3,
    },
  ];
}

/** The bounds are a tenth, a fifth and a twenty-fifth of Python Tutor's 116 ms, 1.9 s and 4.6 MB. */
export async function benchEngine(): Promise<Figure[]> {
  const engine = createEngine({ workers: 1 });
  try {
    await engine.ready();
    const exercise = await measureTrace(engine, EXERCISE, 200);
    const loop = await measureTrace(engine, appending(300), 40);
    const longLoop = await measureTrace(engine, appending(3000), 1);
    return [
      {
        name: "15-line exercise: trace, warm, reset included",
        value: exercise.ms,
        unit: "ms",
        atMost: 11.6,
      },
      ...(await native("15-line exercise", EXERCISE)),
      { name: "300 appends (903 steps): trace", value: loop.ms, unit: "ms", atMost: 380 },
      ...(await native("300 appends", appending(300))),
      { name: "300 appends: trace size", value: loop.bytes / 1000, unit: "KB", atMost: 184 },
      {
        name: "Ten times the steps: time",
        value: await timeRatio(
          () => engine.trace(appending(3000)),
          () => engine.trace(appending(300)),
        ),
        unit: "times",
        atMost: 12,
      },
      {
        name: "Ten times the steps: size",
        value: longLoop.bytes / loop.bytes,
        unit: "times",
        atMost: 12,
      },
      ...(await costOfParts(engine, "300 appends", appending(300))),
      ...(await costOfParts(engine, "Bubble sort", BUBBLE_SORT)),
      {
        name: "Starting a worker, image cached",
        value: await medianMs(3, startWorker),
        unit: "ms",
      },
      ...(await soak(engine)),
    ];
  } finally {
    await engine.close();
  }
}
