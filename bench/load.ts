import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "@/e2e/support/accounts";
import { SALE_PRICE } from "@/e2e/support/sale-price";
import { startServer, temporaryDataFolder } from "@/e2e/support/server";
import type { Posed } from "@/server/attempts/types";
import { type Figure, percentile } from "./figure";
import type { Browser, Reply } from "./hall/browser";
import { answerOf, createHall, type Lecture, lecture, type Way } from "./hall/hall";

const LEARNERS = 500;
const CLIENTS = 32;
const SUSTAINED_MS = 4000;
const ROUNDS = 3;

const p95 = (replies: Reply[]): number =>
  percentile(
    replies.map(({ ms }) => ms),
    0.95,
  );
const repliesOf = ({ pages, answers, pictures }: Lecture): Reply[] => [
  ...pages,
  ...answers,
  ...pictures,
];
const median = (samples: number[]): number => percentile(samples, 0.5);

/** A first start works out what the course detects, behind all other work. */
async function untilSettled(): Promise<void> {
  while ((await sql(`SELECT FROM "ExerciseVersion" WHERE profile IS NULL LIMIT 1`)).length > 0)
    await sleep(500);
}

async function perSecond(send: (turn: number) => Promise<Reply>): Promise<number> {
  const started = performance.now();
  let turns = 0;
  await Promise.all(
    Array.from({ length: CLIENTS }, async () => {
      while (performance.now() - started < SUSTAINED_MS) {
        const { status, body } = await send(turns++);
        if (status !== 200) throw new Error(`A request gave ${status}: ${body}`);
      }
    }),
  );
  return turns / ((performance.now() - started) / 1000);
}

async function sustained(url: string): Promise<Figure[]> {
  const { browsers } = await createHall(url, LEARNERS);
  const browserFor = (turn: number): Browser => browsers[turn % browsers.length] as Browser;
  const posed: Posed = JSON.parse(
    (await browserFor(0).send(`/api/questions?exerciseId=${SALE_PRICE}`)).body,
  );
  const [bare, answers]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await perSecond((turn) => browserFor(turn).send("/api/bench", {})));
    answers.push(
      await perSecond((turn) =>
        browserFor(turn).send("/api/attempts", answerOf(turn, posed, posed.question.code)),
      ),
    );
  }
  for (const browser of browsers) browser.close();
  return [
    { name: "sustained, a bare one-insert route", value: median(bare), unit: "a second" },
    { name: "sustained, answers", value: median(answers), unit: "a second" },
    {
      name: "answers against the bare route",
      value: median(answers) / median(bare),
      unit: "times",
      atLeast: 0.5,
    },
  ];
}

async function amidEndlessLoops(url: string): Promise<Lecture> {
  const [hall, { browsers }] = [await createHall(url, LEARNERS), await createHall(url, 10)];
  let running = true;
  const loops = browsers.map(async (browser) => {
    while (running) await browser.send("/api/playground/run", { source: "while True: pass" });
  });
  await sleep(1000);
  const seen = await lecture(hall, "address");
  running = false;
  await Promise.all(loops);
  return seen;
}

async function lectures(url: string): Promise<Figure[]> {
  const hold = async (way: Way): Promise<Lecture> => lecture(await createHall(url, LEARNERS), way);
  const firstHall = await createHall(url, LEARNERS);
  // No class arrives in the very second of the assigning. One learner is early, as one always is.
  await Promise.all([sleep(3000), firstHall.browsers[0]?.send(firstHall.page)]);
  const first = await lecture(firstHall, "link");
  const runs: Record<"link" | "address" | "loud", Lecture[]> = { link: [], address: [], loud: [] };
  for (let round = 0; round < ROUNDS; round++) {
    runs.link.push(await hold("link"));
    runs.address.push(await hold("address"));
    runs.loud.push(await amidEndlessLoops(url));
  }
  const uncached = await hold("first visit");
  const typical = (some: Lecture[]): number => median(some.map((run) => p95(repliesOf(run))));
  const bounded = (name: string, some: Lecture[]): Figure => ({
    name: `${name}, p95`,
    value: typical(some),
    unit: "ms",
    atMost: 300,
  });
  const all = [first, ...Object.values(runs).flat(), uncached];
  const failed = [...all.flatMap(repliesOf), ...uncached.assets].filter(
    ({ status }) => status !== 200,
  );
  const unanswered = all.length * LEARNERS - all.flatMap(({ answers }) => answers).length;
  return [
    bounded("opened by a link", runs.link),
    bounded("opened by its address", runs.address),
    bounded("opened with empty browser caches", [uncached]),
    bounded("the first lecture after a start", [first]),
    {
      name: "amid endless loops, against without",
      value: typical(runs.loud) / typical(runs.address),
      unit: "times",
      atMost: 1.5,
    },
    {
      name: "slowest lecture",
      value: Math.max(...all.map(({ ms }) => ms)) / 1000,
      unit: "s",
      atMost: 10,
    },
    { name: "errors", value: failed.length + Math.max(0, unanswered), unit: "requests", atMost: 0 },
  ];
}

async function overload(url: string): Promise<Figure[]> {
  const hall = await createHall(url, 10 * LEARNERS);
  const seen = await lecture(hall, "address");
  const replies = repliesOf(seen);
  const refused = replies.filter(({ status }) => status === 503);
  const [stored] = await sql<{ attempts: number; learners: number }>(
    `SELECT count(*)::int AS attempts, count(DISTINCT "userId")::int AS learners
     FROM "Attempt" WHERE "assignmentItemId" = $1`,
    [hall.itemId],
  );
  const { attempts = 0, learners = 0 } = stored ?? {};
  const failed = replies.filter(({ status }) => status !== 200 && status !== 503);
  return [
    { name: "ten times: told to try again", value: refused.length, unit: "requests" },
    { name: "ten times: a refusal, p95", value: p95(refused), unit: "ms" },
    { name: "ten times: answering, p95", value: p95(seen.answers), unit: "ms" },
    { name: "ten times: until all have answered", value: seen.ms / 1000, unit: "s" },
    { name: "ten times: other errors", value: failed.length, unit: "requests", atMost: 0 },
    {
      name: "ten times: lost or stored twice",
      value: hall.browsers.length - learners + (attempts - learners),
      unit: "answers",
      atMost: 0,
    },
  ];
}

/** Resident memory of the app, and of the Node processes under it: the engine's workers. */
function memory(pid: number, when: string): Figure[] {
  const table = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss=,args="], { encoding: "utf8" });
  const rows = table.split("\n").map((row) => row.trim().split(/\s+/));
  const megabytes = (some: string[][]): number =>
    some.reduce((sum, row) => sum + Number(row[2]), 0) / 1024;
  const workers = rows.filter((row) => Number(row[1]) === pid && row[3] === process.execPath);
  return [
    {
      name: `memory of the app, ${when}`,
      value: megabytes(rows.filter((row) => Number(row[0]) === pid)),
      unit: "MB",
    },
    {
      name: `memory of its ${workers.length} workers, ${when}`,
      value: megabytes(workers),
      unit: "MB",
    },
  ];
}

export async function benchLoad(): Promise<Figure[]> {
  const data = temporaryDataFolder();
  const { url, pid, stop } = await startServer({
    NAMESAKE_DATA_DIR: data.path,
    NAMESAKE_BENCH: "1",
  });
  try {
    process.env.E2E_DATABASE_URL = data.database().url;
    await untilSettled();
    return [
      ...(await lectures(url)),
      ...memory(pid, "after the lectures"),
      ...(await sustained(url)),
      ...(await overload(url)),
      ...memory(pid, "after ten times"),
    ];
  } finally {
    await stop();
    data.remove();
  }
}
