import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import os from "node:os";
import { parseArgs } from "node:util";
import { packagePath } from "@/engine/package-root";
import type { Figure } from "./figure";

const exportOf = (name: string): string =>
  `bench${name.replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase())}`;

/** A benchmark is a file NAME.ts here that exports `benchNAME`. */
const available = readdirSync(packagePath("bench"))
  .flatMap((file) => /^([\w-]+)\.ts$/.exec(file)?.[1] ?? [])
  .filter((name) =>
    readFileSync(packagePath("bench", `${name}.ts`), "utf8").includes(
      `function ${exportOf(name)}(`,
    ),
  );

const isMet = ({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean =>
  value <= atMost && value >= atLeast;

function describe(figure: Figure, width: number): string {
  const { name, value, unit, atMost, atLeast } = figure;
  const shown = value.toLocaleString(
    "en",
    Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
  const bounds = [
    atLeast === undefined ? [] : `at least ${atLeast}`,
    atMost === undefined ? [] : `at most ${atMost}`,
  ].flat();
  const target =
    bounds.length > 0 ? `  (${bounds.join(", ")}${isMet(figure) ? "" : ": MISSED"})` : "";
  return `  ${name.padEnd(width)}  ${shown.padStart(8)} ${unit}${target}`;
}

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". The benchmarks are ${available.join(", ")}.`);
  process.exit(1);
}

/** Resolves to whether every figure met its bound. */
async function run(benchmark: string): Promise<boolean> {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  console.error(
    `\n${benchmark}, on ${os.availableParallelism()} cores (${os.cpus()[0]?.model}), ${memory} GB, Node ${process.versions.node}`,
  );
  // A benchmark makes its own database.
  delete process.env.DATABASE_URL;
  const figures: Figure[] = await (await import(`./${benchmark}.ts`))[exportOf(benchmark)]();
  const width = Math.max(...figures.map(({ name }) => name.length));
  for (const figure of figures)
    console.log(values.json ? JSON.stringify({ benchmark, ...figure }) : describe(figure, width));
  return figures.every(isMet);
}

/** In a process of its own, so that it meets no engine, cache or garbage of an earlier benchmark. */
function runApart(benchmark: string): boolean {
  const args = [packagePath("bench", "main.ts"), benchmark, ...(values.json ? ["--json"] : [])];
  return (
    spawnSync(process.execPath, [...process.execArgv, ...args], { stdio: "inherit" }).status === 0
  );
}

const chosen = positionals.length > 0 ? positionals : available;
const met = chosen.length === 1 ? await Promise.all(chosen.map(run)) : chosen.map(runApart);
process.exit(met.every(Boolean) ? 0 : 1);
