import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { type Account, handOver, pathFromInside, unprivilegedAccount } from "./account";
import { findInstallation, programPath } from "./binaries";

const USER = "namesake";
const PASSWORD_FILE = "namesake.password";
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

/** The files of the embedded PostgreSQL, in a data folder. */
export class Cluster {
  readonly folder: string;
  readonly logFile: string;
  private readonly account: Account | undefined = unprivilegedAccount();
  private foundInstallation?: string;

  /** A `disposable` cluster skips fsync. */
  constructor(
    private readonly dataFolder: string,
    private readonly disposable = false,
  ) {
    this.folder = path.join(dataFolder, "postgres");
    this.logFile = path.join(dataFolder, "postgres.log");
  }

  private get installation(): string {
    return (this.foundInstallation ??= findInstallation(this.account, this.dataFolder));
  }

  private processOptions(cwd: string) {
    const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: "C" };
    return { ...this.account, cwd, env: env as unknown as NodeJS.ProcessEnv, windowsHide: true };
  }

  exists(): boolean {
    return fs.existsSync(this.folder);
  }

  /** Works under another name and renames at the end, so that a crash leaves no half-made cluster. */
  create(): void {
    const workspace = path.join(this.dataFolder, "postgres.new");
    const made = path.join(workspace, "cluster");
    fs.rmSync(workspace, { recursive: true, force: true, maxRetries: 5 });
    fs.mkdirSync(workspace, { recursive: true });
    fs.writeFileSync(path.join(workspace, PASSWORD_FILE), randomBytes(24).toString("hex"), {
      mode: 0o600,
    });
    handOver(workspace, this.account);
    fs.mkdirSync(made);
    handOver(made, this.account);
    const run = spawnSync(
      programPath(this.installation, "initdb"),
      [
        `--pgdata=${pathFromInside(made, this.account)}`,
        `--pwfile=${path.join("..", PASSWORD_FILE)}`,
        `--username=${USER}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        // Unicode-aware case rules that do not depend on the operating system's locales.
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
        ...(this.disposable ? ["--no-sync"] : []),
      ],
      { ...this.processOptions(made), encoding: "utf8" },
    );
    if (run.status !== 0) {
      const reason = run.error?.message ?? run.stderr.trim();
      const advice = reason.includes("effective user ID")
        ? "\nRun Namesake as a user that /etc/passwd lists, or set DATABASE_URL."
        : "";
      throw new Error(`PostgreSQL could not set up ${this.folder}: ${reason}${advice}`);
    }
    fs.renameSync(path.join(workspace, PASSWORD_FILE), path.join(made, PASSWORD_FILE));
    fs.renameSync(made, this.folder);
    fs.rmSync(workspace, { recursive: true });
  }

  url(port: number): string {
    const password = fs.readFileSync(path.join(this.folder, PASSWORD_FILE), "utf8");
    return `postgresql://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  }

  /** What the last server wrote of itself. It may since have been killed. */
  recordedServer(): { pid: number; port: number } | null {
    try {
      const [pid, , , port] = fs
        .readFileSync(path.join(this.folder, "postmaster.pid"), "utf8")
        .split("\n");
      return Number(pid) > 0 && Number(port) > 0 ? { pid: Number(pid), port: Number(port) } : null;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
      throw error;
    }
  }

  forgetServer(): void {
    fs.rmSync(path.join(this.folder, "postmaster.pid"), { force: true });
  }

  spawnServer(port: number): ChildProcess {
    handOver(this.folder, this.account);
    const size = fs.statSync(this.logFile, { throwIfNoEntry: false })?.size ?? 0;
    const output = fs.openSync(this.logFile, size > LOG_BYTES ? "w" : "a", 0o600);
    const settings = { ...SETTINGS, port, fsync: this.disposable ? "off" : "on" };
    try {
      return spawn(
        programPath(this.installation, "postgres"),
        [
          ...["-D", pathFromInside(this.folder, this.account)],
          ...Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]),
        ],
        { ...this.processOptions(this.folder), stdio: ["ignore", output, output] },
      );
    } finally {
      fs.closeSync(output);
    }
  }

  /** Asks for a fast shutdown. `pg_ctl` does so on Windows too, which has no signals. */
  interrupt(pid: number): void {
    spawnSync(
      programPath(this.installation, "pg_ctl"),
      ["kill", "INT", String(pid)],
      this.processOptions(this.folder),
    );
  }

  lastWords(): string {
    return fs.readFileSync(this.logFile, "utf8").trimEnd().split("\n").slice(-4).join("\n");
  }
}
