import { type LimitName, LIMITS } from "./limits";

/** Not `toLocaleString`, whose first call would add to the start of every command. */
const count = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
const kilobytes = (bytes: number): string => `${bytes / 1024} KB`;

const MESSAGES: Record<LimitName, string> = {
  steps: `The trace is cut: it holds at most ${count(LIMITS.tracedSteps)} steps, and ${count(LIMITS.tracedItems)} items of one container. The program ran to its end, and the output is whole.`,
  time: `The program was stopped at the time limit of ${LIMITS.runMs / 1000} seconds. Look for a loop that never ends.`,
  memory: `The program was stopped at the memory limit of ${LIMITS.memoryBytes / 1024 ** 2} MB. Try it with less data.`,
  output: `The program was stopped at the output limit of ${kilobytes(LIMITS.outputBytes)}. Look for a loop that prints without end.`,
  depth:
    "The program was stopped at the depth limit: its calls or its objects are nested too deeply.",
  size: `The program was not run: it is over the size limit of ${kilobytes(LIMITS.sourceBytes)}, or ${kilobytes(LIMITS.inputBytes)} of typed input. Keep only the part in question.`,
};

export function limitMessage(limit: LimitName): string {
  return MESSAGES[limit];
}
