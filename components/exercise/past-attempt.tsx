"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import type { Review } from "@/server/attempts/review";
import { Badge } from "../ui/badge";
import { LocalTime } from "../ui/local-time";
import { AnswerArea } from "./answer-area";
import { ActionBar } from "./onward";
import { Result } from "./result";
import { Statement } from "./statement";
import { useWalkedOutcome } from "./use-walked-outcome";

const RepairResult = dynamic(async () => (await import("./repair/repair-result")).RepairResult);

interface PastAttemptProps {
  review: Review;
  context: ReactNode;
  children?: ReactNode;
}

export function PastAttempt({ review, context, children }: PastAttemptProps): ReactNode {
  const { posed, answer, learnerName, createdAt, confidence, hintsUsed } = review;
  const [outcome, onWalked] = useWalkedOutcome(review.outcome);
  return (
    <div className="space-y-4 sm:space-y-6">
      <Statement posed={posed} context={context} />
      <p className="flex flex-wrap items-center gap-2 text-sm text-muted">
        <span>
          {learnerName ? <strong className="text-ink">{learnerName}</strong> : "You"} answered on{" "}
          <LocalTime at={createdAt} />
        </span>
        {confidence && <Badge>{confidence === "SURE" ? "Sure" : "Guessing"}</Badge>}
        {hintsUsed > 0 && <Badge>{hintsUsed === 1 ? "1 hint" : `${hintsUsed} hints`}</Badge>}
      </p>
      <AnswerArea posed={posed} value={answer} onChange={() => {}} outcome={outcome} />
      {"code" in answer ? (
        <RepairResult outcome={outcome} code={answer.code} />
      ) : (
        <Result outcome={outcome} onWalked={onWalked} question={posed.question} />
      )}
      {children && <ActionBar>{children}</ActionBar>}
    </div>
  );
}
