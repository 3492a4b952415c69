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

// A benchmark makes its own database.
delete process.env.DATABASE_URL;
const memory = Math.round(os.totalmem() / 2 ** 30);
console.error(
  `${os.availableParallelism()} cores (${os.cpus()[0]?.model}), ${memory} GB, Node ${process.versions.node}`,
);

let missed = false;
for (const benchmark of positionals.length > 0 ? positionals : available) {
  console.error(`\n${benchmark}`);
  const figures: Figure[] = await (await import(`./${benchmark}.ts`))[exportOf(benchmark)]();
  const width = Math.max(...figures.map(({ name }) => name.length));
  for (const figure of figures)
    console.log(values.json ? JSON.stringify({ benchmark, ...figure }) : describe(figure, width));
  missed ||= !figures.every(isMet);
}
process.exit(missed ? 1 : 0);
