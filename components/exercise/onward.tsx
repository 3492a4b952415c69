import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Outcome } from "@/server/attempts/types";
import { ButtonLink } from "../ui/button";
import { Link } from "../ui/link";

interface Way {
  href: string;
  label: string;
}

/** Where a learner can go from an answer. */
export interface Ways {
  next: Way;
  /** This exercise again, in its next variant. */
  again: string;
  /** In an assignment, a wrong answer leads back to the item and not on to practice. */
  assigned?: boolean;
}

function waysFrom(
  { verdict, attemptId, attemptsLeft, feedback }: Outcome,
  { next, again, assigned }: Ways,
): Way[] {
  if (verdict === "correct" || !attemptId) return [next];
  const retry = attemptsLeft === 0 ? [] : [{ href: again, label: "Try again" }];
  if (verdict === null) return [next];
  const beliefs = feedback?.explanations.length ?? 0;
  const label = beliefs > 1 ? "Find out which it is" : "Try another on this idea";
  const followUp = beliefs === 0 ? [] : [{ href: `/practice?after=${attemptId}`, label }];
  if (assigned) return [...retry, next, ...followUp];
  return beliefs === 0 ? [...retry, next] : [...followUp, next];
}

export function Onward({
  outcome,
  ways,
  guest,
}: {
  outcome: Outcome;
  ways: Ways;
  guest: boolean;
}): ReactNode {
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap gap-2 max-sm:*:grow">
        {waysFrom(outcome, ways).map(({ href, label }, index) => (
          <ButtonLink key={label} href={href} tone={index === 0 ? "primary" : "plain"}>
            {label}
            {index === 0 && <ArrowRight aria-hidden />}
          </ButtonLink>
        ))}
      </div>
      {guest && (
        <p className="text-sm text-muted">
          This browser remembers your progress. <Link href="/sign-up">Make an account</Link> to keep
          it anywhere.
        </p>
      )}
    </div>
  );
}
