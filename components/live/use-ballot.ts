import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { Answer, Question } from "@/exercises/question";
import type { OwnVote, Stage } from "@/server/live/types";
import type { Receipt } from "@/server/live/votes";
import { deliver } from "../exercise/deliver";
import { dropDraft, loadDraft, saveDraft } from "../exercise/draft";
import { emptyAnswer, restoreAnswer } from "../exercise/kinds/answers";
import { RequestError } from "../ui/request";

export interface BallotPlace {
  roundId: string;
  participantId: string;
  questionId: string;
  stage: Stage;
}

export interface Ballot {
  answer: Answer;
  /** The answer that the server has acknowledged. */
  counted: Answer | null;
  sending: "no" | "yes" | "delayed";
  /** Why the last one sent was not counted. */
  problem: string | null;
  change: (answer: Answer) => void;
  send: (answer: Answer) => void;
}

/** From the clock, so that a vote after a reload is later than one that is still on its way. */
function sequenceAfter(last: number): number {
  return Math.max(last + 1, Math.floor(Date.now() / 1000) - 1_700_000_000);
}

/** One vote, from the first keystroke until it is counted. A reload sends an uncounted one again. */
export function useBallot(
  { roundId, ...place }: BallotPlace,
  question: Question,
  stored: OwnVote | undefined,
): Ballot {
  const [answer, setAnswer] = useState(stored?.answer ?? emptyAnswer(question));
  const [counted, setCounted] = useState(stored?.answer ?? null);
  const [sending, setSending] = useState<Ballot["sending"]>("no");
  const [problem, setProblem] = useState<string | null>(null);
  const latest = useRef(stored?.sequence ?? 0);
  const draft = { accountId: null, question: `live.${Object.values(place).join(".")}` };

  function keep(kept: Answer, isSent: boolean): void {
    setAnswer(kept);
    saveDraft(draft, {
      answer: kept,
      confidence: null,
      hintsUsed: 0,
      sentAs: isSent ? "vote" : null,
    });
  }

  async function send(sent: Answer): Promise<void> {
    const sequence = (latest.current = sequenceAfter(latest.current));
    const isLatest = () => latest.current === sequence;
    keep(sent, true);
    setSending("yes");
    setProblem(null);
    const body = { ...place, sequence, answer: sent };
    const reply = await deliver<Receipt>(`/api/live/${roundId}/votes`, body, {
      wanted: isLatest,
      onDelay: () => isLatest() && setSending("delayed"),
    }).catch((error: RequestError) => error);
    if (reply && !(reply instanceof RequestError) && reply.sequence === sequence) setCounted(sent);
    if (!reply || !isLatest()) return;
    dropDraft(draft);
    setSending("no");
    if (reply instanceof RequestError) setProblem(reply.message);
    else if (reply.advice) setProblem(reply.advice);
    else if (reply.sequence !== sequence) {
      latest.current = reply.sequence ?? sequence;
      setProblem("Your vote from another device stands. Send this one again to replace it.");
    }
  }

  const resume = useEffectEvent(() => {
    const left = loadDraft(draft);
    const restored = left && restoreAnswer(question, left.answer);
    if (restored && left.sentAs) void send(restored);
    else if (restored) setAnswer(restored);
  });
  useEffect(() => queueMicrotask(() => resume()), []);

  return {
    answer,
    counted,
    sending,
    problem,
    change: (changed) => keep(changed, false),
    send: (sent) => void send(sent),
  };
}
