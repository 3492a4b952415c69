import type { TopicId } from "./course/curriculum";
import type { KindId } from "./kinds/forms";

export type { KindId };

/** Names that vary together. Each row has one piece of source text for each name. */
export interface Declaration {
  names: string[];
  rows: string[][];
}

/** One of the author's own options of a choice. */
export interface Option {
  text: string;
  /** The author's guess at the key. Never send it to a learner. */
  ticked: boolean;
  line: number;
}

/** Text that stands between two blocks of the program, or after the last. */
export interface Passage {
  /** The program's line above it. */
  after: number;
  markdown: string;
}

interface Content {
  id: string;
  title: string;
  topic: TopicId | null;
  kind: KindId;
  level: number;
  order: number;
  covers: string[];
  cpythonOnly: boolean;
  /** Markdown, as are the hints and the explanation. */
  prompt: string;
  hints: string[];
  explanation: string;
  /** The program's fences as written, prompts and markers included. Never send it to a learner. */
  code: string;
  /** Empty where the program is one fence. */
  passages: Passage[];
  /** Empty unless the kind is `choice`. */
  options: Option[];
  /** Empty unless the kind is `repair`, as is `solution`. */
  checks: string;
  solution: string;
  /** The line of the file that gives the id, and on which each fence's text starts. */
  lines: {
    id: number;
    code: number;
    checks: number;
    solution: number;
    options: number | null;
    /** The fences that make up the program. */
    blocks: { line: number; count: number }[];
  };
}

export interface Exercise extends Content {
  vary: Declaration[];
  /** The construct that decides the answer. Variants that differ only in it are near twins. */
  contrast: Declaration | null;
  /** One for each row of `contrast`. It is shown before `explanation`. */
  contrastExplanations: string[];
}

/** An exercise with every `$name` filled in. */
export interface Variant extends Content {
  /** From 0. */
  number: number;
  values: Record<string, string>;
}
