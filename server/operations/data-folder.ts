import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { packagePath } from "@/engine/package-root";

export const DATA_FOLDER_IN_USE = "DataFolderInUse";

/** A checkout keeps its data beside it. An installed package must not, or a reinstall would erase it. */
export function dataFolder(chosen: string | undefined, demo = false): string {
  if (chosen) return path.resolve(chosen, demo ? "demo" : "");
  const isCheckout = fs.existsSync(packagePath("cli", "main.ts"));
  return (
    (isCheckout ? packagePath("data") : path.join(os.homedir(), ".namesake")) +
    (demo ? "-demo" : "")
  );
}

export function createDataFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    const { message } = error as Error;
    throw new Error(
      `Cannot write to the data folder ${folder} (${message}). Choose another with --data-dir.`,
      {
        cause: error,
      },
    );
  }
}

function lockAddress(folder: string): string {
  const name = `namesake-${createHash("sha256").update(fs.realpathSync(folder)).digest("hex").slice(0, 24)}`;
  if (process.platform === "linux") return `\0${name}`;
  return process.platform === "win32" ? `\\\\.\\pipe\\${name}` : path.join("/tmp", name);
}

async function isListening(address: string): Promise<boolean> {
  const socket = net.connect(address);
  return once(socket, "connect")
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/**
 * Takes the folder for this process and returns how to give it back. The lock is a listening socket,
 * which unlike a file of process ids cannot outlive its holder.
 */
export async function lockDataFolder(folder: string): Promise<() => void> {
  const address = lockAddress(folder);
  const leftBehind =
    path.isAbsolute(address) && process.platform !== "win32" && !(await isListening(address));
  if (leftBehind) fs.rmSync(address, { force: true });
  const lock = net.createServer((socket) => socket.destroy()).unref();
  try {
    await once(lock.listen(address), "listening");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    const message = `The data folder ${folder} is in use by another Namesake. Stop that one, or choose another folder with --data-dir.`;
    throw Object.assign(new Error(message), { name: DATA_FOLDER_IN_USE });
  }
  return () => void lock.close();
}
