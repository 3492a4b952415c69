import type { HighlightedCode } from "@/exercises/highlight";
import type { Viewer } from "../accounts/viewer";
import { pythonsAnswer } from "../bank/rendered-variant";
import { listSections } from "../classes/sections";
import { db } from "../database/client";
import { tallyOf } from "./results";
import { renderQuestionOf, runBy, type Round } from "./round";
import type { PrivateGroup, Results } from "./types";

export interface ListedRound {
  id: string;
  title: string;
  createdAt: Date;
  isRunning: boolean;
  joined: number;
}

export interface Summary extends Pick<
  Round,
  "id" | "title" | "createdAt" | "classId" | "assignmentId"
> {
  joined: number;
  /** Those who are members of the class. */
  members: number;
  /** The names of the class's sections. */
  sections: string[];
  /** Those that got a vote. */
  questions: {
    id: string;
    title: string;
    isTwin: boolean;
    code: HighlightedCode;
    answer: string;
    results: Results<PrivateGroup>;
  }[];
}

/** Newest first. Without a class, the viewer's running rounds and those that no class keeps. */
export async function listRounds(viewer: Viewer, classId?: string): Promise<ListedRound[]> {
  const unkept = { OR: [{ classId: null }, { code: { not: null } }] };
  const rounds = await db().liveRound.findMany({
    where: { AND: [runBy(viewer), classId ? { classId } : unkept] },
    include: { _count: { select: { participants: true } } },
    orderBy: { createdAt: "desc" },
  });
  return rounds.map(({ id, title, createdAt, code, _count }) => ({
    id,
    title,
    createdAt,
    isRunning: code !== null,
    joined: _count.participants,
  }));
}

export async function summaryOf(round: Round): Promise<Summary> {
  const { id, title, createdAt, classId, assignmentId } = round;
  const questions: Summary["questions"] = [];
  for (const question of round.questions.filter(({ position }) => position <= round.position)) {
    const { groups, moves } = await tallyOf(question);
    if (groups.length === 0) continue;
    const rendered = await renderQuestionOf(question);
    questions.push({
      id: question.id,
      title: rendered.variant.title,
      isTwin: question.isTwin,
      code: rendered.code,
      answer: pythonsAnswer(rendered),
      results: { groups, moves },
    });
  }
  const { _count: counts } = await db().liveParticipant.aggregate({
    where: { roundId: id },
    _count: { _all: true, userId: true },
  });
  const people = { joined: counts._all, members: counts.userId };
  const sections = (classId ? await listSections(db(), classId) : []).map(({ name }) => name);
  return { id, title, createdAt, classId, assignmentId, questions, sections, ...people };
}
