import { divergenceFor } from "../bank/prepared";
import { db } from "../database/client";
import { notAllowed } from "../http/errors";
import { stepsFrom, suggestionFor } from "./phases";
import { projected, rightIn, tallyOf, votesIn } from "./results";
import {
  currentQuestion,
  phaseOf,
  pythonsAnswer,
  renderQuestionOf,
  roomOf,
  type Round,
} from "./round";
import type { ControlsView, Pictures, ProjectorView } from "./types";

/** The private results and the steps. It holds the key, so it must stay off the projector. */
export async function controlsView(round: Round, now: Date): Promise<ControlsView> {
  const { code, showsVotes, openToAll, classId, questions, position } = round;
  const question = currentQuestion(round);
  const { groups, moves } = question ? await tallyOf(question) : { groups: [], moves: [] };
  const results = { groups, moves };
  const suggestion = suggestionFor(rightIn(results, 1), votesIn(results, 1));
  const [following, further] = questions.filter((other) => other.position > position);
  const upcoming = following ? (following.isTwin ? "twin" : "question") : null;
  const isSecond =
    round.phase === "REVOTE" || (round.phase === "REVEAL" && votesIn(results, 2) > 0);
  return {
    ...{ code, results, suggestion, upcoming, showsVotes, openToAll, hasClass: classId !== null },
    room: await roomOf(round, now),
    joined: await db().liveParticipant.count({ where: { roundId: round.id } }),
    answered: votesIn(results, isSecond ? 2 : 1),
    answer: question && pythonsAnswer(await renderQuestionOf(question)),
    steps: stepsFrom({ phase: phaseOf(round), suggestion, upcoming, hasMore: Boolean(further) }),
  };
}

/** It has no name, and no result or key that the teacher has not shown. */
export async function projectorView(round: Round, now: Date): Promise<ProjectorView> {
  const { room, code, joined, answered, results } = await controlsView(round, now);
  const isRevealed = room.phase === "reveal";
  const isShown = isRevealed || round.showsVotes;
  return { room, code, joined, answered, results: isShown ? projected(results, isRevealed) : null };
}

export async function picturesOf(round: Round): Promise<Pictures> {
  const question = currentQuestion(round);
  if (!question || round.phase !== "REVEAL") throw notAllowed("The answer is not revealed yet.");
  const { variant, script, prepared } = await renderQuestionOf(question);
  const { commonest } = await tallyOf(question);
  const divergence = commonest && (await divergenceFor(variant, commonest, { owner: round.id }));
  return { script, trace: prepared.trace, divergence };
}
