"use client";

import dynamic from "next/dynamic";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Feedback } from "@/server/attempts/types";
import type { WalkEnd, WalkFinding } from "@/server/walks/types";
import { Sentence } from "../ui/prose";
import { Waiting } from "../ui/waiting";
import { TwoPictures } from "./pictures";

const Walk = dynamic(async () => (await import("../walk/walk")).Walk, {
  loading: () => <Waiting>Choosing a question…</Waiting>,
});
const FoundStep = dynamic(async () => (await import("../walk/finding")).FoundStep, {
  loading: () => <Waiting>Drawing…</Waiting>,
});
const Exchanges = dynamic(async () => (await import("../walk/finding")).Exchanges);

type Diagnosed = Pick<Feedback, "explanations" | "divergence" | "walk">;

/** Feedback that follows a walk: when one ends, its diagnosis takes the place of the first. */
export function useWalkedFeedback<T extends Diagnosed | null>(
  feedback: T,
): [T, (end: WalkEnd) => void] {
  const [ended, setEnded] = useState<{ of: T; end: WalkEnd }>();
  const settle = (end: WalkEnd) => setEnded({ of: feedback, end });
  if (!feedback?.walk || ended?.of !== feedback) return [feedback, settle];
  const { finding, explanations, divergence } = ended.end;
  return [{ ...feedback, explanations, divergence, walk: { ...feedback.walk, finding } }, settle];
}

function headline({ line, statement, sure, witness }: WalkFinding): string {
  const where = `line ${line}: \`${statement.replaceAll("`", "ˋ")}\``;
  if (sure) return `You and Python part ways at ${where}`;
  if (witness) return `You and Python most likely part ways at ${where}`;
  return `None of your answers differs from Python's. So the cause is most likely at ${where}`;
}

function noteOn({ confirmed }: WalkFinding, beliefs: number): string {
  if (confirmed) return "Your answers to the questions confirm this.";
  return beliefs > 1
    ? "Your answers to the questions leave more than one belief open."
    : "Your answers to the questions neither confirm this nor rule it out.";
}

interface DiagnosisProps extends Diagnosed, Pick<Feedback, "script" | "trace"> {
  /** From `useWalkedFeedback`. */
  onWalked: (end: WalkEnd) => void;
  /** The exercise's own explanation. */
  children?: ReactNode;
}

/** The belief behind a wrong prediction with its pictures, or a walk to where it went wrong. */
export function DiagnosisView(props: DiagnosisProps): ReactNode {
  const { explanations, divergence, walk, script, trace, onWalked, children } = props;
  const [isAsked, setAsked] = useState(false);
  const [moves, setMoves] = useState(0);
  const sentence = useRef<HTMLParagraphElement>(null);
  // The button that had the focus goes with the questions.
  useEffect(() => {
    if (moves > 0) sentence.current?.focus();
  }, [moves]);
  const leave = () => {
    setAsked(false);
    setMoves(moves + 1);
  };

  const [best] = explanations;
  const finding = walk?.finding;
  const address = finding ? null : walk?.address;
  const lead = best?.sentence ?? (finding && headline(finding));
  if (address && (isAsked || !best)) {
    return (
      <div className="space-y-4">
        {!best && (
          <p className="text-muted">
            Namesake cannot tell yet what led to your answer. A few questions can find the line.
          </p>
        )}
        <Walk
          address={address}
          body={walk?.body}
          code={script}
          onLeave={best && leave}
          onEnd={(end) => {
            leave();
            onWalked(end);
          }}
        />
        {children}
      </div>
    );
  }
  if (!lead) {
    return (
      <div className="space-y-3">
        <p className="text-muted">No belief that Namesake knows gives this answer.</p>
        {children}
      </div>
    );
  }
  const isTie = explanations.length > 1;
  const offerWalk = (why: string, label: string) => (
    <p className="text-sm text-muted">
      {why}{" "}
      <button type="button" className="link min-h-6" onClick={() => setAsked(true)}>
        {label}
      </button>
    </p>
  );
  return (
    <section aria-label="Where you and Python part" className="flex flex-col gap-3">
      <p ref={sentence} tabIndex={-1} className="outline-none sm:text-lg sm:leading-relaxed">
        <Sentence text={lead} />
      </p>
      {best && finding && (
        <p className="text-sm text-muted">{noteOn(finding, explanations.length)}</p>
      )}
      {address &&
        isTie &&
        offerWalk(
          `${explanations.length > 2 ? "Other beliefs give" : "Another belief gives"} this answer too.`,
          "Find out which is yours",
        )}
      {/* On a phone the pictures fill a screen, and the false one is first. So the reason leads. */}
      <div className="space-y-2 empty:hidden max-sm:order-last sm:mb-2">
        {divergence && <TwoPictures code={script} divergence={divergence} />}
        {!best && finding && <FoundStep finding={finding} trace={trace} />}
        {address && !isTie && offerWalk("Not what you thought?", "Answer a few questions")}
        {finding && <Exchanges exchanges={finding.exchanges} />}
      </div>
      {children}
    </section>
  );
}
