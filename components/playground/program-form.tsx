"use client";

import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { Play } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useRef } from "react";
import { CodeEditor } from "@/components/editor/code-editor";
import { PredictionField } from "@/components/exercise/kinds/output-field";
import { Button } from "@/components/ui/button";
import { TextArea, VERBATIM } from "@/components/ui/field";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { Program } from "@/server/playground/source";

const READS_INPUT = /\b(?:input|stdin)\b/;

/** Beside the picture a long line wraps. On a phone it scrolls, since most lines would wrap. */
const wrapping = EditorView.theme({
  "@media (min-width: 64rem)": {
    ".cm-content": { whiteSpace: "break-spaces", overflowWrap: "anywhere", flexShrink: "1" },
    // The rest of a line must not look like a new one with less indentation.
    ".cm-content .cm-line": { paddingLeft: "calc(0.5rem + 16ch)", textIndent: "-16ch" },
  },
});

interface ProgramFormProps {
  program: Program;
  onChange: (change: Partial<Program>) => void;
  /** Null unless a prediction is being written. */
  answer: OutputAnswer | null;
  onAnswer: (answer: OutputAnswer | null) => void;
  /** `isTyping`: it was asked for from the keyboard, in a field. */
  onRun: (isTyping: boolean) => void;
  pending: boolean;
  marks: Extension;
  onLineNumber: (line: number) => void;
  actions: ReactNode;
}

export function ProgramForm({
  program: { source, input },
  onChange,
  answer,
  onAnswer,
  onRun,
  pending,
  marks,
  onLineNumber,
  actions,
}: ProgramFormProps): ReactNode {
  const prediction = useRef<HTMLDivElement>(null);
  const extension = useMemo(() => [wrapping, marks], [marks]);
  const predicting = answer !== null;
  useEffect(() => prediction.current?.querySelector("textarea")?.focus(), [predicting]);

  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === "Enter" && (ctrlKey || metaKey)) onRun(true);
  }

  return (
    <form
      className="flex flex-1 flex-col gap-3"
      onKeyDown={onKeyDown}
      onSubmit={(event) => {
        event.preventDefault();
        onRun(false);
      }}
    >
      <div className="relative lg:-mb-2 lg:min-h-40 lg:flex-1">
        <div className="inset-0 grid grid-rows-[minmax(0,1fr)] lg:absolute">
          <CodeEditor
            value={source}
            onChange={(text) => onChange({ source: text })}
            extension={extension}
            onLineNumber={onLineNumber}
            label="Program"
            className="max-lg:max-h-[55vh] max-lg:min-h-44 lg:min-h-0 lg:flex-1 lg:text-sm! lg:*:h-full"
          />
        </div>
      </div>
      {(input !== "" || READS_INPUT.test(source)) && (
        <TextArea
          label="Typed lines, one for each input()"
          className="font-mono sm:text-sm"
          rows={Math.max(2, Math.min(5, input.split("\n").length))}
          value={input}
          onChange={({ target }) => onChange({ input: target.value })}
          autoComplete="off"
          {...VERBATIM}
        />
      )}
      {answer && (
        <div ref={prediction}>
          <PredictionField value={answer} onChange={onAnswer} />
        </div>
      )}
      <div className="flex flex-wrap gap-2">
        <Button type="submit" tone="primary" busy={pending} title="Ctrl+Enter">
          {!pending && !predicting && <Play aria-hidden />}
          {predicting ? "Check" : "Run"}
        </Button>
        <Button onClick={() => onAnswer(predicting ? null : { text: "", exception: null })}>
          {predicting ? "Skip the prediction" : "Predict first"}
        </Button>
        {actions}
      </div>
    </form>
  );
}
