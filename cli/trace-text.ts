/** What `namesake trace` prints for people. */
import { limitMessage } from "@/engine/limit-messages";
import { explainFailure } from "@/engine/source/failure";
import { unfold } from "@/engine/trace/inside";
import { narratePart } from "@/engine/trace/part-narration";
import { narrate } from "@/engine/trace/narration";
import { statementsOf } from "@/engine/trace/statements";
import { replay } from "@/engine/trace/state";
import type { Trace } from "@/engine/trace/types";
import type { TracedRun } from "@/engine/types";
import { print } from "./terminal";

/** For each step, the sentences of the parts that come before its end, and of those after it. */
function partSentences(trace: Trace): [before: string[], after: string[]][] {
  const sentences = trace.steps.map((): [string[], string[]] => [[], []]);
  const unfolded = unfold(trace);
  const stateAfter = replay(unfolded.trace);
  let ended = -1;
  for (const [index, { step, part, isEnd }] of unfolded.moments.entries()) {
    const taken = unfolded.trace.steps[index];
    if (part && taken) {
      const sentence = narratePart(part, taken, stateAfter(index - 1), stateAfter(index));
      sentences[step]?.[ended === step ? 1 : 0].push(`        · ${sentence}`);
    }
    if (isEnd) ended = step;
  }
  return sentences;
}

function printSteps(source: string, { trace }: TracedRun): void {
  const lines = source.split("\n");
  const stateAfter = replay(trace);
  const statementAt = statementsOf(source, trace);
  const parts = trace.steps[0]?.parts ? partSentences(trace) : [];
  let before = stateAfter(-1);
  for (const [index, step] of trace.steps.entries()) {
    const after = stateAfter(index);
    const code = step.atExit ? "(exit)" : (lines[step.line - 1]?.trim() ?? "");
    const [early = [], late = []] = parts[index] ?? [];
    const heading = `${String(index + 1).padStart(4)}  ${code}`;
    print(
      [
        heading,
        ...early,
        `        ${narrate(step, before, after, statementAt(index))}`,
        ...late,
      ].join("\n"),
    );
    before = after;
  }
}

export function printTrace(file: string, source: string, notes: string[], run: TracedRun): void {
  const { stdout, error, limit } = run;
  print([file, ...notes.map((note) => `Note: ${note}`)].join("\n"));
  printSteps(source, run);
  if (stdout)
    print(
      `\n${run.unsupported ? "Printed before it stopped" : "Output"}:\n${stdout.replace(/\n$/, "")}`,
    );
  if (run.unsupported?.kind === "numpy")
    print(`\nStopped${error?.line ? ` on line ${error.line}` : ""}.`);
  else if (error)
    print(`\n${error.type}${error.line ? ` on line ${error.line}` : ""}: ${error.message}`);
  const remarks = [explainFailure(source, run), limit === "steps" && limitMessage(limit)];
  if (run.trace.partsCut) remarks.push("Some parts are left out: there are too many to record.");
  for (const remark of remarks) if (remark) print(`\n${remark}`);
}
