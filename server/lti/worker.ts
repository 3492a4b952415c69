import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { db } from "../database/client";
import type { LtiPlatform, Prisma } from "../database/generated/client";
import { isDatabaseDown } from "../database/outage";
import { log } from "../operations/log";
import { syncRoster } from "./courses/roster";
import { checkScoresSoon, storeAnswerNotes } from "./scores/changes";
import { checkScores } from "./scores/check";
import { pauseAfter } from "./scores/failures";
import { dueScores, findNextScore, sendScore } from "./scores/send";

const POLL_MS = 2000;
/** Longer than one step's calls can take. A server that dies holds its platform for this long. */
const LEASE_MS = 90_000;
/** Of each kind of work in a row, so that none keeps the others waiting. */
const BATCH = { checks: 5, scores: 50 };

type Clock = () => Date;

const dueRosters = (now: Date): Prisma.LtiCourseWhereInput => ({
  rosterDueAt: { lte: now },
  class: { archivedAt: null },
});

const dueChecks = (now: Date): Prisma.LtiActivityWhereInput => ({ checkAt: { lte: now } });

const isFree = (now: Date): Prisma.LtiPlatformWhereInput => ({
  OR: [{ busyUntil: null }, { busyUntil: { lte: now } }],
});

/** An outage of the database is logged by those who meet it, and not again at every round. */
function complain(err: unknown): void {
  if (!isDatabaseDown(err)) log.warn({ err }, "work for a learning system failed");
}

/** One server at a time calls a platform, one call at a time: scores stay in order, at a fair pace. */
class Turn {
  private readonly workerId = randomUUID();
  /** Activities that could not be checked. They stay due, and must not hold up the others. */
  private readonly skipped: string[] = [];
  private outages: number;
  private pauseMs = 0;

  constructor(
    private readonly platform: LtiPlatform,
    private readonly clock: Clock,
    private readonly signal?: AbortSignal,
  ) {
    this.outages = platform.outages;
  }

  private async lease(where: Prisma.LtiPlatformWhereInput): Promise<boolean> {
    if (this.signal?.aborted || this.pauseMs > 0) return false;
    const { count } = await db().ltiPlatform.updateMany({
      where: { id: this.platform.id, ...where },
      data: { workerId: this.workerId, busyUntil: new Date(+this.clock() + LEASE_MS) },
    });
    return count === 1;
  }

  private goesOn(): Promise<boolean> {
    return this.lease({ workerId: this.workerId });
  }

  private async syncOneRoster(): Promise<number> {
    const where = { platformId: this.platform.id, ...dueRosters(this.clock()) };
    const course = await db().ltiCourse.findFirst({ where, orderBy: { rosterDueAt: "asc" } });
    if (!course || !(await this.goesOn())) return 0;
    await syncRoster(this.platform, course, this.clock());
    return 1;
  }

  private async checkActivities(): Promise<number> {
    const activities = await db().ltiActivity.findMany({
      where: {
        id: { notIn: this.skipped },
        course: { platformId: this.platform.id },
        ...dueChecks(this.clock()),
      },
      orderBy: { checkAt: "asc" },
      take: BATCH.checks,
      include: { course: true },
    });
    for (const activity of activities) {
      if (!(await this.goesOn())) return 0;
      await checkScores(activity, this.clock()).catch((err: unknown) => {
        this.skipped.push(activity.id);
        complain(err);
      });
    }
    return activities.length;
  }

  private async sendScores(): Promise<number> {
    let count = 0;
    for (; count < BATCH.scores && (await this.goesOn()); count++) {
      const score = await findNextScore(this.platform.id, this.clock());
      if (!score) break;
      const failure = await sendScore(score, this.clock());
      this.outages = failure?.kind === "outage" ? this.outages + 1 : 0;
      if (failure?.kind === "outage")
        this.pauseMs = pauseAfter(failure, this.outages, this.clock());
    }
    return count;
  }

  async take(): Promise<void> {
    if (!(await this.lease(isFree(this.clock())))) return;
    try {
      for (let done = 1; done > 0;) {
        done = await this.syncOneRoster();
        done += await this.checkActivities();
        done += await this.sendScores();
      }
    } catch (error) {
      this.pauseMs = LEASE_MS;
      throw error;
    } finally {
      const busyUntil = this.pauseMs > 0 ? new Date(+this.clock() + this.pauseMs) : null;
      await db().ltiPlatform.updateMany({
        where: { id: this.platform.id, workerId: this.workerId },
        data: { workerId: null, busyUntil, outages: this.outages },
      });
    }
  }
}

/** Does all that is due, for each platform that no server is busy with. */
export async function workOnPlatforms(clock: Clock, signal?: AbortSignal): Promise<void> {
  const now = clock();
  await storeAnswerNotes(now);
  const activities = {
    some: { OR: [dueChecks(now), { scores: { some: dueScores(undefined, now) } }] },
  };
  const platforms = await db().ltiPlatform.findMany({
    where: { ...isFree(now), courses: { some: { OR: [dueRosters(now), { activities }] } } },
  });
  await Promise.all(platforms.map((platform) => new Turn(platform, clock, signal).take()));
}

/** Starts the work in the background, and returns the way to stop it. */
export function keepPlatformsUpToDate(): () => Promise<void> {
  const stopping = new AbortController();
  const running = new Set<Promise<unknown>>();
  function start(work: Promise<unknown>): void {
    const watched = work.catch(complain).finally(() => running.delete(watched));
    running.add(watched);
  }
  // Notes of answers may have died with the last process.
  start(checkScoresSoon(db(), { class: { archivedAt: null } }));
  // A slow platform must not hold up another, so rounds overlap. In an outage they do not pile up.
  const timer = setInterval(() => {
    if (running.size < 8) start(workOnPlatforms(() => new Date(), stopping.signal));
  }, POLL_MS).unref();
  return async () => {
    clearInterval(timer);
    stopping.abort();
    start(storeAnswerNotes(new Date()));
    await Promise.race([Promise.all(running), sleep(POLL_MS, null, { ref: false })]);
  };
}
