import type { ReactNode } from "react";
import { isScored } from "@/exercises/kinds/scored";
import type { Question } from "@/exercises/question";
import type { JudgedPart } from "@/exercises/types";

const MOST_LISTED = 2;

function Value({ text }: { text: string }): ReactNode {
  if (text === "") return <span className="text-muted italic">Nothing</span>;
  return <code className="wrap-anywhere whitespace-pre-wrap">{text}</code>;
}

interface Blank {
  place: string;
  code: string;
  part: JudgedPart;
}

interface MissedBlanksProps {
  question: Question<"session"> | Question<"checkpoint">;
  parts: JudgedPart[];
}

function scoredBlanks({ question, parts }: MissedBlanksProps): Blank[] {
  return parts.flatMap((part, index) => {
    if (question.kind === "checkpoint") {
      const { line, expression = "" } = question.blanks[index] ?? {};
      return { place: `After line ${line}`, code: expression, part };
    }
    const { from, isExpression } = question.entries[index] ?? {};
    return isScored(part, !isExpression) ? { place: `Line ${from}`, code: part.label, part } : [];
  });
}

/** The first wrong blanks, as on a phone their marks have scrolled out of view. */
export function MissedBlanks(props: MissedBlanksProps): ReactNode {
  const blanks = scoredBlanks(props);
  const missed = blanks.filter(({ part }) => !part.right);
  return (
    <div className="space-y-2 text-sm">
      {missed.slice(0, MOST_LISTED).map(({ place, code, part }, index) => (
        <div key={index}>
          <p className="font-medium">
            {place}: <code className="inline-code wrap-anywhere">{code}</code>
          </p>
          <dl className="grid grid-cols-[auto_1fr] gap-x-3 [&>dt]:text-muted">
            <dt>You predicted</dt>
            <dd>
              <Value text={part.given} />
            </dd>
            <dt>Python gives</dt>
            <dd>
              <Value text={part.expected} />
            </dd>
          </dl>
        </div>
      ))}
      {blanks.length > 1 && (
        <p>
          {blanks.length - missed.length} of {blanks.length} answers right.
          {missed.length > MOST_LISTED && " The marks above show the other differences."}
        </p>
      )}
    </div>
  );
}
