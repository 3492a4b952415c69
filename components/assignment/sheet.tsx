import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Sheet, SheetItem } from "@/server/attempts/assignment-sheet";
import { NextTime, PhaseBadge } from "../teaching/assignments/phase";
import { counted } from "../teaching/counted";
import { ButtonLink } from "../ui/button";
import { CardList, EmptyState } from "../ui/card";
import { Link } from "../ui/link";
import { Notice } from "../ui/notice";
import { Page, PageHeader, Section } from "../ui/page";
import { Sentence } from "../ui/prose";
import { STATE_LABELS, StateIcon } from "./item-state";
import { PreviewNotice } from "./preview-notice";
import { isScaled } from "./scaled";

function rulesOf({ window, scoring, latePenalty, withheld, items, total }: Sheet): string {
  const unscaled = items.reduce((sum, { score }) => sum + score.possible, 0);
  const { maxAttempts, dueAt } = window;
  return [
    maxAttempts === null
      ? "Try each exercise as often as you like."
      : `${counted(maxAttempts, "attempt")} at each exercise.`,
    maxAttempts !== 1 && `Your ${scoring === "FIRST" ? "first" : "best"} one counts.`,
    dueAt && latePenalty > 0 && `A late answer loses ${latePenalty}%.`,
    isScaled(total.possible, unscaled) &&
      `Your total is scaled to ${counted(total.possible, "point")}.`,
    withheld && "You see how you did once it closes.",
  ]
    .filter(Boolean)
    .join(" ");
}

function ItemRow({ sheet, item }: { sheet: Sheet; item: SheetItem }): ReactNode {
  const { id, title, state, score, maxAttempts, attemptsLeft, overrideReason } = item;
  const canRetry =
    state !== "right" &&
    state !== "unanswered" &&
    sheet.phase !== "closed" &&
    attemptsLeft !== null;
  // A vote in a live round earns points without an attempt.
  const isCredited = state === "unanswered" && score.overridden && (score.points ?? 0) > 0;
  const notes = [
    !isCredited && STATE_LABELS[state],
    score.late && "late",
    canRetry && `${counted(attemptsLeft, "attempt")} left`,
    state === "unanswered" &&
      maxAttempts !== null &&
      maxAttempts !== sheet.window.maxAttempts &&
      `only ${counted(maxAttempts, "attempt")}`,
  ];
  return (
    <li className="flex items-center gap-3">
      <StateIcon state={isCredited ? "handed-in" : state} />
      <div className="min-w-0 flex-1">
        <Link href={`/assignments/${sheet.id}/${id}`} className="font-medium hover:underline">
          <Sentence text={title} />
        </Link>
        <p className="text-sm text-muted">{notes.filter(Boolean).join(", ")}</p>
        {overrideReason && (
          <p className="text-sm text-muted">Score set by your teacher: {overrideReason}</p>
        )}
      </div>
      <p className="text-sm whitespace-nowrap text-muted tabular-nums">
        {score.points === null
          ? counted(score.possible, "point")
          : `${score.points} / ${score.possible}`}
      </p>
    </li>
  );
}

export function AssignmentSheet({ sheet }: { sheet: Sheet }): ReactNode {
  const { id, title, className, window, phase, items, total, preview } = sheet;
  const first =
    phase === "closed" && !preview ? undefined : items.find(({ state }) => state === "unanswered");
  const begun = items.some(({ state }) => state !== "unanswered");
  return (
    <Page>
      {preview && <PreviewNotice {...sheet} />}
      <PageHeader
        back={preview ? undefined : { href: "/classes", label: className }}
        title={title}
        lead={
          <>
            <p className="flex flex-wrap items-center gap-x-2">
              <PhaseBadge phase={phase} />
              <span>
                <NextTime window={window} phase={phase} />
              </span>
            </p>
            <p className="pt-1 text-sm">{rulesOf(sheet)}</p>
          </>
        }
        actions={
          first && (
            <ButtonLink href={`/assignments/${id}/${first.id}`} tone="primary">
              {begun ? "Continue" : "Start"}
              <ArrowRight aria-hidden />
            </ButtonLink>
          )
        }
      />
      {total.excused && (
        <Notice>
          Your teacher has excused you from this assignment. It does not count in your grade, even
          if you answer it.
        </Notice>
      )}
      {items.length === 0 ? (
        <EmptyState title="Nothing to answer yet">
          The exercises appear here when the assignment opens.
        </EmptyState>
      ) : (
        <Section
          title="Exercises"
          actions={
            total.points !== null && (
              <p className="font-medium tabular-nums">
                {total.points} of {counted(total.possible, "point")}
              </p>
            )
          }
        >
          <CardList>
            {items.map((item) => (
              <ItemRow key={item.id} sheet={sheet} item={item} />
            ))}
          </CardList>
        </Section>
      )}
    </Page>
  );
}
