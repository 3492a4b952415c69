import { z } from "zod";
import { divergenceFor } from "../bank/prepared";
import { pythonsAnswer } from "../bank/rendered-variant";
import { queryRow } from "../database/rows";
import { notAllowed } from "../http/errors";
import { stepsFrom, suggestionFor, takesCountdown } from "./phases";
import { projected, rightIn, tallyOf, votesIn } from "./results";
import { currentQuestion, phaseOf, renderQuestionOf, roomOf, type Round } from "./round";
import type { ControlsView, Pictures, ProjectorView } from "./types";

const TURNOUT = {
  name: "live-turnout",
  text: `
    SELECT (SELECT count(*)::int FROM "LiveParticipant" WHERE "roundId" = $1) AS joined,
      count(*) FILTER (WHERE stage = 1)::int AS first, count(*) FILTER (WHERE stage = 2)::int AS second
    FROM "LiveVote" WHERE "questionId" = $2`,
};
const turnoutRow = z.object({ joined: z.number(), first: z.number(), second: z.number() });

/** What both of the teacher's screens show. */
async function commonView(round: Round, now: Date): Promise<Omit<ProjectorView, "results">> {
  const values = [round.id, currentQuestion(round)?.id ?? null];
  const { joined, first, second } = await queryRow(turnoutRow, TURNOUT, values);
  const answered = round.phase === "REVOTE" || second > 0 ? second : first;
  return { room: await roomOf(round, now), code: round.code, joined, answered };
}

/** The private results and the steps. It holds the key, so it must stay off the projector. */
export async function controlsView(round: Round, now: Date): Promise<ControlsView> {
  const { showsVotes, openToAll, classId, questions, position } = round;
  const question = currentQuestion(round);
  const { groups, moves } = question ? await tallyOf(question) : { groups: [], moves: [] };
  const results = { groups, moves };
  const suggestion = suggestionFor(rightIn(results, 1), votesIn(results, 1));
  const [following, further] = questions.filter((other) => other.position > position);
  const upcoming = following ? (following.isTwin ? "twin" : "question") : null;
  return {
    ...(await commonView(round, now)),
    results,
    suggestion,
    upcoming,
    showsVotes,
    openToAll,
    hasClass: classId !== null,
    answer: question && pythonsAnswer(await renderQuestionOf(question)),
    takesCountdown: takesCountdown(phaseOf(round)),
    steps: stepsFrom({ phase: phaseOf(round), suggestion, upcoming, hasMore: Boolean(further) }),
  };
}

/** It has no name, and no result or key that the teacher has not shown. */
export async function projectorView(round: Round, now: Date): Promise<ProjectorView> {
  const question = currentQuestion(round);
  const isRevealed = round.phase === "REVEAL";
  const isShown = question && (isRevealed || round.showsVotes);
  const results = isShown ? projected(await tallyOf(question), isRevealed) : null;
  return { ...(await commonView(round, now)), results };
}

export async function picturesOf(round: Round): Promise<Pictures> {
  const question = currentQuestion(round);
  if (!question || round.phase !== "REVEAL") throw notAllowed("The answer is not revealed yet.");
  const { variant, script, prepared } = await renderQuestionOf(question);
  const { commonest } = await tallyOf(question);
  const divergence = commonest && (await divergenceFor(variant, commonest, { owner: round.id }));
  return { script, trace: prepared.trace, divergence };
}
