import type { Viewer } from "../../accounts/viewer";
import { requireTaughtClass } from "../../classes/access";
import { classLearners } from "../../dashboards/learners";
import { db } from "../../database/client";
import type { LtiScore } from "../../database/generated/client";
import { missing } from "../../http/errors";
import { isHeld } from "../platforms/hold";

/** What needs a teacher's eye comes first. */
const STATES = [
  "failed",
  "waiting",
  "not in the course",
  "withheld",
  "sent",
  "excused",
  "no score",
] as const;

export type ScoreState = (typeof STATES)[number];

export type Tally = Partial<Record<ScoreState, number>>;

type Shown =
  "points" | "possible" | "sentPoints" | "sentPossible" | "sentAt" | "sendAt" | "problem";

export interface ScoreRow extends Partial<Pick<LtiScore, Shown>> {
  id: string;
  name: string;
  state: ScoreState;
}

export interface CourseReport {
  platform: string;
  title: string;
  missingIsZero: boolean;
  /** Nothing is sent or synced, because this server was restored from a backup. */
  held: boolean;
  roster: { offered: boolean; syncedAt: Date | null; due: boolean; problem: string | null };
  activities: { id: string; title: string; assignment: string; sending: boolean; tally: Tally }[];
  /** The activity that was asked for, or else the first with a failure, or else the latest. */
  chosen: { id: string; scores: ScoreRow[] } | null;
}

function stateOf(score?: Pick<LtiScore, "problem" | "sendAt" | "reason" | "points">): ScoreState {
  if (!score) return "no score";
  if (score.problem) return "failed";
  if (score.sendAt) return "waiting";
  if (score.reason === "withheld" || score.reason === "excused") return score.reason;
  return score.points === null ? "no score" : "sent";
}

export async function tallyScores(activityId: string): Promise<Tally> {
  const scores = await db().ltiScore.findMany({
    where: { activityId, member: { role: "LEARNER" } },
    select: { problem: true, sendAt: true, reason: true, points: true },
  });
  const tally: Tally = {};
  for (const state of scores.map(stateOf)) tally[state] = (tally[state] ?? 0) + 1;
  return tally;
}

async function scoreRows(classId: string, courseId: string, activityId: string) {
  const members = await db().ltiMember.findMany({
    where: { courseId, role: "LEARNER" },
    include: { scores: { where: { activityId }, omit: { activityId: true, memberId: true } } },
  });
  const memberOf = new Map(members.map((member) => [member.userId, member]));
  const rows = (await classLearners(classId)).map(({ id, name }): ScoreRow => {
    const scores = memberOf.get(id)?.scores;
    return { ...scores?.[0], id, name, state: scores ? stateOf(scores[0]) : "not in the course" };
  });
  return rows.sort((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state));
}

export async function hasCourse(classId: string): Promise<boolean> {
  return (await db().ltiCourse.count({ where: { classId } })) > 0;
}

/** What has passed between a class and its course. */
export async function courseReport(
  viewer: Viewer,
  classId: string,
  activityId: string | undefined,
  now: Date,
): Promise<CourseReport> {
  await requireTaughtClass(viewer, classId);
  const course = await db().ltiCourse.findUnique({
    where: { classId },
    include: {
      platform: true,
      activities: { include: { assignment: true }, orderBy: { assignment: { opensAt: "desc" } } },
    },
  });
  if (!course) throw missing("course for this class");
  const activities = [];
  for (const { id, title, assignment, sending } of course.activities)
    activities.push({
      id,
      title,
      sending,
      assignment: assignment.title,
      tally: await tallyScores(id),
    });
  const chosen =
    activities.find(({ id }) => id === activityId) ??
    activities.find(({ tally }) => tally.failed) ??
    activities[0];
  return {
    platform: course.platform.name,
    title: course.title,
    missingIsZero: course.missingIsZero,
    held: isHeld(course.platform),
    roster: {
      offered: course.rosterUrl !== null,
      syncedAt: course.rosterSyncedAt,
      due: course.rosterDueAt !== null && course.rosterDueAt <= now,
      problem: course.rosterProblem,
    },
    activities,
    chosen: chosen
      ? { id: chosen.id, scores: await scoreRows(classId, course.id, chosen.id) }
      : null,
  };
}
