import type { ReactNode } from "react";
import type { KindId, OutputAnswer } from "@/exercises/kinds/forms";
import type { PrintedExercise } from "@/server/sets/worksheet";
import { Tokens } from "../../ui/code";

type Posed = Pick<PrintedExercise, "question" | "code">;

const TASKS: Record<KindId, string> = {
  output: "Write what it prints. If it raises an exception, name it.",
  choice: "What does it print? Circle one.",
  session: "Beside each entry, write what Python shows: a value, an exception’s name, or nothing.",
  checkpoint: "Give each value right after the line above it has run for the first time.",
  arrows: "Draw the objects, and an arrow from each name, as they are after line",
  repair: "Correct the program. Cross out what you change, and write the new lines.",
};

const RULE = "min-h-6 min-w-16 flex-1 border-b border-line-strong";

/** Every entry of a session gets a blank, so the blanks do not tell which ones show something. */
function Program({ question, code }: Posed): ReactNode {
  const entries = question.kind === "session" ? question.entries : [];
  const blanks = question.kind === "checkpoint" ? question.blanks : [];
  return (
    <div className="min-w-0 font-mono text-[0.8125rem] leading-6">
      {code.lines.map((line, index) => {
        const number = index + 1;
        const entry = entries.find(({ from, to }) => from <= number && number <= to);
        return (
          <div key={number}>
            <div className="flex gap-2">
              <span className="w-5 shrink-0 text-right text-xs leading-6 text-muted">{number}</span>
              {entry && <span className="text-muted">{entry.from === number ? ">>>" : "..."}</span>}
              <code className="min-w-0 flex-2 wrap-anywhere whitespace-pre-wrap">
                <Tokens line={line} />
              </code>
              {entry && <span className={entry.to === number ? RULE : "min-w-16 flex-1"} />}
            </div>
            {blanks.map(
              ({ line: after, expression, yesOrNo }, at) =>
                after === number && (
                  <p key={at} className="my-1 ml-7 flex gap-3 border-l-2 border-line-strong pl-3">
                    <span className="font-semibold wrap-anywhere">{expression}</span>
                    {yesOrNo ? (
                      <span className="whitespace-nowrap">☐ True ☐ False</span>
                    ) : (
                      <span className={RULE} />
                    )}
                  </p>
                ),
            )}
          </div>
        );
      })}
    </div>
  );
}

function Option({ text, exception }: OutputAnswer): ReactNode {
  return (
    <span className="min-w-0">
      <span className="block font-mono text-[0.8125rem] leading-6 wrap-anywhere whitespace-pre-wrap">
        {text}
      </span>
      {exception ? `${text ? "then it" : "It"} raises ${exception}` : !text && "It prints nothing"}
    </span>
  );
}

function AnswerSpace({ question }: Pick<Posed, "question">): ReactNode {
  if (question.kind === "choice") {
    return (
      <ol className="space-y-1.5 text-sm leading-6">
        {question.options.map((option, place) => (
          <li key={place} className="flex gap-2">
            <span>({String.fromCharCode(97 + place)})</span>
            <Option {...option} />
          </li>
        ))}
      </ol>
    );
  }
  return (
    <div className="flex min-h-28 flex-col justify-around gap-6 rounded-lg border border-line-strong p-3 font-mono text-sm has-[span]:min-h-44">
      {question.kind === "arrows" && question.names.map((name) => <span key={name}>{name} •</span>)}
    </div>
  );
}

export function PaperQuestion({ question, code }: Posed): ReactNode {
  const isInline = question.kind === "session" || question.kind === "checkpoint";
  return (
    <>
      <p className="text-sm font-medium">
        {TASKS[question.kind]}
        {question.kind === "arrows" && ` ${question.line}.`}
      </p>
      <div
        className={
          isInline || question.kind === "arrows"
            ? "space-y-2"
            : "grid gap-3 sm:grid-cols-[3fr_2fr] print:grid-cols-[3fr_2fr]"
        }
      >
        <Program question={question} code={code} />
        {!isInline && <AnswerSpace question={question} />}
      </div>
    </>
  );
}
