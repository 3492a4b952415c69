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

function sources(folder: string, extension: string): [string, Buffer][] {
  return readdirSync(packagePath("engine", folder), { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll(path.sep, "/"))
    .filter((file) => file.endsWith(extension) && !file.endsWith(".test.ts"))
    .sort()
    .map((file) => [file, readFileSync(packagePath("engine", folder, file))]);
}

export function readVersion(): string {
  const hash = createHash("sha256").update(pyodideFile("package.json"));
  for (const file of ["limits.ts", "source/segments.ts"])
    hash.update(readFileSync(packagePath("engine", file)));
  const files = [
    ...sources("python", ".py"),
    ...sources("sandbox", ".ts"),
    ...sources("tracer", ".ts"),
  ];
  for (const [file, content] of files) hash.update(`${file}\0`).update(content);
  return hash.digest("hex").slice(0, 16);
}

export function readRuntime(): Runtime {
  return { wasm: pyodideFile("pyodide.asm.wasm"), stdlib: pyodideFile("python_stdlib.zip") };
}

/** A worker may read no file, so its code is sent to it as one script. */
export async function readShipped(): Promise<Shipped> {
  const version = readVersion();
  const modules = zipSync(Object.fromEntries(sources("python", ".py")), {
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
  return { version, modules, workerScript: outputFiles.map((file) => file.text).join("") };
}
