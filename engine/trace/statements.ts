/** What a step's sentence needs from the program's text: a trace records changes, not statements. */
import { bareCode, segments, statementStarts } from "../source/segments";
import type { Step, Trace } from "./types";

export interface Statement {
  /** As written, without its comment. Of a longer statement, the first line. */
  text: string;
  /** The same with every string emptied. */
  bare: string;
  /** For a line that heads a block: whether Python went into it. Null where that is not known. */
  entersBlock: boolean | null;
}

function indentOf(line: string): number {
  return line.search(/\S/);
}

/** A step that calls, yields or raises is not where its line decides how to go on. */
function isInterrupted({ events, stopped }: Step): boolean {
  return (
    !!stopped ||
    events.some(
      (each) =>
        each.event === "called" ||
        each.event === "raised" ||
        (each.event === "returned" && (each.yielded || each.object === null)),
    )
  );
}

/** Gives the statement that each step of a trace runs. */
export function statementsOf(source: string, trace: Trace): (index: number) => Statement {
  const bare = ["", ...bareCode(source).split("\n")];
  const written = ["", ...source.split("\n")];
  const starts = statementStarts(source);

  function isInBlock(head: number, line: number): boolean {
    const depth = indentOf(bare[head] ?? "");
    for (let at = head + 1; at <= line; at++) {
      const indent = starts[at] === at ? indentOf(bare[at] ?? "") : -1;
      if (indent >= 0 && indent <= depth) return false;
    }
    return line > head;
  }

  function entersBlock(index: number): boolean | null {
    const [step, next] = [trace.steps[index], trace.steps[index + 1]];
    if (!step || isInterrupted(step)) return null;
    // A body on the head's own line has no step of its own.
    if (!bare[starts.lastIndexOf(step.line)]?.trimEnd().endsWith(":")) return null;
    if (step.events.some(({ event }) => event === "returned")) return false;
    if (!next || next.atExit) return trace.cut ? null : false;
    if (next.frame !== step.frame || next.line === step.line) return null;
    return isInBlock(step.line, next.line);
  }

  return (index) => {
    const step = trace.steps[index];
    const line = step && !step.atExit ? step.line : 0;
    return {
      text: withoutComments(written[line] ?? "").trim(),
      bare: bare[line]?.trim() ?? "",
      entersBlock: line > 0 ? entersBlock(index) : null,
    };
  };
}

function withoutComments(line: string): string {
  return segments(line)
    .flatMap(({ kind, text }) => (kind === "comment" ? [] : text))
    .join("");
}
