import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Outcome } from "@/server/attempts/types";
import { ButtonLink } from "../ui/button";

interface Way {
  href: string;
  label: string;
}

/** Where a learner can go from an answer. */
export interface Ways {
  next: Way;
  /** Takes the place of `next` after a wrong answer. */
  nextIfWrong?: Way;
  /** This exercise again, in its next variant. */
  again: string;
  /** Where its near twin is shown, if it has one that the learner has not answered. */
  twin?: string;
  /** After a diagnosis, the way on that passes the twin by. */
  pastTwin?: string;
  /** Without a twin, offer no other exercise on the belief: the round has its own plan. */
  planned?: boolean;
  /** In an assignment, a wrong answer leads back to the item and not on to practice. */
  assigned?: boolean;
}

function waysFrom({ verdict, attemptId, attemptsLeft, feedback }: Outcome, ways: Ways): Way[] {
  if (verdict !== "wrong" || !attemptId) return [ways.next];
  const { nextIfWrong: next = ways.next, again, twin, pastTwin, planned, assigned } = ways;
  const retry = attemptsLeft === 0 ? [] : [{ href: again, label: "Try again" }];
  if (!feedback?.explanations.length) return [...retry, next];
  const label = "Try another on this idea";
  const followUp = { href: twin ?? `/practice?after=${attemptId}`, label };
  if (assigned) return [...retry, next, followUp];
  if (twin) return [followUp, { ...next, href: pastTwin ?? next.href }];
  return planned ? [next] : [followUp, next];
}

/** Stays at the foot of the screen, however long the feedback above it is. */
export function ActionBar({ children }: { children: ReactNode }): ReactNode {
  return (
    <div
      data-action-bar
      className="sticky bottom-0 z-30 -mx-4 flex flex-wrap gap-2 border-t bg-page px-4 py-2.5 max-sm:*:grow max-sm:*:px-2.5 max-sm:*:text-sm sm:mx-0 sm:px-0 print:hidden [@media(max-height:26rem)]:static"
    >
      {children}
    </div>
  );
}

export function Onward({ outcome, ways }: { outcome: Outcome; ways: Ways }): ReactNode {
  return waysFrom(outcome, ways).map(({ href, label }, index) => (
    <ButtonLink key={label} href={href} tone={index === 0 ? "primary" : "plain"}>
      {label}
      {index === 0 && <ArrowRight aria-hidden className="max-sm:hidden" />}
    </ButtonLink>
  ));
}
