import type { Viewer } from "../accounts/viewer";
import { pythonsAnswer, renderVariant, type RenderedVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";
import { canTeach, taughtBy } from "../classes/access";
import { db } from "../database/client";
import type { LiveQuestion, LiveRound, Prisma } from "../database/generated/client";
import { missing } from "../http/errors";
import { stageOpenIn } from "./phases";
import type { Phase, Room } from "./types";

export type Round = LiveRound & { questions: LiveQuestion[] };

const WITH_QUESTIONS = { questions: { orderBy: { position: "asc" } } } as const;

export async function requireRound(where: Prisma.LiveRoundWhereInput): Promise<Round> {
  const round = await db().liveRound.findFirst({ where, include: WITH_QUESTIONS });
  if (!round) throw missing("live round");
  return round;
}

/** A class's round is run by its teachers, and any other by the teacher who started it. */
export function runBy(viewer: Viewer): Prisma.LiveRoundWhereInput {
  const own = canTeach(viewer) ? [{ classId: null, hostId: viewer.id }] : [];
  return { OR: [{ class: taughtBy(viewer) }, ...own] };
}

export function requireOwnRound(viewer: Viewer, id: string): Promise<Round> {
  return requireRound({ id, ...runBy(viewer) });
}

export function phaseOf({ phase }: Pick<LiveRound, "phase">): Phase {
  return phase.toLowerCase() as Phase;
}

export function currentQuestion({ questions, position, phase }: Round): LiveQuestion | null {
  if (phase === "LOBBY" || phase === "ENDED") return null;
  return questions.find((question) => question.position === position) ?? null;
}

export async function renderQuestionOf(
  question: Pick<LiveQuestion, "versionId" | "variant">,
): Promise<RenderedVariant> {
  return renderVariant(await requireVersion(question.versionId), question.variant);
}

/** The only way by which a round's key reaches a phone or the projector. */
export async function roomOf(round: Round, now: Date): Promise<Room> {
  const { id, revision, title, closesAt, questions } = round;
  const current = currentQuestion(round);
  const closesInMs = closesAt && Math.max(0, closesAt.getTime() - now.getTime());
  const phase = phaseOf(round);
  const room = { id, revision, title, phase, stage: stageOpenIn(phase), closesInMs };
  if (!current) return { ...room, question: null, key: null };
  const rendered = await renderQuestionOf(current);
  const { promptHtml, question, code, explanationHtml } = rendered;
  const asked = questions.filter(({ isTwin }) => !isTwin);
  const number = asked.filter(({ position }) => position <= current.position).length;
  return {
    ...room,
    question: {
      id: current.id,
      isTwin: current.isTwin,
      number,
      count: asked.length,
      promptHtml,
      question,
      code,
    },
    key: round.phase === "REVEAL" ? { text: pythonsAnswer(rendered), explanationHtml } : null,
  };
}
