import http from "node:http";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { clientFor } from "@/e2e/support/client";
import { IF_COPIED, printedBy, SALE_PRICE } from "@/e2e/support/sale-price";
import { db } from "@/server/database/client";
import type { ParticipantView, Room } from "@/server/live/types";
import { percentile, type Figure } from "./figure";
import { Browser, type Reply } from "./hall/browser";
import { memoryOf } from "./memory";
import { cookieOf, withSite, type Site } from "./site";

const LEARNERS = 1000;
/** The others have no account. */
const MEMBERS = 800;
const JOINING_MS = 28_000;
const VOTING_MS = 9500;
const TEACHER_POLL_MS = 700;

/** One learner: a connection for requests, and a stream that notes when each revision came. */
class Phone {
  readonly heardAt = new Map<number, number>();
  room: Room | null = null;
  participantId = "";
  private stream: http.ClientRequest | null = null;
  readonly browser: Browser;

  constructor(
    private readonly url: string,
    private readonly cookie: string,
  ) {
    this.browser = new Browser(url, cookie);
  }

  async join(code: string): Promise<Reply[]> {
    const page = await this.browser.send(`/live/${code}`);
    const joined = await this.browser.send("/api/live/join", { code });
    if (joined.status !== 200) return [page, joined];
    const { participantId, room } = JSON.parse(joined.body) as ParticipantView;
    this.participantId = participantId;
    const address = `${this.url}/api/live/${room.id}/events?participant=${participantId}`;
    await new Promise((listening) => {
      this.stream = http.get(
        address,
        { agent: false, headers: { cookie: this.cookie } },
        (response) =>
          createInterface(response)
            .on("line", (line) => listening(line && this.hear(line)))
            .on("error", listening),
      );
      this.stream.on("error", listening);
    });
    return [page, joined];
  }

  private hear(line: string): void {
    const room = JSON.parse(line.slice("data: ".length)) as Room | null;
    if (!room || this.heardAt.has(room.revision)) return;
    this.room = room;
    this.heardAt.set(room.revision, performance.now());
  }

  vote(stage: 1 | 2, text: (program: string) => string): Promise<Reply> {
    const { id, question } = this.room ?? {};
    const answer = { text: text(question?.question.code ?? "") };
    const vote = { participantId: this.participantId, questionId: question?.id, stage, answer };
    return this.browser.send(`/api/live/${id}/votes`, { ...vote, sequence: 1 });
  }

  close(): void {
    this.stream?.destroy();
    this.browser.close();
  }
}

/** Half are right, a third hold that assignment copies, and the rest each type something else. */
function answerOf(index: number): (program: string) => string {
  if (index % 2 === 0) return printedBy;
  return () => (index % 6 === 1 ? `[${index}, 35]` : IF_COPIED);
}

/** Each phone acts at its own moment, whatever the server does. */
async function spread<T>(
  phones: Phone[],
  overMs: number,
  act: (phone: Phone, index: number) => Promise<T>,
) {
  const started = performance.now();
  const results = await Promise.all(
    phones.map((phone, index) =>
      sleep((index * overMs) / phones.length).then(() => act(phone, index)),
    ),
  );
  return { results, seconds: (performance.now() - started) / 1000 };
}

/** Their cookies. */
async function enrolMembers(classId: string, count: number): Promise<string[]> {
  const data = Array.from(
    { length: count },
    () => ({ role: "LEARNER", name: "Simulated" }) as const,
  );
  const members = await db().user.createManyAndReturn({ data });
  await db().enrollment.createMany({
    data: members.map(({ id }) => ({
      classId,
      userId: id,
      status: "ACTIVE",
      joinedAt: new Date(),
    })),
  });
  return Promise.all(members.map(({ id }) => cookieOf(id)));
}

async function playRound({ server: { url, pid } }: Site): Promise<Figure[]> {
  const host = await db().user.create({ data: { role: "TEACHER", name: "Teacher" } });
  const teacher = clientFor(await cookieOf(host.id), url);
  const { id: classId } = await teacher.json("POST", "/api/classes", {
    name: "Hall",
    timeZone: "UTC",
  });
  const members = await enrolMembers(classId, MEMBERS);
  const phones = Array.from(
    { length: LEARNERS },
    (_, index) => new Phone(url, index % 5 ? (members.pop() ?? "") : ""),
  );
  const source = { exercise: SALE_PRICE };
  const { id, code } = await teacher.json("POST", "/api/live", {
    source,
    classId,
    openToAll: true,
  });
  let isRunning = true;
  const screens = ["projector", "controls"].map(async (screen) => {
    for (; isRunning; await sleep(TEACHER_POLL_MS))
      await teacher.json("GET", `/api/live/${id}/${screen}`);
  });

  const spreads: number[] = [];
  async function step(to: string): Promise<void> {
    const pressedAt = performance.now();
    const { revision } = await teacher.json("PATCH", `/api/live/${id}`, { step: to });
    const waits = () =>
      phones.map(({ heardAt }) => (heardAt.get(revision) ?? Infinity) - pressedAt);
    while (waits().includes(Infinity) && performance.now() - pressedAt < 5000) await sleep(100);
    spreads.push(percentile(waits(), 0.95));
  }

  const joins = await spread(phones, JOINING_MS, (phone) => phone.join(code));
  await step("vote");
  const first = await spread(phones, VOTING_MS, (phone, index) => phone.vote(1, answerOf(index)));
  for (const to of ["closed", "discuss", "revote"]) await step(to);
  const second = await spread(phones, VOTING_MS, (phone, index) =>
    phone.vote(2, answerOf(index >> 1)),
  );
  await step("reveal");
  const own = await spread(phones, 2000, ({ browser, participantId }) =>
    browser.send(`/api/live/${id}?participant=${participantId}`),
  );
  const memory = memoryOf(pid, "with the hall connected");
  isRunning = false;
  await Promise.all(screens);
  const { results } = await teacher.json("GET", `/api/live/${id}/projector`);
  for (const phone of phones) phone.close();

  const votes = [...first.results, ...second.results];
  const counted = (results.groups as { votes: number[] }[])
    .flatMap((group) => group.votes)
    .reduce((a, b) => a + b);
  const attempts = await db().attempt.count();
  const failed = [...joins.results.flat(), ...votes, ...own.results].filter(
    ({ status }) => status !== 200,
  );
  const p95 = (replies: Reply[]) =>
    percentile(
      replies.map(({ ms }) => ms),
      0.95,
    );
  return [
    { name: `${LEARNERS} join`, value: joins.seconds, unit: "s", atMost: 30 },
    {
      name: `${LEARNERS} vote`,
      value: Math.max(first.seconds, second.seconds),
      unit: "s",
      atMost: 10,
    },
    {
      name: "a vote is acknowledged, p95",
      value: Math.max(p95(first.results), p95(second.results)),
      unit: "ms",
      atMost: 300,
    },
    {
      name: "a change of phase reaches 95%, slowest of five",
      value: Math.max(...spreads),
      unit: "ms",
      atMost: 1000,
    },
    { name: "until all have their own result", value: own.seconds, unit: "s" },
    { name: "errors", value: failed.length, unit: "requests", atMost: 0 },
    {
      name: "lost or counted twice",
      value: Math.abs(counted - 2 * LEARNERS) + Math.abs(attempts - MEMBERS),
      unit: "votes",
      atMost: 0,
    },
    ...memory,
  ];
}

export function benchLive(): Promise<Figure[]> {
  return withSite(playRound);
}
