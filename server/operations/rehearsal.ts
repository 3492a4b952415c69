import { randomUUID } from "node:crypto";
import { SESSION_COOKIE } from "@/server/accounts/cookie-names";
import { sessionToken } from "@/server/accounts/session-token";
import { poseAssigned } from "@/server/attempts/pose";
import type { Target } from "@/server/attempts/types";
import { renderVariant } from "@/server/bank/rendered-variant";
import { requireVersion } from "@/server/bank/versions";
import { CAN_TEACH } from "@/server/classes/access";
import { db } from "@/server/database/client";
import { simulatedAnswer } from "@/server/demo/simulated-answer";
import { log } from "./log";

/** After this many, an exercise takes little longer than it ever will. */
const ROUNDS = 400;
/** Several, so that the database's connections are opened too. */
const AT_ONCE = 8;
const SESSION_SECONDS = 60;
/** The share of answers that are wrong, which take other code than right ones. */
const WRONG = 0.5;

async function answerTo({ versionId, variant: number }: Target): Promise<object> {
  const program = await renderVariant(await requireVersion(versionId), number);
  const { kind, solution } = program.variant;
  if (kind === "repair") return { code: solution };
  return simulatedAnswer(program, new Set(), Math.random, WRONG);
}

/**
 * V8 runs code several times slower until it has seen it run often. So the server, at its own
 * `address`, opens a class's dashboard once, and answers its assignment many times or until `signal`.
 * It does so as the class's teacher, whose answers are judged like a learner's but never stored.
 */
export async function rehearse(
  address: string,
  assignmentId: string,
  signal: AbortSignal,
): Promise<void> {
  const teacher = await db().user.findFirst({
    where: {
      ...CAN_TEACH,
      teaches: { some: { class: { assignments: { some: { id: assignmentId } } } } },
    },
  });
  if (!teacher) return;
  const { classId, items } = await db().assignment.findUniqueOrThrow({
    where: { id: assignmentId },
    include: { items: true },
  });
  const posed = await Promise.all(items.map(({ id }) => poseAssigned(teacher, id, new Date())));
  const headers = { cookie: `${SESSION_COOKIE}=${await sessionToken(teacher, SESSION_SECONDS)}` };

  async function send(path: string, body?: object): Promise<void> {
    const response = await fetch(address + path, {
      headers,
      redirect: "error",
      ...(body && { method: "POST", body: JSON.stringify(body) }),
    });
    await response.arrayBuffer();
    if (!response.ok) throw new Error(`${path} gave ${response.status}.`);
  }

  let round = 0;
  async function attend(): Promise<void> {
    while (round < ROUNDS && !signal.aborted) {
      const target = posed[round++ % posed.length]?.target;
      if (!target) return;
      await send(`/assignments/${assignmentId}/${target.itemId}`);
      const answer = await answerTo(target);
      await send("/api/attempts", { target, answer, idempotencyKey: randomUUID() });
    }
  }

  const results = await Promise.allSettled([
    send(`/teach/classes/${classId}`),
    ...Array.from({ length: AT_ONCE }, attend),
  ]);
  // The teacher was not here. If they come meanwhile, their next request notes it again.
  await db().user.update({ where: { id: teacher.id }, data: { lastSeenAt: teacher.lastSeenAt } });
  for (const result of results) if (result.status === "rejected") throw result.reason;
  log.info({ assignmentId, answers: round }, "rehearsed");
}
