import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { createAccount } from "@/e2e/support/accounts";
import { cookiesOf, wrongAnswer } from "@/e2e/support/answers";
import { clientFor, clientOf, type Client } from "@/e2e/support/client";
import { setHomework } from "@/e2e/support/homework";
import { startServer, temporaryDataFolder } from "@/e2e/support/server";
import { courseExercises } from "@/exercises/course/load";
import type { Posed } from "@/server/attempts/types";
import { type Figure, percentile } from "./figure";

const LOOPING_CLIENTS = 10;
const REPAIRS = 30;

function repairOf({ target }: Posed, code: string): object {
  return { target, answer: { code }, idempotencyKey: randomUUID() };
}

/** Each is the faulty program with a new comment, so that it is run and fails. */
async function timeRepairs(learner: Client, itemId: string): Promise<number[]> {
  const times = [];
  for (let turn = 0; turn < REPAIRS; turn++) {
    const posed: Posed = await learner.json("GET", `/api/questions?itemId=${itemId}`);
    const sent = repairOf(posed, `${posed.question.code}\n# ${randomUUID()}`);
    const started = performance.now();
    const { verdict } = await learner.json("POST", "/api/attempts", sent);
    times.push(performance.now() - started);
    if (verdict !== "wrong") throw new Error(`An unrepaired program got the verdict ${verdict}.`);
    await sleep(200);
  }
  return times;
}

/** Sends endless loops as practice repairs, each as a new guest, and counts those that were judged. */
async function loop(url: string, exerciseId: string, stop: AbortSignal): Promise<number> {
  const visitor = clientFor("", url);
  const posed: Posed = await visitor.json("GET", `/api/questions?exerciseId=${exerciseId}`);
  const prediction = await wrongAnswer(url);
  let judged = 0;
  while (!stop.aborted) {
    const first = await visitor.send("POST", "/api/attempts", prediction);
    const guest = clientFor(cookiesOf(first), url);
    const reply = await guest.send("POST", "/api/attempts", repairOf(posed, "while True: pass"));
    if (reply.ok) judged += 1;
    else if (reply.status !== 429 && reply.status !== 503)
      throw new Error(`A practice repair gave ${reply.status}: ${await reply.text()}`);
  }
  return judged;
}

export async function benchFairness(): Promise<Figure[]> {
  const data = temporaryDataFolder();
  const { url, stop } = await startServer({ NAMESAKE_DATA_DIR: data.path });
  try {
    process.env.E2E_DATABASE_URL = data.database().url;
    const [assigned = "", practised = ""] = courseExercises().flatMap(({ exercise }) =>
      exercise.kind === "repair" ? exercise.id : [],
    );
    const teacher = clientOf(await createAccount("TEACHER"), url);
    const learner = clientOf(await createAccount("LEARNER"), url);
    const [itemId = ""] = (await setHomework(teacher, [learner], [assigned])).itemIds;
    const quiet = await timeRepairs(learner, itemId);

    const done = new AbortController();
    const loops = Array.from({ length: LOOPING_CLIENTS }, () => loop(url, practised, done.signal));
    await sleep(3000);
    const loud = await timeRepairs(learner, itemId).finally(() => done.abort());
    const judged = (await Promise.all(loops)).reduce((sum, count) => sum + count, 0);
    return [
      { name: "an assigned repair, median", value: percentile(quiet, 0.5), unit: "ms" },
      { name: "amid ten looping guests, median", value: percentile(loud, 0.5), unit: "ms" },
      {
        name: "amid ten looping guests, slowest",
        value: Math.max(...loud),
        unit: "ms",
        atMost: 1000,
      },
      { name: "their endless loops that were run", value: judged, unit: "programs", atLeast: 1 },
    ];
  } finally {
    await stop();
    data.remove();
  }
}
