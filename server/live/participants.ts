import { randomUUID } from "node:crypto";
import { z } from "zod";
import { claimSentence } from "@/engine/diagnosis/claims";
import { answerInWords } from "@/exercises/judge";
import { KINDS } from "@/exercises/kinds/registry";
import { RATES } from "@/server/limits";
import { throttle, throttleGuess } from "../accounts/throttle";
import type { Viewer } from "../accounts/viewer";
import type { JudgedColumns } from "../attempts/row";
import { normaliseJoinCode } from "../classes/join-code";
import { queryRow, queryRows } from "../database/rows";
import { HttpError, missing, notAllowed } from "../http/errors";
import { accountOf, type Client } from "../playground/access";
import type { joining } from "./inputs";
import { currentQuestion, renderQuestionOf, roomOf, type Round } from "./round";
import type { OwnVote, ParticipantView } from "./types";
import { roundAt } from "./watch";

// Prepared statements throughout: a whole hall asks at one moment.
const BY_CODE = {
  name: "live-by-code",
  text: `
    SELECT id, revision, "openToAll",
      EXISTS (SELECT FROM "Enrollment" e
        WHERE e."classId" = r."classId" AND e."userId" = $2 AND e.status = 'ACTIVE') AS "isMember",
      EXISTS (SELECT FROM "LiveParticipant" p
        WHERE p.id = $3 AND p."roundId" = r.id AND p."userId" IS NULL) AS "isBack"
    FROM "LiveRound" r WHERE code = $1`,
};
const entrance = z.object({
  id: z.string(),
  revision: z.number(),
  openToAll: z.boolean(),
  isMember: z.boolean(),
  isBack: z.boolean(),
});

const JOIN = {
  name: "live-join",
  text: `
    INSERT INTO "LiveParticipant" (id, "roundId", "userId") VALUES ($1, $2, $3)
    ON CONFLICT ("roundId", "userId") DO UPDATE SET "userId" = excluded."userId" RETURNING id`,
};

const PARTICIPANT = {
  name: "live-participant",
  text: `
    SELECT r.revision, p."userId" FROM "LiveParticipant" p JOIN "LiveRound" r ON r.id = p."roundId"
    WHERE p.id = $1 AND r.id = $2`,
};

const OWN_VOTES = {
  name: "live-own-votes",
  text: `
    SELECT stage, sequence, judged FROM "LiveVote"
    WHERE "questionId" = $1 AND "participantId" = $2 ORDER BY stage`,
};
const voteRow = z.object({
  stage: z.literal([1, 2]),
  sequence: z.number(),
  judged: z.custom<JudgedColumns>((value) => typeof value === "object" && value !== null),
});

export interface Participant {
  id: string;
  /** Null for someone who is no member of the class. */
  member: Viewer | null;
  round: Round;
}

export async function requireParticipant(
  viewer: Viewer | null,
  roundId: string,
  id: string,
): Promise<Participant> {
  const row = z.object({ revision: z.number(), userId: z.string().nullable() });
  const [found] = await queryRows(row, PARTICIPANT, [id, roundId]);
  if (!found) throw missing("live round");
  if (found.userId !== null && found.userId !== viewer?.id)
    throw new HttpError(401, "Your sign-in has ended. Sign in again to go on.");
  return {
    id,
    member: found.userId ? viewer : null,
    round: await roundAt(roundId, found.revision),
  };
}

export async function ownVotes(
  { id, round }: Participant,
  questionId?: string,
): Promise<OwnVote[]> {
  const current = currentQuestion(round);
  const question = questionId ? round.questions.find((it) => it.id === questionId) : current;
  if (!question) return [];
  const { variant, prepared } = await renderQuestionOf(question);
  const isRevealed = round.phase === "REVEAL" && question === current;
  const rows = await queryRows(voteRow, OWN_VOTES, [question.id, id]);
  return rows.map(({ stage, sequence, judged: { answer, verdict, diagnosis } }) => {
    const sentence = diagnosis[0] ? claimSentence(diagnosis[0], KINDS[variant.kind].asks) : null;
    return {
      questionId: question.id,
      stage,
      sequence,
      answer,
      text: answerInWords(variant, prepared, answer),
      result: isRevealed ? { right: verdict === "CORRECT", sentence } : null,
    };
  });
}

export async function participantView(who: Participant, now: Date): Promise<ParticipantView> {
  return {
    participantId: who.id,
    name: who.member?.name ?? null,
    room: await roomOf(who.round, now),
    votes: await ownVotes(who),
  };
}

/** Joining again gives the same participant, so a reload changes nothing. */
export async function joinRound(
  client: Client,
  { code, participantId }: z.infer<typeof joining>,
  now: Date,
): Promise<ParticipantView> {
  const { viewer, address } = client;
  const values = [normaliseJoinCode(code), viewer?.id ?? null, participantId ?? null];
  const found = await throttleGuess(
    [{ key: `live code:${address}`, ...RATES.wrongLiveCode.address }],
    async () => (await queryRows(entrance, BY_CODE, values))[0] ?? null,
  );
  if (!found) throw new HttpError(404, "No live round has this code. It may have ended.");
  const { isMember, isBack, openToAll } = found;
  const round = await roundAt(found.id, found.revision);
  if (!isMember && isBack && participantId)
    return participantView({ id: participantId, member: null, round }, now);
  if (!isMember && !openToAll) {
    throw accountOf(client)
      ? notAllowed("This round is for the members of a class, and you are not in it.")
      : new HttpError(401, "This round is for the members of a class. Sign in to join.");
  }
  if (!isMember) await throttle({ key: `live join:${address}`, ...RATES.liveJoin.address });
  const member = isMember ? viewer : null;
  const joined = [randomUUID(), round.id, member?.id ?? null];
  const { id } = await queryRow(z.object({ id: z.string() }), JOIN, joined);
  return participantView({ id, member, round }, now);
}
