import type { Trace } from "../../trace/types";
import { optionFor } from "../probes";
import { answerIn, scenesOf } from "../scenes";
import type { Finding } from "../types";
import type { Walk } from "../walk";

export interface SimulatedLearner {
  /** The run that they imagine. They answer every question from it. */
  trace: Trace;
  /** How they would put their belief, if they are asked outright. */
  reason?: string;
  /** May change a choice, given how many options there are. The last is "Not sure". */
  tap?: (choice: number, options: number) => number;
}

export function takeWalk(walk: Walk, learner: SimulatedLearner): Finding & { choices: number[] } {
  const { trace, reason, tap = (choice) => choice } = learner;
  const scenes = scenesOf(trace);
  const choices: number[] = [];
  for (;;) {
    const stage = walk.after(choices);
    if (!stage) throw new Error(`The walk refused ${choices.join()}.`);
    if ("finding" in stage) return { ...stage.finding, choices };
    const { options } = stage.question;
    const probe = walk.probeAfter(choices);
    const own = options.findIndex((option) => reason && option.includes(reason));
    const choice = probe
      ? optionFor(probe, answerIn(scenes.at(probe.point.stop.key), probe.topic))
      : own >= 0
        ? own
        : options.length - 2;
    choices.push(tap(choice, options.length));
  }
}
