import { useMemo } from "react";
import { unfold, withoutTemporaries } from "@/engine/trace/inside";
import { narrate } from "@/engine/trace/narration";
import { narratePart } from "@/engine/trace/part-narration";
import { replay, type State } from "@/engine/trace/state";
import { statementsOf } from "@/engine/trace/statements";
import type { Part, Trace } from "@/engine/trace/types";

/** Unfolding one step keeps the picture most alike, but a long trace takes long to lay out again. */
const SHORT_TRACE = 300;
const STEPS_UNFOLDED = 100;

/** What the stepper shows at one place. */
export interface StepperView {
  /** What the diagram draws: the trace or, inside a line, an unfolded one. */
  drawn: { trace: Trace; step: number; state: State };
  /** The state without the line's temporaries. */
  state: State;
  /** How much of the output was there before. */
  earlierOutput: number;
  line: number;
  sentence: string;
  part: Part | null;
  /** Inside a line: which of its stops this is, from 0, and whether the step's end is behind. */
  inside: { stop: number; stops: number; hasEnded: boolean } | null;
}

/** `stop` counts within step `index`, and is null for the step as a whole. */
export function useStepperView(
  source: string,
  trace: Trace,
  detailed: Trace | null,
  index: number,
  stop: number | null,
): StepperView {
  const stateAt = useMemo(() => replay(trace), [trace]);
  const statementAt = useMemo(() => statementsOf(source, trace), [source, trace]);
  const span = trace.steps.length > SHORT_TRACE ? STEPS_UNFOLDED : 1;
  const first = stop === null ? null : index - (index % span);
  const unfolded = useMemo(() => {
    if (!detailed || first === null) return null;
    const { trace, moments } = unfold(detailed, first, first + span - 1);
    return { trace, moments, stateAt: replay(trace) };
  }, [detailed, first, span]);

  return useMemo(() => {
    const [step, before, state] = [trace.steps[index], stateAt(index - 1), stateAt(index)];
    const whole: StepperView = {
      drawn: { trace, step: index, state },
      state,
      earlierOutput: before.output.length,
      line: step?.line ?? 0,
      sentence: step ? narrate(step, before, state, statementAt(index)) : "",
      part: null,
      inside: null,
    };
    const own = unfolded?.moments.filter((moment) => moment.step === index) ?? [];
    const moment = own[stop ?? -1];
    const at = moment && unfolded?.moments.indexOf(moment);
    const taken = unfolded?.trace.steps[at ?? -1];
    if (!unfolded || !moment || !taken || at === undefined || stop === null) return whole;
    const [earlier, now] = [unfolded.stateAt(at - 1), unfolded.stateAt(at)];
    const { part } = moment;
    return {
      drawn: { trace: unfolded.trace, step: at, state: now },
      state: withoutTemporaries(now),
      earlierOutput: earlier.output.length,
      line: part?.at[0] ?? whole.line,
      sentence: part ? narratePart(part, taken, earlier, now) : whole.sentence,
      part,
      inside: { stop, stops: own.length, hasEnded: own.findIndex(({ isEnd }) => isEnd) <= stop },
    };
  }, [trace, stateAt, statementAt, unfolded, index, stop]);
}
