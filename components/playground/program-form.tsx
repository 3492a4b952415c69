"use client";

import { Play } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { CodeEditor } from "@/components/editor/code-editor";
import { PredictionField } from "@/components/exercise/kinds/output-field";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { PredictedRun } from "@/server/playground/predict";
import { EXAMPLES } from "./examples";
import { Setback } from "./notices";

interface ProgramFormProps {
  source: string;
  onChange: (source: string) => void;
  onRun: (answer: OutputAnswer | null) => void;
  pending: boolean;
  error: string | null;
  /** A run that gave nothing to step through, or a prediction with a slip. */
  setback: PredictedRun | null;
  /** The reader came back from a run, so the focus belongs in the editor. */
  returned: boolean;
  actions: ReactNode;
}

export function ProgramForm({
  source,
  onChange,
  onRun,
  pending,
  error,
  setback,
  returned,
  actions,
}: ProgramFormProps): ReactNode {
  const [answer, setAnswer] = useState<OutputAnswer | null>(null);
  const form = useRef<HTMLFormElement>(null);
  const predicting = answer !== null;
  useEffect(() => {
    const field = predicting ? "textarea" : returned && "[contenteditable]";
    if (field) form.current?.querySelector<HTMLElement>(field)?.focus();
  }, [predicting, returned]);

  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === "Enter" && (ctrlKey || metaKey)) onRun(answer);
  }

  return (
    <div className="grid grid-cols-1 gap-x-10 gap-y-8 lg:grid-cols-[minmax(0,1fr)_15rem]">
      <form
        ref={form}
        className="space-y-3"
        onKeyDown={onKeyDown}
        onSubmit={(event) => {
          event.preventDefault();
          onRun(answer);
        }}
      >
        <CodeEditor
          value={source}
          onChange={onChange}
          label="Program"
          className="max-h-[60vh] min-h-56"
        />
        {answer && <PredictionField value={answer} onChange={setAnswer} />}
        {error && <Notice tone="wrong">{error}</Notice>}
        {setback && !pending && <Setback result={setback} />}
        <div className="flex flex-wrap gap-2">
          <Button type="submit" tone="primary" busy={pending}>
            {!pending && !predicting && <Play aria-hidden />}
            {predicting ? "Check" : "Run"}
          </Button>
          <Button onClick={() => setAnswer(predicting ? null : { text: "", exception: null })}>
            {predicting ? "Skip the prediction" : "Predict first"}
          </Button>
          {actions}
        </div>
      </form>
      <section className="space-y-2">
        <h2 className="text-sm font-medium text-muted">Or start from an example</h2>
        <ul className="flex flex-wrap gap-2 lg:flex-col">
          {EXAMPLES.map((example) => (
            <li key={example.title}>
              <Button
                small
                aria-pressed={source === example.source}
                className="w-full justify-start! aria-pressed:border-accent aria-pressed:bg-accent-soft"
                onClick={() => onChange(example.source)}
              >
                {example.title}
              </Button>
            </li>
          ))}
        </ul>
      </section>
    </div>
  );
}
