import type { z } from "zod";
import type { Viewer } from "../accounts/viewer";
import { db } from "../database/client";
import type { LivePhase, Prisma } from "../database/generated/client";
import { playSimulatedClass } from "../demo/live";
import { conflict } from "../http/errors";
import { recordFirstVotes } from "./evidence";
import type { roundChange } from "./inputs";
import { stepBackFrom, takesCountdown } from "./phases";
import {
  currentQuestion,
  phaseOf,
  renderQuestionOf,
  requireOwnRound,
  requireRound,
  type Round,
} from "./round";
import type { Step } from "./types";
import { controlsView } from "./views";

type Change = z.infer<typeof roundChange>;

/** A round that its teacher forgot ends by itself, and frees its code. */
const LONGEST_ROUND_MS = 12 * 3_600_000;

function stateAfter({ questions, position }: Round, step: Step) {
  const [next, further] = questions.filter((question) => question.position > position);
  const moved = step === "next" ? next : step === "skip-twin" ? further : undefined;
  return {
    phase: moved ? "VOTE" : (step.toUpperCase() as LivePhase),
    position: moved?.position ?? position,
    closesAt: null,
    // Bars that stayed up during a vote would sway it.
    ...(step !== "discuss" && { showsVotes: false }),
    ...(step === "ended" && { code: null }),
  } satisfies Prisma.LiveRoundUpdateInput;
}

async function takeStep(round: Round, step: Step): Promise<void> {
  const { id, phase, position } = round;
  const state = stateAfter(round, step);
  const [left, entered] = [currentQuestion(round), currentQuestion({ ...round, ...state })];
  // Prepared now, so that a thousand phones do not wait for Python.
  if (entered) await renderQuestionOf(entered);
  await db().$transaction(async (tx) => {
    const data = { ...state, revision: { increment: 1 } };
    const { count } = await tx.liveRound.updateMany({ where: { id, phase, position }, data });
    if (count > 0 && left && (step === "reveal" || left !== entered))
      await recordFirstVotes(tx, left.id);
  });
}

async function chosenStep(round: Round, asked: Change["step"], now: Date): Promise<Step | null> {
  if (!asked) return null;
  if (asked === "back") return stepBackFrom(phaseOf(round));
  const { steps } = await controlsView(round, now);
  if (asked === "forward") return steps[0] ?? null;
  if (steps.includes(asked)) return asked;
  throw conflict("That step cannot be taken now.");
}

async function adjust(round: Round, change: Change, now: Date): Promise<void> {
  const { countdownSeconds: seconds, showsVotes, openToAll, group } = change;
  if ([seconds, showsVotes, openToAll, group].every((value) => value === undefined)) return;
  if (seconds && !takesCountdown(phaseOf(round)))
    throw conflict("A countdown needs an open vote or a discussion.");
  const question = currentQuestion(round);
  if (group && question) {
    // In one statement, so that of two quick clicks neither undoes the other.
    const added = group.letThrough ? [group.id] : [];
    await db().$executeRaw`
      UPDATE "LiveQuestion" SET "letThrough" = array_remove("letThrough", ${group.id}) || ${added}::text[]
      WHERE id = ${question.id}`;
  }
  await db().liveRound.update({
    where: { id: round.id },
    data: {
      showsVotes,
      openToAll: round.classId === null || openToAll,
      closesAt: typeof seconds === "number" ? new Date(now.getTime() + seconds * 1000) : seconds,
      revision: { increment: 1 },
    },
  });
}

/** Gives the round as it then is. */
export async function changeRound(
  viewer: Viewer,
  id: string,
  change: Change,
  now: Date,
): Promise<Round> {
  const round = await requireOwnRound(viewer, id);
  const isStale =
    change.step && change.revision !== undefined && change.revision !== round.revision;
  if (isStale || round.phase === "ENDED") return round;
  const step = await chosenStep(round, change.step, now);
  if (step) await takeStep(round, step);
  await adjust(step ? await requireRound({ id }) : round, change, now);
  const changed = await requireRound({ id });
  if (step) await playSimulatedClass(changed, now);
  return changed;
}

export async function endForgottenRounds(now: Date): Promise<void> {
  const forgotten = await db().liveRound.findMany({
    where: { code: { not: null }, createdAt: { lt: new Date(now.getTime() - LONGEST_ROUND_MS) } },
    include: { questions: true },
  });
  for (const round of forgotten) await takeStep(round, "ended");
  await db().liveRound.deleteMany({ where: { hostId: null, classId: null } });
}
