import fs from "node:fs";
import path from "node:path";

/** The ids are signed, as `spawn` wants them. The file system gives and takes them unsigned. */
export interface Account {
  uid: number;
  gid: number;
}

const signed = (uid: unknown, gid: unknown): Account => ({
  uid: Number(uid) | 0,
  gid: Number(gid) | 0,
});

/** Every Unix has this user. On macOS its id is -2. */
export function nobody(passwd = fs.readFileSync("/etc/passwd", "utf8")): Account {
  const line = passwd.split("\n").find((user) => user.startsWith("nobody:"));
  const [, , uid = 65534, gid = 65534] = line?.split(":") ?? [];
  return signed(uid, gid);
}

/**
 * Whom root acts as in a data folder, since PostgreSQL refuses to run as root: the owner of the
 * database, or of the folder, or else `nobody`. Any other user acts as themselves.
 */
export function actingAccount(dataFolder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const fallback = nobody();
  const owners = [path.join(dataFolder, "postgres"), dataFolder]
    .flatMap((folder) => fs.statSync(folder, { throwIfNoEntry: false }) ?? [])
    .map(({ uid, gid }) => signed(uid, gid));
  return owners.find(({ uid }) => uid !== 0 && uid !== fallback.uid) ?? fallback;
}

export function giveTo(account: Account | undefined, file: string): void {
  if (account) fs.lchownSync(file, account.uid >>> 0, account.gid >>> 0);
}

/** Opens a file for appending, and creates it as the account's. Root follows no link left there. */
export function openAs(account: Account | undefined, file: string): number {
  const { O_WRONLY, O_APPEND, O_CREAT, O_NOFOLLOW } = fs.constants;
  const flags = O_WRONLY | O_APPEND | O_CREAT | (account ? O_NOFOLLOW : 0);
  const descriptor = fs.openSync(file, flags, 0o600);
  if (account) fs.fchownSync(descriptor, account.uid >>> 0, account.gid >>> 0);
  return descriptor;
}

/** Also mends a folder that was copied, which changes its owner and may widen its mode. */
export function handOver(folder: string, account: Account | undefined): void {
  fs.chmodSync(folder, 0o700);
  if (!account || fs.statSync(folder).uid === account.uid >>> 0) return;
  for (const entry of fs.readdirSync(folder, { recursive: true, withFileTypes: true })) {
    giveTo(account, path.join(entry.parentPath, entry.name));
  }
  giveTo(account, fs.realpathSync(folder));
}
