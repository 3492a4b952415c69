import { execSync, type SpawnOptions } from "node:child_process";
import path from "node:path";
import type { Account } from "./account";

export type Program = "initdb" | "postgres" | "pg_ctl";

export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/**
 * PostgreSQL on Windows reads paths in the system's code page, and `initdb` fails on any that is not
 * ASCII. Most disks also give each folder a short name, which is.
 */
function asciiName(folder: string): string {
  if (process.platform !== "win32" || isAscii(folder)) return folder;
  try {
    const options = { cwd: folder, encoding: "utf8", windowsHide: true } as const;
    const short = execSync("for %I in (.) do @echo %~sI", options).trim();
    return short && isAscii(short) ? short : folder;
  } catch {
    return folder;
  }
}

export function programPath(installation: string, program: Program): string {
  const name = process.platform === "win32" ? `${program}.exe` : program;
  return path.join(asciiName(installation), "bin", name);
}

/**
 * The name by which a program started in `folder` can reach it. The account may be barred from the
 * folders above, as it is from /root. Linux's link to the working directory passes none of them.
 */
export function pathFromInside(folder: string, account: Account | undefined): string {
  return account && process.platform === "linux" ? "/proc/self/cwd" : asciiName(folder);
}

/** No setting of the caller's, such as PGDATA or a locale, reaches PostgreSQL. */
export function programOptions(
  account: Account | undefined,
  folder: string,
  extra: Record<string, string> = {},
): SpawnOptions {
  const { PATH, SystemRoot, ComSpec } = process.env;
  const env = { PATH, SystemRoot, ComSpec, LC_ALL: "C", ...extra } as unknown as NodeJS.ProcessEnv;
  return { ...account, cwd: asciiName(folder), env, windowsHide: true };
}

const WINDOWS_LIBRARY_MISSING = 0xc0000135;

/** Why a program that was run to its end failed, or null if it did not. */
export function failureOf(run: {
  status: number | null;
  error?: Error;
  stderr: string | null;
}): string | null {
  if (run.status === 0) return null;
  if ((run.status ?? 0) >>> 0 === WINDOWS_LIBRARY_MISSING)
    return "a library is missing: install the Microsoft Visual C++ Redistributable for x64";
  return run.error?.message ?? (run.stderr?.trim() || `it ended with status ${run.status}`);
}
