import type { ReactNode } from "react";
import type { Outcome } from "@/server/attempts/types";
import { VerdictCard } from "./verdict";

interface OutcomeCardProps {
  outcome: Outcome;
  /** For a verdict that is told, and was not regraded. */
  title?: string;
  announce?: boolean;
  children: ReactNode;
}

function titleOf({ verdict, score, regraded }: Outcome, title?: string): string | undefined {
  if (verdict === null) return undefined;
  if (!regraded) return title;
  if (verdict === "correct") return "Regraded: it counts as right";
  return score ? `Regraded: ${Math.round(score * 100)}%` : "Regraded: not right";
}

/** The verdict, with what the assignment's terms mean for the learner now. */
export function OutcomeCard({ outcome, title, announce, children }: OutcomeCardProps): ReactNode {
  const { verdict, feedback, attemptsLeft, regraded, inQuiz } = outcome;
  const look = verdict === null ? "withheld" : verdict === "correct" ? "correct" : "wrong";
  return (
    <VerdictCard look={look} title={titleOf(outcome, title)} announce={announce}>
      {look === "withheld" && (
        <p>Your answer is stored. You will see how it went once the assignment closes.</p>
      )}
      {regraded && (
        <p>
          Your teacher had this answer judged again. The program and the marks on this page are from
          the first time.
        </p>
      )}
      {children}
      {inQuiz && <p>This exercise is in a class’s quiz. The explanation shows when that closes.</p>}
      {look === "wrong" && !feedback && !inQuiz && (
        <p>The explanation shows once you get it right or have no attempt left.</p>
      )}
      {look !== "correct" && attemptsLeft !== null && (
        <p className="text-sm">
          {attemptsLeft || "No"} {attemptsLeft === 1 ? "attempt" : "attempts"} left.
        </p>
      )}
    </VerdictCard>
  );
}
