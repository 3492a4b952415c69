import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { packagePath } from "@/engine/package-root";

/** A checkout keeps its data beside it. An installed package must not, or a reinstall would erase it. */
export function dataFolder(chosen: string | undefined, demo = false): string {
  if (chosen) return path.resolve(chosen, demo ? "demo" : "");
  const isCheckout = fs.existsSync(packagePath("cli", "main.ts"));
  return (
    (isCheckout ? packagePath("data") : path.join(os.homedir(), ".namesake")) +
    (demo ? "-demo" : "")
  );
}

/** Creates the folder if need be, and checks that this user can write to it and to its database. */
export function createDataFolder(folder: string): void {
  const database = path.join(folder, "postgres");
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    for (const each of [folder, database].filter((name) => fs.existsSync(name)))
      fs.accessSync(each, fs.constants.W_OK);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const uid = process.getuid?.();
    const advice =
      code === "EACCES" && uid && fs.existsSync(folder)
        ? `Run this as its owner, or give it to this user with: sudo chown -R ${uid} "${folder}". Or choose`
        : "Choose";
    throw new Error(
      `Cannot write to the data folder ${folder} (${message}). ${advice} another with --data-dir.`,
      { cause: error },
    );
  }
}
