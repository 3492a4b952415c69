import { type KeyboardEvent, useMemo, useState } from "react";
import { statementStarts } from "@/engine/source/segments";
import { nextChange, stepOfLine, stepOver } from "@/engine/trace/navigation";
import type { ObjectId, Trace } from "@/engine/trace/types";
import type { HighlightedCode } from "@/exercises/highlight";
import { sourceOf } from "../ui/source-of";
import { useParts } from "./use-parts";
import { type StepperView, useStepperView } from "./use-stepper-view";

export interface StepperOptions {
  code: HighlightedCode;
  trace: Trace;
  /** The typed lines that the program ran with. */
  input?: string;
  /** Where each new trace starts: an index into its steps. Past the end means the last. */
  initialStep?: number;
  onStep?: (step: number) => void;
}

export interface Stepping extends StepperView {
  trace: Trace;
  index: number;
  /** Why the last move went nowhere. */
  notice: string | null;
  isLoadingParts: boolean;
  /** The object whose changes are followed. */
  chosen: ObjectId | null;
  choose(object: ObjectId | null): void;
  go(step: number): void;
  back(): void;
  forward(): void;
  stepInside(): void;
  stepOver(): void;
  runToLine(line: number): void;
  runToChange(): void;
  onKeyDown(event: KeyboardEvent): void;
}

interface Place {
  trace: Trace;
  step: number;
  stop: number | null;
  notice?: string;
}

/** Where a stepper stands in a trace, and every way to move. */
export function useStepper(options: StepperOptions): Stepping {
  const { code, trace, input, initialStep = 0, onStep } = options;
  const source = useMemo(() => sourceOf(code), [code]);
  const [moved, setMoved] = useState<Place>();
  const [choice, setChoice] = useState<{ trace: Trace; object: ObjectId | null }>();
  const parts = useParts(trace, source, input);
  const last = trace.steps.length - 1;
  const within = (step: number) => Math.max(0, Math.min(last, step));
  const place: Place =
    moved?.trace === trace ? moved : { trace, step: within(initialStep), stop: null };
  const { step: index } = place;
  const view = useStepperView(source, trace, parts.detailed, index, place.stop);
  const { inside } = view;
  const chosen = choice?.trace === trace ? choice.object : null;
  /** The last step that has run to its end. */
  const done = inside && !inside.hasEnded ? index - 1 : index;

  function go(step: number, stop: number | null = null): void {
    setMoved({ trace, step: within(step), stop });
    onStep?.(within(step));
  }

  function goOrSay(step: number | null, notice: string): void {
    if (step === null) setMoved({ ...place, notice });
    else go(step);
  }

  function stepInside(): void {
    if (!inside) {
      go(index, 0);
      parts.load().catch(({ message }: Error) => {
        setMoved((now) => now && { ...now, stop: null, notice: message });
      });
    } else if (inside.stop + 1 < inside.stops) go(index, inside.stop + 1);
    else if (index < last) go(index + 1, 0);
  }

  const moves = {
    back: () => (inside?.stop ? go(index, inside.stop - 1) : go(index - 1)),
    forward: () => go(done + 1),
    stepInside,
    stepOver: () => go(stepOver(trace, done)),
    runToChange(): void {
      if (chosen === null) return;
      goOrSay(nextChange(trace, done, chosen), "This object is not mutated again in the trace.");
    },
  };

  function onKeyDown(event: KeyboardEvent): void {
    const { key, altKey, ctrlKey, metaKey } = event;
    const target = event.target as HTMLElement;
    const scrolls = key.length > 1 && target.scrollWidth > target.clientWidth + 1;
    const types = target.isContentEditable || target.matches("textarea, select, [type=text]");
    const move = {
      ArrowLeft: moves.back,
      ArrowRight: moves.forward,
      Home: () => go(0),
      End: () => go(last),
      i: moves.stepInside,
      o: moves.stepOver,
      n: moves.runToChange,
    }[key];
    if (!move || scrolls || types || altKey || ctrlKey || metaKey) return;
    event.preventDefault();
    move();
  }

  const isCut = inside && parts.detailed?.partsCut && !view.part;
  return {
    ...view,
    ...moves,
    trace,
    index,
    notice: place.notice ?? (isCut ? "This run has too many parts: some are left out." : null),
    isLoadingParts: parts.isLoading,
    chosen,
    choose: (object) => setChoice({ trace, object }),
    go: (step) => go(step),
    runToLine(line) {
      const step = stepOfLine(trace, done, statementStarts(source)[line] ?? line);
      goOrSay(step, `Line ${line} has no step in this run.`);
    },
    onKeyDown,
  };
}
