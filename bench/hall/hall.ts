import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { clientFor } from "@/e2e/support/client";
import type { KindId } from "@/exercises/exercise";
import type { Outcome, Target } from "@/server/attempts/types";
import { type BankEntry, courseBank } from "@/server/bank/course";
import type { LargeClass } from "../large-class";
import { cookieOf } from "../site";
import type { Answerer } from "./answers";
import { Browser, type Reply } from "./browser";

const ARRIVALS_MS = 9500;
const ASSET = /\/_next\/static\/[\w/-]+\.(js|css)/g;

/** The learners of one class, signed in. */
export interface Hall {
  url: string;
  course: LargeClass;
  cookies: string[];
}

export async function hallOf(url: string, course: LargeClass): Promise<Hall> {
  const cookies = [];
  for (const id of course.learnerIds) cookies.push(await cookieOf(id));
  return { url, course, cookies };
}

/** One exercise of each kind, taken at the same share of the way through the course. */
export async function exercisesAt(share: number, kinds: KindId[]): Promise<BankEntry[]> {
  const bank = await courseBank();
  return kinds.flatMap((kind) => {
    const all = bank.filter((entry) => entry.kind === kind);
    return all[Math.floor(share * all.length)] ?? [];
  });
}

export interface Assigned {
  id: string;
  /** The address of each item. */
  pages: string[];
}

/** As the teacher's browser does it. */
export async function assign({ url, course }: Hall, exercises: BankEntry[]): Promise<Assigned> {
  const teacher = clientFor(await cookieOf(course.teacher.id), url);
  const { id: setId } = await teacher.json("POST", "/api/sets", {
    title: "In the lecture",
    items: exercises.map(({ id }) => ({ exerciseId: id })),
  });
  const { id } = await teacher.json("POST", `/api/classes/${course.classId}/assignments`, {
    setId,
  });
  const { items }: { items: { id: string }[] } = await teacher.json(
    "GET",
    `/api/assignments/${id}`,
  );
  return { id, pages: items.map((item) => `/assignments/${id}/${item.id}`) };
}

export interface Lecture {
  pages: Reply[];
  answers: Reply[];
  pictures: Reply[];
  assets: Reply[];
  verdicts: Outcome["verdict"][];
  /** Until the last learner was done. */
  ms: number;
}

interface Manner {
  /** Learner `n` opens exercise `n + turn`, counting round, so each turn gives them another. */
  turn: number;
  /** The browsers have none of the scripts and styles yet. */
  emptyCaches?: boolean;
}

/** As the page does: the same request again, after a pause that grows. */
async function persist(replies: Reply[], send: () => Promise<Reply>): Promise<Reply> {
  for (let failures = 0; ; failures++) {
    const reply = await send();
    replies.push(reply);
    if (reply.status !== 503) return reply;
    await sleep(Math.min(2000 * 2 ** failures, 8000) * (0.5 + Math.random() / 2));
  }
}

function targetIn(page: string): Target | null {
  const found = /\\"target\\":(\{.*?\})/.exec(page)?.[1];
  return found ? JSON.parse(found.replaceAll("\\", "")) : null;
}

/**
 * Learners arrive evenly, whatever the server does, each on a new connection. Each opens an exercise
 * by its address, answers at once, and fetches the pictures if the reply did not bring them.
 */
export async function lecture(
  { url, cookies }: Hall,
  { pages }: Assigned,
  answerTo: Answerer,
  { turn, emptyCaches }: Manner,
): Promise<Lecture> {
  const seen: Lecture = { pages: [], answers: [], pictures: [], assets: [], verdicts: [], ms: 0 };

  async function attend(browser: Browser, page: string): Promise<void> {
    const { body } = await persist(seen.pages, () => browser.send(page));
    for (const asset of emptyCaches ? new Set(body.match(ASSET)) : [])
      seen.assets.push(await browser.send(asset));
    const target = targetIn(body);
    if (!target) return;
    const sent = { target, answer: answerTo(target), idempotencyKey: randomUUID() };
    const reply = await persist(seen.answers, () => browser.send("/api/attempts", sent));
    if (reply.status !== 200) return;
    const { verdict, feedback }: Outcome = JSON.parse(reply.body);
    seen.verdicts.push(verdict);
    const pictures = feedback?.divergence;
    if (typeof pictures === "string") await persist(seen.pictures, () => browser.send(pictures));
  }

  const browsers = cookies.map((cookie) => new Browser(url, cookie));
  const started = performance.now();
  await Promise.all(
    browsers.map(async (browser, index) => {
      await sleep((index * ARRIVALS_MS) / browsers.length);
      await attend(browser, pages[(index + turn) % pages.length] ?? "");
    }),
  );
  const ms = performance.now() - started;
  for (const browser of browsers) browser.close();
  return { ...seen, ms };
}
