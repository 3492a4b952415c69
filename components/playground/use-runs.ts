import { useRef, useState } from "react";
import { useRequest } from "@/components/ui/use-request";
import type { OutputAnswer } from "@/exercises/kinds/forms";
import type { PredictedRun } from "@/server/playground/predict";
import type { Program } from "@/server/playground/source";
import { samePlace } from "./same-place";

/** `judged` is absent if nothing was predicted, and null if the prediction could not be judged. */
export type RunReply = Omit<PredictedRun, "judged"> & Partial<Pick<PredictedRun, "judged">>;

export interface ShownRun extends RunReply {
  input: string;
  firstStep: number;
  takesFocus: boolean;
}

interface RunOptions {
  answer?: OutputAnswer | null;
  /** Where to open. Without it, where the last run was left. */
  step?: number;
  takesFocus?: boolean;
}

interface Runs {
  /** The last run that had steps. It outlasts a typing mistake, and so does the place in it. */
  shown: ShownRun | null;
  /** The last run, if it gave nothing to step through or its prediction had a slip. */
  setback: RunReply | null;
  pending: boolean;
  error: string | null;
  /** Resolves to null if the request failed. */
  run(program: Program, options?: RunOptions): Promise<RunReply | null>;
  onStep(step: number): void;
  forget(): void;
}

export function isSetback({ trace, judged }: RunReply): boolean {
  return trace.steps.length === 0 || judged?.verdict === "slip";
}

export function useRuns(): Runs {
  const [shown, setShown] = useState<ShownRun | null>(null);
  const [setback, setSetback] = useState<RunReply | null>(null);
  const place = useRef(0);
  const { send, pending, error } = useRequest();

  async function run(program: Program, { answer, step, takesFocus = false }: RunOptions = {}) {
    const url = `/api/playground/${answer ? "predict" : "run"}`;
    const reply = await send<RunReply>("POST", url, { ...program, answer });
    setSetback(reply && isSetback(reply) ? reply : null);
    if (!reply || isSetback(reply)) return reply;
    const wanted = step ?? (shown ? samePlace(shown, place.current, reply) : 0);
    place.current = Math.min(wanted, reply.trace.steps.length - 1);
    setShown({ ...reply, input: program.input, firstStep: place.current, takesFocus });
    return reply;
  }

  return {
    shown,
    setback,
    pending,
    error: error?.message ?? null,
    run,
    onStep: (step) => (place.current = step),
    forget() {
      setShown(null);
      setSetback(null);
    },
  };
}
