import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { IF_COPIED, printedBy, SALE_PRICE } from "@/e2e/support/sale-price";
import type { Posed } from "@/server/attempts/types";
import type { BankEntry } from "@/server/bank/course";
import { db } from "@/server/database/client";
import { type Figure, percentile } from "./figure";
import { type Answerer, answererFor } from "./hall/answers";
import { Browser, type Reply } from "./hall/browser";
import { assign, exercisesAt, type Hall, hallOf, type Lecture, lecture } from "./hall/hall";
import { largeClass } from "./large-class";
import { memoryOf } from "./memory";
import { type Site, untilSettled, withSite } from "./site";

const LEARNERS = 500;
const BOUND_MS = 300;
const LOOPING_CLIENTS = 10;
const CLIENTS = 32;
const SUSTAINED_MS = 3000;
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

async function sustained({ url, cookies }: Hall): Promise<Figure[]> {
  const browsers = cookies.map((cookie) => new Browser(url, cookie));
  const browserFor = (turn: number): Browser => browsers[turn % browsers.length] as Browser;
  const { target, question }: Posed = JSON.parse(
    (await browserFor(0).send(`/api/questions?exerciseId=${SALE_PRICE}`)).body,
  );
  const answerOf = (turn: number): object => ({
    target,
    answer: { text: turn % 2 ? IF_COPIED : printedBy(question.code) },
    idempotencyKey: randomUUID(),
  });
  const [bare, answers]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push(await perSecond((turn) => browserFor(turn).send("/api/bench", {})));
    answers.push(await perSecond((turn) => browserFor(turn).send("/api/attempts", answerOf(turn))));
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

async function amidEndlessLoops(hall: Hall, hold: () => Promise<Lecture>): Promise<Lecture> {
  let running = true;
  const loops = hall.cookies.slice(0, LOOPING_CLIENTS).map(async (cookie) => {
    const browser = new Browser(hall.url, cookie);
    while (running) await browser.send("/api/playground/run", { source: "while True: pass" });
    browser.close();
  });
  await sleep(1000);
  const seen = await hold();
  running = false;
  await Promise.all(loops);
  return seen;
}

/** Exercises to assign, and learners' answers to them. */
interface Material {
  exercises: BankEntry[];
  answerTo: Answerer;
}

async function materialAt(...choice: Parameters<typeof exercisesAt>): Promise<Material> {
  const exercises = await exercisesAt(...choice);
  return { exercises, answerTo: await answererFor(exercises) };
}

async function lectures(
  site: Site,
  hall: Hall,
  { exercises, answerTo }: Material,
  unseen: Material,
): Promise<Figure[]> {
  // The teacher assigns ahead of the day, and the server is restarted in between.
  const [planned, second] = [await assign(hall, exercises), await assign(hall, exercises)];
  await untilSettled();
  const startSeconds = await site.restart();
  const first = await lecture(hall, planned, answerTo, { turn: 0 });
  const [quiet, loud]: [Lecture[], Lecture[]] = [[], []];
  for (let turn = 1; turn <= ROUNDS; turn++) {
    quiet.push(await lecture(hall, planned, answerTo, { turn }));
    loud.push(await amidEndlessLoops(hall, () => lecture(hall, second, answerTo, { turn })));
  }
  const uncached = await lecture(hall, planned, answerTo, { turn: ROUNDS + 1, emptyCaches: true });
  const sudden = await lecture(hall, await assign(hall, unseen.exercises), unseen.answerTo, {
    turn: 0,
  });
  await untilSettled();

  const typical = (some: Lecture[]): number => median(some.map((run) => p95(repliesOf(run))));
  const timed = (name: string, some: Lecture[]): Figure => ({
    name: `${name}, p95`,
    value: typical(some),
    unit: "ms",
  });
  const bounded = [first, ...quiet, ...loud, uncached];
  const all = [...bounded, sudden];
  const failed = [...all.flatMap(repliesOf), ...uncached.assets].filter(
    ({ status }) => status !== 200,
  );
  const verdicts = all.flatMap((run) => run.verdicts);
  const wrong = verdicts.filter((verdict) => verdict === "wrong");
  const wrongAnswers = await db().attempt.groupBy({
    by: ["exerciseId", "answerText"],
    where: {
      verdict: "WRONG",
      version: { kind: { not: "repair" } },
      assignmentItem: { assignmentId: planned.id },
    },
  });
  return [
    { name: "the start before the first lecture", value: startSeconds, unit: "s" },
    { ...timed("the first lecture after a start", [first]), atMost: BOUND_MS },
    { ...timed("later lectures", quiet), atMost: BOUND_MS },
    { ...timed("with empty browser caches", [uncached]), atMost: BOUND_MS },
    timed("amid endless loops", loud),
    {
      name: "amid endless loops, against without",
      value: typical(loud) / typical(quiet),
      unit: "times",
      atMost: 1.5,
    },
    timed("on new exercises, assigned that very second", [sudden]),
    {
      name: "slowest lecture that was assigned ahead",
      value: Math.max(...bounded.map(({ ms }) => ms)) / 1000,
      unit: "s",
      atMost: 10,
    },
    { name: "answers that were wrong", value: (100 * wrong.length) / verdicts.length, unit: "%" },
    { name: "different wrong predictions", value: wrongAnswers.length, unit: "answers" },
    {
      name: "errors",
      value: failed.length + all.length * LEARNERS - verdicts.length,
      unit: "requests",
      atMost: 0,
    },
  ];
}

/** These learners have no history: a million attempts would take minutes to make. */
async function overload(url: string, { exercises, answerTo }: Material): Promise<Figure[]> {
  const hall = await hallOf(url, await largeClass(10 * LEARNERS, new Date(), 0));
  const assigned = await assign(hall, exercises);
  const seen = await lecture(hall, assigned, answerTo, { turn: 0 });
  const replies = repliesOf(seen);
  const refused = replies.filter(({ status }) => status === 503);
  const stored = await db().attempt.findMany({
    where: { assignmentItem: { assignmentId: assigned.id } },
    select: { userId: true },
  });
  const learners = new Set(stored.map(({ userId }) => userId)).size;
  // A slip is sent back, and is no attempt.
  const expected = hall.cookies.length - seen.verdicts.filter((it) => it === "slip").length;
  const failed = replies.filter(({ status }) => status !== 200 && status !== 503);
  return [
    { name: "ten times: told to try again", value: refused.length, unit: "requests" },
    { name: "ten times: a refusal, p95", value: p95(refused), unit: "ms" },
    { name: "ten times: answering, p95", value: p95(seen.answers), unit: "ms" },
    { name: "ten times: until all have answered", value: seen.ms / 1000, unit: "s" },
    { name: "ten times: other errors", value: failed.length, unit: "requests", atMost: 0 },
    {
      name: "ten times: lost or stored twice",
      value: Math.abs(expected - learners) + (stored.length - learners),
      unit: "answers",
      atMost: 0,
    },
  ];
}

export function benchLoad(): Promise<Figure[]> {
  return withSite(async (site) => {
    const { url } = site.server;
    const hall = await hallOf(url, await largeClass(LEARNERS, new Date()));
    const material = await materialAt(1 / 2, [
      "output",
      "session",
      "checkpoint",
      "arrows",
      "repair",
    ]);
    const unseen = await materialAt(1 / 4, ["output", "choice", "checkpoint", "arrows", "repair"]);
    return [
      ...(await lectures(site, hall, material, unseen)),
      ...memoryOf(site.server.pid, "after the lectures"),
      ...(await sustained(hall)),
      ...(await overload(url, material)),
      ...memoryOf(site.server.pid, "after ten times"),
    ];
  });
}
