import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

export const isRoot = process.getuid?.() === 0;

/** The arguments with which `unshare` hides the network, processes and shared memory, as a container does. */
export const CONTAINER = [
  ...(isRoot ? [] : ["--map-current-user"]),
  ...["--net", "--ipc", "--pid", "--fork", "--mount-proc"],
];

export const canMakeContainer = (): boolean =>
  spawnSync("unshare", [...CONTAINER, "true"]).status === 0;

/** Debian keeps servers in /usr/sbin, which is not on every user's PATH. */
export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH?.split(path.delimiter) ?? []), "/usr/sbin"];
  return folders.map((folder) => path.join(folder, name)).find((file) => fs.existsSync(file));
}
