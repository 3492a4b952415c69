import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { encode } from "next-auth/jwt";
import { createAccount, sql } from "@/e2e/support/accounts";
import { clientOf } from "@/e2e/support/client";
import { prediction, setHomework } from "@/e2e/support/homework";
import { IF_COPIED, printedBy, SALE_PRICE } from "@/e2e/support/sale-price";
import type { Posed } from "@/server/attempts/types";
import { Browser, type Reply } from "./browser";

const ARRIVALS_MS = 9500;
const ASSET = /\/_next\/static\/[\w/-]+\.(js|css)/g;

/** The learners of one class, signed in, and an exercise assigned to them. */
export interface Hall {
  browsers: Browser[];
  page: string;
  itemId: string;
}

export async function createHall(url: string, size: number): Promise<Hall> {
  const teacher = clientOf(await createAccount("TEACHER"), url);
  const { classId, assignmentId, itemIds } = await setHomework(teacher, [], [SALE_PRICE]);
  const ids = Array.from({ length: size }, () => randomUUID());
  const [setting] = await sql<{ secret: string }>(
    `WITH people AS (INSERT INTO "User" (id, role, name) SELECT unnest($1::text[]), 'LEARNER', 'Simulated'),
     enrolled AS (
       INSERT INTO "Enrollment" ("classId", "userId", status, "joinedAt")
       SELECT $2, unnest($1::text[]), 'ACTIVE', now()
     )
     SELECT value AS secret FROM "Setting" WHERE key = 'secret'`,
    [ids, classId],
  );
  const browsers = [];
  for (const sub of ids) {
    const session = await encode({
      token: { sub, sessionVersion: 0 },
      secret: setting?.secret ?? "",
    });
    browsers.push(new Browser(url, `namesake.session=${session}`));
  }
  const [itemId = ""] = itemIds;
  return { browsers, page: `/assignments/${assignmentId}/${itemId}`, itemId };
}

/** Half of the hall holds that assignment copies. */
export function answerOf(
  index: number,
  { target }: Pick<Posed, "target">,
  program: string,
): object {
  return prediction({ target }, index % 2 ? IF_COPIED : printedBy(program));
}

export interface Lecture {
  pages: Reply[];
  answers: Reply[];
  pictures: Reply[];
  assets: Reply[];
  /** Until the last learner was done. */
  ms: number;
}

/** A link fetches the router's payload, an address the whole page, a first visit its assets too. */
export type Way = "link" | "address" | "first visit";

/** As the page does: the same request again, after a pause that grows. */
async function persist(replies: Reply[], send: () => Promise<Reply>): Promise<Reply> {
  for (let failures = 0; ; failures++) {
    const reply = await send();
    replies.push(reply);
    if (reply.status !== 503) return reply;
    await sleep(Math.min(2000 * 2 ** failures, 8000) * (0.5 + Math.random() / 2));
  }
}

/** Learners arrive evenly, whatever the server does. Each opens the page and answers at once. */
export async function lecture({ browsers, page }: Hall, way: Way): Promise<Lecture> {
  const seen: Lecture = { pages: [], answers: [], pictures: [], assets: [], ms: 0 };
  const started = performance.now();
  await Promise.all(
    browsers.map(async (browser, index) => {
      await sleep((index * ARRIVALS_MS) / browsers.length);
      const { body } = await persist(seen.pages, () =>
        browser.send(way === "link" ? `${page}?_rsc` : page),
      );
      for (const asset of way === "first visit" ? new Set(body.match(ASSET)) : [])
        seen.assets.push(await browser.send(asset));
      const target = /"target":(\{.*?\})/.exec(body.replaceAll("\\", ""))?.[1];
      if (target === undefined) return;
      const answer = answerOf(index, { target: JSON.parse(target) }, body);
      const reply = await persist(seen.answers, () => browser.send("/api/attempts", answer));
      const pictures = reply.status === 200 && JSON.parse(reply.body).feedback?.divergence;
      if (typeof pictures === "string") await persist(seen.pictures, () => browser.send(pictures));
    }),
  );
  for (const browser of browsers) browser.close();
  return { ...seen, ms: performance.now() - started };
}
