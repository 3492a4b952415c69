import type { Code, RootContent } from "mdast";
import { parseMarkdown } from "../format/markdown";
import { isFalseClaimId, type FalseClaimId } from "./false-claims";

export interface LessonProgram {
  /** Shown with its output, asked as a prediction, or open in a stepper. */
  type: "example" | "predict" | "stepper";
  /** Its place among the lesson's programs, from 1. */
  number: number;
  source: string;
  cpythonOnly: boolean;
  /** Its stepper starts with numbers and strings drawn as objects. */
  atoms: boolean;
  refutes: FalseClaimId | null;
  /** Markdown that is held back until the learner has predicted. */
  explanation: string;
}

export type LessonBlock = { type: "text"; markdown: string } | LessonProgram;

/** Splits Markdown at its `python` fences. There is no place to write an output: it is computed. */
export function parseLesson(markdown: string): LessonBlock[] {
  const nodes = parseMarkdown(markdown).children;
  const blocks: LessonBlock[] = [];
  let [taken, number] = [0, 0];
  const takeText = (end: number): void => {
    const text = markdown.slice(taken, end).trim();
    if (text) blocks.push({ type: "text", markdown: text });
  };
  for (const [index, node] of nodes.entries()) {
    if (node.type !== "code" || node.lang !== "python") continue;
    const program = programOf(node, ++number);
    takeText(span(node)[0]);
    taken = span(node)[1];
    if (program.type === "predict") {
      const quote = nodes[index + 1];
      if (quote?.type !== "blockquote") {
        throw new Error(`Program ${number} is a prediction: follow it with a "> " explanation.`);
      }
      program.explanation = markdown.slice(...span(quote)).replace(/^> ?/gm, "");
      taken = span(quote)[1];
    }
    blocks.push(program);
  }
  takeText(markdown.length);
  return blocks;
}

export function lessonPrograms(markdown: string): LessonProgram[] {
  return parseLesson(markdown).filter((block) => block.type !== "text");
}

function programOf({ value, meta }: Code, number: number): LessonProgram {
  const program: LessonProgram = {
    type: "example",
    number,
    source: `${value}\n`,
    cpythonOnly: false,
    atoms: false,
    refutes: null,
    explanation: "",
  };
  for (const word of meta?.match(/\S+/g) ?? []) {
    const claim = /^refutes=(.+)/.exec(word)?.[1];
    if (word === "predict" || word === "stepper") program.type = word;
    else if (word === "cpython") program.cpythonOnly = true;
    else if (word === "atoms") program.atoms = true;
    else if (claim && isFalseClaimId(claim)) program.refutes = claim;
    else {
      throw new Error(
        `Program ${number} is marked "${word}". Use predict, stepper, atoms, cpython, or refutes= with the id of a false claim.`,
      );
    }
  }
  if (program.refutes && program.type !== "predict") {
    throw new Error(`Program ${number} refutes a claim, so mark it "predict".`);
  }
  return program;
}

function span({ position }: RootContent): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0];
}
