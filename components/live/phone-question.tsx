import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import type { Answer } from "@/exercises/question";
import type { OwnVote, Room } from "@/server/live/types";
import { AnswerForm } from "../exercise/answer-form";
import { AnswerField } from "../exercise/kinds/answer-field";
import { isAnswered } from "../exercise/kinds/answers";
import { ActionBar } from "../exercise/onward";
import { VerdictCard } from "../exercise/verdict";
import { Why } from "../exercise/why";
import { RunOutput } from "../lesson/run-output";
import { Button } from "../ui/button";
import { Code } from "../ui/code";
import { Notice } from "../ui/notice";
import { Prose, Sentence } from "../ui/prose";
import { Explained } from "../words/explained";
import { useBallot, type Ballot } from "./use-ballot";

interface PhoneQuestionProps {
  room: Room;
  asked: NonNullable<Room["question"]>;
  participantId: string;
  votes: OwnVote[];
  secondsLeft: number | null;
}

const isSame = (one: Answer | null, other: Answer): boolean =>
  JSON.stringify(one, sortedKeys) === JSON.stringify(other, sortedKeys);

/** The database gives an answer's fields back in another order. */
function sortedKeys(_: string, value: unknown): unknown {
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  return isRecord ? Object.fromEntries(Object.entries(value).sort()) : value;
}

function statusOf({ answer, counted, sending }: Ballot, isOpen: boolean): string {
  if (sending !== "no") return sending === "yes" ? "Sending…" : "No reply yet. Sending it again…";
  if (counted && isSame(counted, answer)) return "Your vote is counted.";
  if (!isOpen) return counted ? "Your vote is counted." : "You sent no vote.";
  return counted ? "This change is not sent yet." : "Not sent yet.";
}

function Result({
  text,
  vote,
  hasVoted,
}: {
  text: string;
  vote?: OwnVote;
  hasVoted: boolean;
}): ReactNode {
  const output = <RunOutput label="Python's answer" run={{ stdout: text, error: null }} />;
  if (!vote?.result)
    return (
      <>
        {output}
        {!hasVoted && <p className="text-muted">You sent no vote.</p>}
      </>
    );
  const { right, sentence } = vote.result;
  return (
    <VerdictCard look={right ? "correct" : "wrong"}>
      {output}
      {!right && <RunOutput label="Your vote" run={{ stdout: vote.text, error: null }} />}
      {sentence && (
        <p>
          <Sentence text={sentence} />
        </p>
      )}
    </VerdictCard>
  );
}

/** One question on a phone, through all its phases. Give it a new `key` for the next. */
export function PhoneQuestion({
  room,
  asked,
  participantId,
  votes,
  secondsLeft,
}: PhoneQuestionProps): ReactNode {
  const { question, code, promptHtml, id: questionId } = asked;
  const own = votes.filter((vote) => vote.questionId === questionId);
  const place = { roundId: room.id, participantId, questionId };
  const stored = (stage: number) => own.find((vote) => vote.stage === stage);
  const first = useBallot({ ...place, stage: 1 }, question, stored(1));
  const second = useBallot({ ...place, stage: 2 }, question, stored(2));
  const [hasEdited, setEdited] = useState(false);
  const { stage } = room;
  const isOpen = stage !== null && secondsLeft !== 0;
  const isSecond = stage === 2 || (room.phase === "reveal" && second.counted !== null);
  // The second vote starts from the first, and counts only once it is sent.
  const isUntouched = !hasEdited && !second.counted && !isAnswered(question, second.answer);
  const ballot = !isSecond
    ? first
    : { ...second, answer: isUntouched ? (first.counted ?? second.answer) : second.answer };
  const canSend = isOpen && isAnswered(question, ballot.answer);
  const isUnsent = canSend && ballot.sending === "no" && !isSame(ballot.counted, ballot.answer);

  // After the reveal the vote stands in the result, and its field would say it a second time.
  const isRepeated = room.key && (question.kind === "output" || question.kind === "choice");

  // An answer that is filled in must not be lost to the countdown.
  const sendInTime = useEffectEvent(
    () => isUnsent && !(isSecond && isUntouched) && ballot.send(ballot.answer),
  );
  const isLastMoment = secondsLeft !== null && secondsLeft > 0 && secondsLeft <= 2;
  useEffect(() => void (isLastMoment && sendInTime()), [isLastMoment]);

  function change(answer: Answer): void {
    if (isSecond) setEdited(true);
    if (question.kind === "choice") ballot.send(answer);
    else ballot.change(answer);
  }

  return (
    <>
      {room.key && (
        <Result
          text={room.key.text}
          vote={own.at(-1)}
          hasVoted={Boolean(first.counted ?? second.counted)}
        />
      )}
      <Prose html={promptHtml} />
      <AnswerForm onSubmit={() => canSend && ballot.send(ballot.answer)}>
        {isRepeated ? (
          <Code code={code} />
        ) : (
          <AnswerField
            question={question}
            code={code}
            value={isOpen ? ballot.answer : (ballot.counted ?? ballot.answer)}
            onChange={change}
            disabled={!isOpen}
          />
        )}
        {ballot.problem && (
          <Notice tone="caution">
            <p>
              <Sentence text={ballot.problem} />
            </p>
          </Notice>
        )}
        {!room.key && (
          <ActionBar>
            <p role="status" className="self-center font-medium">
              {statusOf(ballot, isOpen)}
            </p>
            {isOpen && (question.kind !== "choice" || isUnsent) && (
              <Button
                type="submit"
                tone={isUnsent ? "primary" : "plain"}
                disabled={!canSend}
                className="ml-auto"
              >
                Send
              </Button>
            )}
          </ActionBar>
        )}
      </AnswerForm>
      {room.key && (
        <Explained>
          <Why html={room.key.explanationHtml} />
        </Explained>
      )}
    </>
  );
}
