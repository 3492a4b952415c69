import type { Exercise } from "../exercise";
import type { Problem } from "../types";

export interface Fence {
  text: string;
  /** The line of the file on which the text starts. */
  line: number;
}

const isTranscript = ({ text }: Fence): boolean => text.trimStart().startsWith(">>>");

/** A line that goes on with the statement above it. */
const CONTINUES = /^(\s|[)\]}]|(else|elif|except|finally)\b)/;

/** Plain code as a session's entries, line for line. */
function withPrompts(code: string): string {
  const lines = code.split("\n");
  return lines
    .map((line, index) => {
      const above = lines.slice(0, index).join("\n");
      const isInString = (above.match(/"""|'''/g)?.length ?? 0) % 2 === 1;
      const continues =
        isInString || CONTINUES.test(line) || /^@.*$(?![^])|\\$(?![^])/m.test(above);
      return line.trim() && `${continues ? "..." : ">>>"} ${line}`;
    })
    .join("\n");
}

export function lineCount(text: string): number {
  return text.split("\n").length - 1;
}

/** Several fences as one program. Beside a session, plain code becomes entries of it. */
export function joinFences(fences: Fence[]): string {
  const isSession = fences.some(isTranscript);
  return fences
    .map((fence) => (isSession && !isTranscript(fence) ? withPrompts(fence.text) : fence.text))
    .join("");
}

/** The kinds count a program's lines on from its first. This gives the line in the file. */
export function placedInFile({ lines }: Exercise, problem: Problem): Problem {
  let offset = (problem.line ?? 0) - lines.code;
  for (const block of offset < 0 ? [] : lines.blocks) {
    if (offset < block.count) return { ...problem, line: block.line + offset };
    offset -= block.count;
  }
  return problem;
}
