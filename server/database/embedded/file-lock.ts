import fs from "node:fs";
import { createRequire } from "node:module";
import { packagePath } from "@/engine/package-root";

// Its version is pinned, because 1.6 crashes Node 20.
interface Extensions {
  tryLock(descriptor: number): boolean;
}

export const DATA_FOLDER_IN_USE = "DataFolderInUse";

export function inUse(message: string): Error {
  return Object.assign(new Error(message), { name: DATA_FOLDER_IN_USE });
}

/**
 * Locks a file that is open for writing, or else closes it. The kernel keeps the lock with the file,
 * so every container sees it. It ends when the last process that has this descriptor closes it or dies.
 */
export function lockOrClose(descriptor: number, file: string): boolean {
  let locked = false;
  try {
    // Loaded here, so that a machine which has no build of it can still use DATABASE_URL.
    const load = createRequire(packagePath("package.json"));
    locked = (load("fs-native-extensions") as Extensions).tryLock(descriptor);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // Windows, and some network disks, report a held lock in these ways.
    if (code !== "EBUSY" && code !== "EACCES") {
      throw new Error(
        `${file} cannot be locked (${message.split("\n")[0]}). Keep the data folder on a local disk, or set DATABASE_URL.`,
        { cause: error },
      );
    }
  } finally {
    if (!locked) fs.closeSync(descriptor);
  }
  return locked;
}
