import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Esbuild from "esbuild";
import { packagePath } from "../package-root";
import type { Runtime } from "../sandbox/protocol";
import { cachedBuild } from "./build-cache";

type File = [name: string, content: Uint8Array];

/** Everything that a worker is made from, as it was at one moment. */
export interface Shipped {
  /** A hash of the rest, and of the version of Pyodide. */
  version: string;
  workerScript: string;
  /** A zip archive of the `namesake` Python package. Only building an image needs it. */
  modules(): Promise<Uint8Array>;
}

/** Looks from the package at run time: dependencies may be hoisted, and this module bundled. */
function dependencies(): NodeJS.Require {
  return createRequire(packagePath("package.json"));
}

function pyodideFile(name: string): Buffer<ArrayBuffer> {
  const folder = path.dirname(dependencies().resolve("pyodide/package.json"));
  return readFileSync(path.join(/* turbopackIgnore: true */ folder, name));
}

function sources(folder: string, pattern: RegExp): File[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => pattern.test(file))
    .map((file) => file.replaceAll(path.sep, "/"))
    .sort()
    .map((file) => [file, readFileSync(path.join(/* turbopackIgnore: true */ folder, file))]);
}

export function readRuntime(): Runtime {
  return { wasm: pyodideFile("pyodide.asm.wasm"), stdlib: pyodideFile("python_stdlib.zip") };
}

function hashOf(files: File[]): string {
  const hash = createHash("sha256");
  for (const [name, content] of files)
    hash.update(`\0${name}\0${content.length}\0`).update(content);
  return hash.digest("hex").slice(0, 16);
}

async function bundleWorker(): Promise<Uint8Array> {
  const esbuild = dependencies()("esbuild") as typeof Esbuild;
  const { outputFiles } = await esbuild.build({
    entryPoints: [packagePath("engine", "sandbox", "main.ts")],
    bundle: true,
    write: false,
    platform: "node",
    target: "node20",
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
  });
  return Buffer.concat(outputFiles.map((file) => file.contents));
}

/** A worker may read no file, so its code is sent to it as one script. */
export async function readShipped(): Promise<Shipped> {
  const bundledFrom = hashOf([
    ["esbuild", readFileSync(dependencies().resolve("esbuild/package.json"))],
    // A worker imports nothing from outside this folder.
    ...sources(packagePath("engine"), /(?<!\.test)\.ts$/),
  ]);
  const script = await cachedBuild(`${bundledFrom}-worker`, bundleWorker);
  const python = sources(packagePath("engine", "python"), /\.py$/);
  return {
    version: hashOf([["pyodide", pyodideFile("package.json")], ["worker", script], ...python]),
    workerScript: new TextDecoder().decode(script),
    async modules() {
      const { zipSync } = await import("fflate");
      return zipSync(Object.fromEntries(python), { level: 0, mtime: "2026-01-05" });
    },
  };
}
