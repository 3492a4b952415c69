import fs from "node:fs";
import path from "node:path";

export interface Account {
  uid: number;
  gid: number;
}

/** PostgreSQL refuses to run as root, so root runs it as `nobody`, whom every Unix has. */
export function unprivilegedAccount(): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const users = fs.readFileSync("/etc/passwd", "utf8").split("\n");
  const [, , uid = 65534, gid = 65534] =
    users.find((line) => line.startsWith("nobody:"))?.split(":") ?? [];
  return { uid: Number(uid) >>> 0, gid: Number(gid) >>> 0 };
}

/** Also mends a folder that was copied, which changes its owner and may widen its mode. */
export function handOver(folder: string, account: Account | undefined): void {
  fs.chmodSync(folder, 0o700);
  if (!account || fs.statSync(folder).uid === account.uid) return;
  for (const name of [...fs.readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    fs.lchownSync(path.join(folder, name), account.uid, account.gid);
  }
}

/**
 * The name by which a process started in `folder` can reach it. The account may be barred from the
 * folders above, as it is from /root. Linux's link to the working directory passes none of them.
 */
export function pathFromInside(folder: string, account: Account | undefined): string {
  return account && process.platform === "linux" ? "/proc/self/cwd" : folder;
}
