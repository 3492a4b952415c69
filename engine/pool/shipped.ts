import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Esbuild from "esbuild";
import { zipSync } from "fflate";
import { packagePath } from "../package-root";
import type { Runtime } from "../sandbox/protocol";

/** Everything that a worker is made from, as it was at one moment. */
export interface Shipped {
  /** A hash of the rest, and of the version of Pyodide. */
  version: string;
  workerScript: string;
  /** A zip archive of the `namesake` Python package. */
  modules: Uint8Array;
}

/** Looks from the package at run time: dependencies may be hoisted, and this module bundled. */
function dependencies(): NodeJS.Require {
  return createRequire(packagePath("package.json"));
}

function pyodideFile(name: string): Buffer<ArrayBuffer> {
  const folder = path.dirname(dependencies().resolve("pyodide/package.json"));
  return readFileSync(path.join(/* turbopackIgnore: true */ folder, name));
}

function pythonSources(): [string, Buffer][] {
  return readdirSync(packagePath("engine", "python"), { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => file.endsWith(".py"))
    .sort()
    .map((file) => [file, readFileSync(packagePath("engine", "python", file))]);
}

export function readRuntime(): Runtime {
  return { wasm: pyodideFile("pyodide.asm.wasm"), stdlib: pyodideFile("python_stdlib.zip") };
}

/** A worker may read no file, so its code is sent to it as one script. */
export async function readShipped(): Promise<Shipped> {
  const modules = zipSync(Object.fromEntries(pythonSources()), {
    level: 0,
    mtime: "2026-01-05",
  });
  const esbuild = dependencies()("esbuild") as typeof Esbuild;
  const { outputFiles } = await esbuild.build({
    entryPoints: [packagePath("engine", "sandbox", "main.ts")],
    bundle: true,
    write: false,
    platform: "node",
    target: "node20",
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
  });
  const workerScript = outputFiles.map((file) => file.text).join("");
  const hash = createHash("sha256").update(pyodideFile("package.json"));
  const version = hash.update(workerScript).update(modules).digest("hex").slice(0, 16);
  return { version, modules, workerScript };
}
