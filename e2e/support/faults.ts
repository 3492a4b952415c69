import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "@/server/database/connection";
import { freePort } from "@/server/operations/free-port";
import { cookiesOf, post, predictionIds, wrongAnswer } from "./answers";
import { startServer, temporaryDataFolder } from "./server";

const LEARNERS = 6;
const VICTIMS = ["app", "worker", "postgres"] as const;
const PATIENCE_MS = 120_000;

export interface FaultReport {
  acknowledged: number;
  /** Answers that had to be sent more than once. */
  retried: number;
  lost: number;
  duplicated: number;
  /** Replies that were neither an acknowledgement nor a 503. */
  unexpected: string[];
  /** From each kill until every learner has had another answer taken. */
  recoveries: { victim: (typeof VICTIMS)[number]; ms: number }[];
}

/** The app's children, other than PostgreSQL and esbuild, run Node. */
function workersOf(pid: number): number[] {
  if (process.platform !== "linux") {
    return execFileSync("pgrep", ["-P", String(pid), "node"], { encoding: "utf8" })
      .trim()
      .split("\n")
      .map(Number);
  }
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8")
    .split(" ")
    .filter(Boolean);
  return children
    .filter((child) => readFileSync(`/proc/${child}/cmdline`, "utf8").startsWith(process.execPath))
    .map(Number);
}

async function until(what: string, isSo: () => boolean): Promise<void> {
  for (const deadline = Date.now() + PATIENCE_MS; !isSo(); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
  }
}

/** Sends answers as the page does: each again and again under its key, until it is acknowledged. */
class Stream {
  readonly acknowledged = new Map<string, string>();
  readonly unexpected: string[] = [];
  readonly counts: number[] = [];
  retried = 0;
  running = true;

  async answerAs(learner: number, url: string, cookie: string, bodies: object[]): Promise<void> {
    for (let count = 0; this.running; this.counts[learner] = ++count) {
      const body = { ...bodies[(count + learner) % bodies.length], idempotencyKey: randomUUID() };
      if (await this.send(url, body, cookie)) continue;
      this.retried++;
      while (this.running && !(await this.send(url, body, cookie))) await sleep(100);
    }
  }

  private async send(
    url: string,
    body: { idempotencyKey: string },
    cookie: string,
  ): Promise<boolean> {
    const response = await post(`${url}/api/attempts`, body, cookie).catch(() => null);
    const reply = await response?.json().catch(() => null);
    if (!reply || response?.status === 503) return false;
    if (reply.attemptId) this.acknowledged.set(body.idempotencyKey, reply.attemptId);
    else this.unexpected.push(`${response?.status} ${JSON.stringify(reply)}`);
    return Boolean(reply.attemptId);
  }

  async everyoneAnswersAgain(): Promise<void> {
    const before = Array.from({ length: LEARNERS }, (_, learner) => this.counts[learner] ?? 0);
    // Two, since the first may have been acknowledged just before.
    await until("answers are taken", () =>
      before.every((count, learner) => (this.counts[learner] ?? 0) >= count + 2),
    );
  }
}

/** While answers stream in, kills the app, an engine worker and PostgreSQL in turn. Only the app is restarted. */
export async function injectFaults(kills: number): Promise<FaultReport> {
  const data = temporaryDataFolder();
  const env = { NAMESAKE_DATA_DIR: data.path, PORT: String(await freePort()) };
  let server = await startServer(env);
  const { url } = server;
  const stream = new Stream();
  try {
    const bodies = await Promise.all(
      predictionIds()
        .slice(0, 2 * kills)
        .map((id) => wrongAnswer(url, id)),
    );
    const learners = Array.from({ length: LEARNERS }, async (_, learner) => {
      const details = { name: "Learner", login: `learner${learner}`, password: randomUUID() };
      await stream.answerAs(
        learner,
        url,
        cookiesOf(await post(`${url}/api/account`, details)),
        bodies,
      );
    });
    await stream.everyoneAnswersAgain();

    const recoveries: FaultReport["recoveries"] = [];
    for (let kill = 0; kill < kills; kill++) {
      const victim = VICTIMS[kill % VICTIMS.length] ?? "app";
      const started = performance.now();
      if (victim === "app") {
        await server.stop("SIGKILL");
        server = await startServer(env);
      } else if (victim === "worker") {
        await until("there is a worker", () => workersOf(server.pid).length > 0);
        for (const worker of workersOf(server.pid)) process.kill(worker, "SIGKILL");
        const run = await post(`${url}/api/playground/run`, { source: `print(${kill})` });
        if (!run.ok) stream.unexpected.push(`playground ${run.status} ${await run.text()}`);
      } else {
        process.kill(data.database().pid, "SIGKILL");
        // Its connections outlive it briefly, so answers taken before the restart prove nothing.
        const restarts = (): number => server.log().split("starting it again").length;
        const before = restarts();
        await until("PostgreSQL is started again", () => restarts() > before);
      }
      await stream.everyoneAnswersAgain();
      recoveries.push({ victim, ms: performance.now() - started });
    }
    stream.running = false;
    await Promise.all(learners);

    const { rows } = await withConnection(data.database().url, (client) =>
      client.query<{ id: string; key: string }>(
        `SELECT id, "idempotencyKey" AS key FROM "Attempt"`,
      ),
    );
    const stored = new Map(rows.map(({ id, key }) => [key, id]));
    const { acknowledged, retried, unexpected } = stream;
    const lost = [...acknowledged].filter(([key, id]) => stored.get(key) !== id).length;
    return {
      acknowledged: acknowledged.size,
      retried,
      lost,
      duplicated: rows.length - stored.size,
      unexpected,
      recoveries,
    };
  } finally {
    stream.running = false;
    await server.stop();
    data.remove();
  }
}
