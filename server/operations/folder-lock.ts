import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import path from "node:path";
import { actingAccount, openAs } from "@/server/database/embedded/account";
import { inUse, lockOrClose } from "@/server/database/embedded/file-lock";

function socketAddress(folder: string): string {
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

/** Release 0.1 locks by listening on a socket. Doing so too lets each release see the other. */
async function lockAsFirstRelease(folder: string): Promise<net.Server | null> {
  const address = socketAddress(folder);
  const leftBehind =
    path.isAbsolute(address) && process.platform !== "win32" && !(await isListening(address));
  if (leftBehind) fs.rmSync(address, { force: true });
  const lock = net.createServer((socket) => socket.destroy()).unref();
  try {
    await once(lock.listen(address), "listening");
    return lock;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    return null;
  }
}

/** Takes the folder for this process and returns how to give it back. No lock outlives its holder. */
export async function lockDataFolder(folder: string): Promise<() => void> {
  const taken = inUse(
    `The data folder ${folder} is in use by another Namesake. Stop that one, or choose another folder with --data-dir.`,
  );
  const socket = await lockAsFirstRelease(folder);
  if (!socket) throw taken;
  try {
    const file = path.join(folder, "namesake.lock");
    const descriptor = openAs(actingAccount(folder), file);
    if (!lockOrClose(descriptor, file)) throw taken;
    return () => {
      if (!socket.listening) return;
      socket.close();
      fs.closeSync(descriptor);
    };
  } catch (error) {
    socket.close();
    throw error;
  }
}
