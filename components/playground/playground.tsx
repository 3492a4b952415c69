"use client";

import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { useStepper } from "@/components/diagram/use-stepper";
import { Notice } from "@/components/ui/notice";
import { Waiting } from "@/components/ui/waiting";
import { TRACE_VERSION, type Trace } from "@/engine/trace/types";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { Program } from "@/server/playground/source";
import { ExampleMenu } from "./example-menu";
import { EXAMPLES } from "./examples";
import { Feedback } from "./feedback";
import { RunNotices, Setback } from "./notices";
import { Output } from "./output";
import { Panes } from "./panes";
import { PicturePane } from "./picture-pane";
import { ProgramForm } from "./program-form";
import { findLinkedProgram } from "./program-link";
import { useRunningMarks } from "./running-marks";
import { Sharing } from "./sharing";
import { useDraft } from "./use-draft";
import { isSetback, useRuns } from "./use-runs";

const NO_TRACE: Trace = { version: TRACE_VERSION, steps: [], cut: false };
const NO_CODE = { lines: [] };

interface PlaygroundProps {
  /** With a step, the program runs at once and opens there. */
  shared?: Program & { id: string; step: number | null };
  canTeach: boolean;
}

export function Playground({ shared, canTeach }: PlaygroundProps): ReactNode {
  const place = shared?.id ?? "own";
  const [source, setSource] = useDraft(place, shared?.source ?? EXAMPLES[0].source);
  const [input, setInput] = useDraft(`${place}.input`, shared?.input ?? "");
  const [answer, setAnswer] = useState<OutputAnswer | null>(null);
  const edits = useRef(0);
  const runs = useRuns();
  const { setback, pending, error } = runs;
  // What Python does stays out of sight while it is being predicted.
  const shown = answer ? null : runs.shown;
  const stepper = useStepper({
    code: runs.shown?.code ?? NO_CODE,
    trace: runs.shown?.trace ?? NO_TRACE,
    input: runs.shown?.input,
    initialStep: runs.shown?.firstStep,
    onStep: runs.onStep,
  });
  const marks = useRunningMarks(shown, setback, stepper);
  const isStale = shown?.source !== source || shown.input !== input;

  function edit(change: Partial<Program>): void {
    edits.current++;
    if (change.source !== undefined) setSource(change.source);
    if (change.input !== undefined) setInput(change.input);
  }

  async function run(program: Program, takesFocus: boolean, step?: number): Promise<void> {
    const before = edits.current;
    const reply = await runs.run(program, { answer, step, takesFocus });
    if (!reply) return;
    if (!isSetback(reply)) setAnswer(null);
    // The editor marks lines of the program as it ran, which may have been mended.
    if (edits.current === before && reply.source !== program.source) setSource(reply.source);
  }

  const open = useEffectEvent(() => {
    const linked = findLinkedProgram(location.hash);
    if (linked !== null) {
      // From here on the program is a draft, and a reload must keep its edits.
      history.replaceState(null, "", location.pathname);
      edit({ source: linked, input: "" });
      void run({ source: linked, input: "" }, false, 0);
    } else if (shared && shared.step !== null)
      void run({ source: shared.source, input: shared.input }, true, shared.step);
  });
  useEffect(() => {
    const onLink = () => findLinkedProgram(location.hash) !== null && open();
    const timer = setTimeout(open);
    addEventListener("hashchange", onLink);
    return () => {
      clearTimeout(timer);
      removeEventListener("hashchange", onLink);
    };
  }, []);

  const left = (
    <>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <h1 className="text-lg font-semibold tracking-tight">
          {shared ? "Shared program" : "Playground"}
        </h1>
        <ExampleMenu
          source={source}
          onChoose={(example) => {
            edit({ source: example, input: "" });
            runs.forget();
          }}
        />
      </div>
      <ProgramForm
        program={{ source, input }}
        onChange={edit}
        answer={answer}
        pending={pending}
        marks={marks}
        onAnswer={setAnswer}
        onLineNumber={(line) => isStale || stepper.runToLine(line)}
        onRun={(isTyping) => pending || run({ source, input }, !isTyping || !runs.shown)}
        actions={
          <Sharing
            source={source}
            input={input}
            canTeach={canTeach}
            step={isStale ? null : stepper.index}
          />
        }
      />
      {error && <Notice tone="wrong">{error}</Notice>}
      {setback && <Setback result={setback} />}
      {shown && !setback && (
        <>
          <RunNotices result={shown} />
          <Output
            run={shown.run}
            earlier={stepper.earlierOutput}
            printed={stepper.state.output.length}
          />
        </>
      )}
    </>
  );
  const right = shown ? (
    <>
      {shown.judged && <Feedback result={shown} />}
      {/* After a prediction, the page stays with what is said about it. */}
      <PicturePane
        code={shown.code}
        stepper={stepper}
        isStale={isStale}
        focusFor={shown.takesFocus && shown.judged === undefined ? shown : null}
      />
    </>
  ) : (
    <div className="mx-auto flex h-full max-w-md flex-col justify-center gap-2 p-6 text-center text-balance text-muted">
      {pending ? (
        <Waiting>Running…</Waiting>
      ) : answer ? (
        <p>Write what you think the program prints, then press Check.</p>
      ) : (
        <>
          <p className="font-medium text-ink">Run the program to see its names and objects here.</p>
          <p>
            {shared
              ? "Change it as you like. The link will still show the original."
              : "Type or paste any Python program, or start from an example."}
          </p>
        </>
      )}
    </div>
  );
  return <Panes left={left} right={right} />;
}
