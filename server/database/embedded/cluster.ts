import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { type Account, actingAccount, handOver, openAs } from "./account";
import { findInstallation } from "./binaries";
import { lockOrClose } from "./file-lock";
import { createCluster, DATABASE_USER, PASSWORD_FILE } from "./initdb";
import { pathFromInside, programOptions, programPath } from "./programs";

const LOG_BYTES = 10_000_000;

const SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  timezone: "UTC",
  jit: "off",
  // Statements and the details of errors quote what was stored.
  log_min_error_statement: "panic",
  log_error_verbosity: "terse",
  log_checkpoints: "off",
};

/** PostgreSQL copies its settings to `postmaster.opts`. This one says that it was given the lock. */
const HOLDS_LOCK = "namesake.holds_lock";

/** What a server writes of itself in `postmaster.pid`. */
export interface ServerRecord {
  pid: number;
  port: number;
  /** In seconds since 1970. */
  startedAt: number;
  sharedMemory: { key: number; id: number };
}

/** The files of the embedded PostgreSQL, in a data folder. */
export class Cluster {
  readonly folder: string;
  readonly logFile: string;
  private readonly account: Account | undefined;
  private foundInstallation?: string;

  /** A `disposable` cluster skips fsync. */
  constructor(
    readonly dataFolder: string,
    private readonly disposable = false,
  ) {
    this.folder = path.join(dataFolder, "postgres");
    this.logFile = path.join(dataFolder, "postgres.log");
    this.account = actingAccount(dataFolder);
  }

  private program(name: "postgres" | "pg_ctl"): string {
    this.foundInstallation ??= findInstallation(this.account, this.dataFolder);
    return programPath(this.foundInstallation, name);
  }

  private read(name: string): string | null {
    try {
      return fs.readFileSync(path.join(this.folder, name), "utf8");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
      throw error;
    }
  }

  exists(): boolean {
    return fs.existsSync(this.folder);
  }

  create(): void {
    // Only on Linux can the account work inside a folder that it may not enter.
    if (this.account && process.platform !== "linux" && fs.statSync(this.dataFolder).uid === 0)
      fs.chmodSync(this.dataFolder, 0o711);
    createCluster(this.folder, this.account, this.disposable);
  }

  /** The major versions of the PostgreSQL that made the files, and of the one that is installed. */
  versions(): { stored: string; installed: string } {
    const stored = this.read("PG_VERSION")?.trim();
    if (!stored) {
      throw new Error(
        `${this.folder} is not a whole database: it has no PG_VERSION. Restore a backup into a new data folder.`,
      );
    }
    const { stdout } = spawnSync(this.program("postgres"), ["--version"], { encoding: "utf8" });
    return { stored, installed: /\d+/.exec(stdout)?.[0] ?? stored };
  }

  url(port: number): string {
    const password = fs.readFileSync(path.join(this.folder, PASSWORD_FILE), "utf8");
    return `postgresql://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  }

  /** What the last server wrote of itself. It may since have been killed. */
  recordedServer(): ServerRecord | null {
    const lines = this.read("postmaster.pid")?.split("\n") ?? [];
    const [pid = 0, , startedAt = 0, port = 0] = lines.map(Number);
    if (!(pid > 0 && port > 0)) return null;
    // The key is a signed 32-bit number, printed as an unsigned one of 64 bits.
    const [key = NaN, id = NaN] = (lines[6]?.match(/\d+/g) ?? []).map((digits) =>
      Number(BigInt.asIntN(32, BigInt(digits))),
    );
    return { pid, port, startedAt, sharedMemory: { key, id } };
  }

  forgetServer(): void {
    fs.rmSync(path.join(this.folder, "postmaster.pid"), { force: true });
  }

  /**
   * The descriptor to give `spawnServer`, or null while a process of an earlier server still has it.
   * The lock is on one of PostgreSQL's own files, which nobody takes for a leftover and deletes.
   */
  lock(): number | null {
    const file = path.join(this.folder, "PG_VERSION");
    const descriptor = fs.openSync(file, "r+");
    return lockOrClose(descriptor, file) ? descriptor : null;
  }

  /** False for a server of release 0.1, one started by hand, and any on Windows. */
  lastServerHeldLock(): boolean {
    return this.read("postmaster.opts")?.includes(HOLDS_LOCK) ?? false;
  }

  /**
   * Starts PostgreSQL, whose processes all inherit `lock`. Through `pg_ctl`, the child ends once the
   * server is up. Only that way can an administrator's shell on Windows start it.
   */
  spawnServer(port: number, lock: number, throughPgCtl: boolean): ChildProcess {
    // A Windows lock is not inherited, and it would keep PostgreSQL from reading the file.
    const inherited = process.platform === "win32" ? [] : [lock];
    const open = [...inherited];
    if (inherited.length === 0) fs.closeSync(lock);
    try {
      handOver(this.folder, this.account);
      const size = fs.statSync(this.logFile, { throwIfNoEntry: false })?.size ?? 0;
      if (size > LOG_BYTES) fs.rmSync(this.logFile);
      const output = openAs(this.account, this.logFile);
      open.push(output);
      const settings = Object.entries({
        ...SETTINGS,
        port,
        fsync: this.disposable ? "off" : "on",
        ...(inherited.length > 0 && { [HOLDS_LOCK]: "on" }),
      }).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
      const where = ["-D", pathFromInside(this.folder, this.account)];
      return spawn(
        this.program(throughPgCtl ? "pg_ctl" : "postgres"),
        throughPgCtl
          ? ["start", "--silent", "--timeout=3600", ...where, "-o", settings.join(" ")]
          : [...where, ...settings],
        {
          ...programOptions(this.account, this.folder),
          stdio: ["ignore", output, output, ...inherited],
        },
      );
    } finally {
      for (const descriptor of open) fs.closeSync(descriptor);
    }
  }

  /** Asks for a fast shutdown. `pg_ctl` does so on Windows too, which has no signals. */
  interrupt(pid: number): void {
    // Root signals by itself, since the server may have been started under another account.
    if (this.account) signal(pid, "SIGINT");
    else {
      const options = programOptions(this.account, this.folder);
      spawnSync(this.program("pg_ctl"), ["kill", "INT", String(pid)], options);
    }
  }

  lastWords(): string {
    return fs.readFileSync(this.logFile, "utf8").trimEnd().split("\n").slice(-4).join("\n");
  }
}

/** Whether there was such a process. The signal 0 only asks. */
export function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}
