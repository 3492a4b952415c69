import { useState, type ReactNode } from "react";
import type { Question } from "@/exercises/question";
import type { HighlightedCode } from "@/exercises/highlight";
import type { Feedback } from "@/server/attempts/types";
import { EditProgram } from "../playground/edit-program";
import { Disclosure } from "../ui/disclosure";
import { Explained } from "../words/explained";
import { Meanings } from "../words/meanings";
import { ALL_WORDS } from "../words/words";
import { Beliefs } from "./beliefs";
import { LazyStepper } from "./pictures";

/** A session gets its prompts back, by which the playground knows to show each entry's value. */
function editable(question: Question, script: HighlightedCode): HighlightedCode {
  if (question.kind !== "session") return script;
  const starts = question.entries.map(({ from }) => from);
  const lines = script.lines.map((line, index): typeof line =>
    line.length === 0 ? line : [[starts.includes(index + 1) ? ">>> " : "... "], ...line],
  );
  return { ...script, lines };
}

interface MoreProps {
  feedback: Feedback;
  question: Question;
  withBeliefs: boolean;
}

/** The part of the feedback that opens on request. */
export function More({ feedback, question, withBeliefs }: MoreProps): ReactNode {
  const { script, trace, explanations } = feedback;
  // The stepper's code is fetched when it is first opened, and it keeps its step when closed.
  const [hasStepper, setHasStepper] = useState(false);
  return (
    <div className="space-y-2 border-t pt-2">
      <div>
        <Disclosure summary="Step through it" onToggle={() => setHasStepper(true)}>
          {hasStepper && (
            <Explained>
              <LazyStepper code={script} trace={trace} />
            </Explained>
          )}
        </Disclosure>
        {withBeliefs && <Beliefs explanations={explanations} />}
        <Disclosure summary="What bind, mutate and alias mean">
          <Meanings words={ALL_WORDS} />
        </Disclosure>
      </div>
      <EditProgram code={editable(question, script)} />
    </div>
  );
}
