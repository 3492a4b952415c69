import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Account, handOver, nobody } from "./account";
import { findInstallation } from "./binaries";
import { failureOf, isAscii, pathFromInside, programOptions, programPath } from "./programs";

export const DATABASE_USER = "namesake";
export const PASSWORD_FILE = "namesake.password";

/** `initdb` alone insists that its user has a name, which a container's `--user 1234` lacks. */
const NAMELESS = "effective user ID";

/** Has the nss_wrapper library, where it is installed, tell `initdb` a name for this user. */
function lendName(workspace: string): Record<string, string> {
  const [passwd, group] = [path.join(workspace, "passwd"), path.join(workspace, "group")];
  fs.writeFileSync(passwd, `namesake:x:${process.getuid?.()}:${process.getgid?.()}::/:/bin/sh\n`);
  fs.writeFileSync(group, `namesake:x:${process.getgid?.()}:\n`);
  return { LD_PRELOAD: "libnss_wrapper.so", NSS_WRAPPER_PASSWD: passwd, NSS_WRAPPER_GROUP: group };
}

function adviceOn(failure: string, paths: string[]): string {
  if (failure.includes(NAMELESS))
    return "\nRun Namesake as a user that /etc/passwd lists, install libnss-wrapper, or set DATABASE_URL.";
  const foreign = process.platform === "win32" && paths.find((name) => !isAscii(name));
  return foreign
    ? `\nOn Windows it needs paths of ASCII letters. Move ${foreign}, for example to C:\\namesake.`
    : "";
}

/**
 * Makes a new cluster at `folder`. It works under another name and renames at the end, so that a
 * crash leaves no half-made cluster. A `disposable` one skips fsync.
 */
export function createCluster(
  folder: string,
  owner: Account | undefined,
  disposable: boolean,
): void {
  const dataFolder = path.dirname(folder);
  const workspace = `${folder}.new`;
  const made = path.join(workspace, "cluster");

  function initdb(account: Account | undefined, needsName = false): string | null {
    const installation = findInstallation(account, dataFolder);
    fs.rmSync(workspace, { recursive: true, force: true, maxRetries: 5 });
    fs.mkdirSync(made, { recursive: true, mode: 0o700 });
    fs.writeFileSync(path.join(workspace, PASSWORD_FILE), randomBytes(24).toString("hex"), {
      mode: 0o600,
    });
    handOver(workspace, account);
    const run = spawnSync(
      programPath(installation, "initdb"),
      [
        `--pgdata=${pathFromInside(made, account)}`,
        `--pwfile=${path.join("..", PASSWORD_FILE)}`,
        `--username=${DATABASE_USER}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        // Unicode-aware case rules that do not depend on the operating system's locales.
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        ...(disposable ? ["--no-sync"] : []),
      ],
      { ...programOptions(account, made, needsName ? lendName(workspace) : {}), encoding: "utf8" },
    );
    const failure = failureOf(run);
    return failure && failure + adviceOn(failure, [installation, dataFolder]);
  }

  let failure = initdb(owner);
  if (failure?.includes(NAMELESS)) failure = owner ? initdb(nobody()) : initdb(undefined, true);
  if (failure) throw new Error(`PostgreSQL could not set up ${folder}: ${failure}`);
  fs.renameSync(path.join(workspace, PASSWORD_FILE), path.join(made, PASSWORD_FILE));
  handOver(made, owner);
  fs.renameSync(made, folder);
  fs.rmSync(workspace, { recursive: true });
}
