import type { z } from "zod";
import { judgeSent } from "../attempts/judge";
import { judgedColumns } from "../attempts/row";
import { execute } from "../database/rows";
import { storable, storableJson } from "../http/body";
import { conflict, missing } from "../http/errors";
import { groupOf } from "./grouping";
import type { newVote } from "./inputs";
import { ownVotes, type Participant } from "./participants";
import { renderQuestionOf } from "./round";

// The lock makes the closing wait for votes in flight, and refuses those that come after it.
const CAST = {
  name: "live-vote",
  text: `
    INSERT INTO "LiveVote" AS v ("questionId", stage, "participantId", sequence, "group", text, judged, "castAt")
    SELECT q.id, $2::int, $3::text, $4::int, $5::text, $6::text, $7::jsonb, $8::timestamptz
    FROM "LiveQuestion" q JOIN "LiveRound" r ON r.id = q."roundId" AND r.position = q.position
    WHERE q.id = $1 AND r.phase = (CASE $2::int WHEN 1 THEN 'VOTE' ELSE 'REVOTE' END)::"LivePhase"
      AND (r."closesAt" IS NULL OR r."closesAt" > $8::timestamptz)
    FOR SHARE OF r
    ON CONFLICT ("questionId", stage, "participantId") DO UPDATE
    SET sequence = excluded.sequence, "group" = excluded."group", text = excluded.text,
      judged = excluded.judged, "castAt" = excluded."castAt"
    WHERE v.sequence < excluded.sequence`,
};

export interface Receipt {
  /** What to mend, if the answer cannot be read. It is then not counted. */
  advice: string | null;
  /** Of the vote that stands. It is a later one if that came first. */
  sequence: number | null;
}

/** Counts a vote in place of the participant's earlier one. The reply says nothing of the key. */
export async function castVote(
  who: Participant,
  { questionId, stage, sequence, answer: sent }: Omit<z.infer<typeof newVote>, "participantId">,
  now: Date,
): Promise<Receipt> {
  const question = who.round.questions.find(({ id }) => id === questionId);
  if (!question || question.position > who.round.position) throw missing("question");
  const rendered = await renderQuestionOf(question);
  const { answer, judgement } = await judgeSent(rendered, sent, { withheld: true });
  if (judgement.verdict === "slip") return { advice: judgement.advice, sequence: null };
  const judged = judgedColumns(rendered, answer, judgement);
  const { group, text } = groupOf(rendered, judged);
  const json = storableJson(judged);
  const values = [questionId, stage, who.id, sequence, group, storable(text), json, now];
  if ((await execute(CAST, values)) === 1) return { advice: null, sequence };

  // A vote that was counted in time is acknowledged after the close too.
  const stored = (await ownVotes(who, questionId)).find((vote) => vote.stage === stage);
  if (stored && stored.sequence >= sequence) return { advice: null, sequence: stored.sequence };
  throw conflict(
    `Voting had closed, so this was not counted.${stored ? " Your earlier vote stands." : ""}`,
  );
}
