/** What passes between browser and server for each kind: the question, then the answer. */

export interface OutputAnswer {
  text: string;
  /** The name of the exception that ends the program, if the learner expects one. */
  exception: string | null;
}

/** One text for each entry of a session, or each expression of the checkpoints. */
export interface BlanksAnswer {
  blanks: string[];
}

export interface RepairAnswer {
  code: string;
}

/** A slot shows an atom's `text`, or else has an arrow `to` an index in the graph's objects. */
export interface GraphSlot {
  label: string;
  text: string | null;
  to: number | null;
}

export interface GraphObject {
  type: string;
  /** A number, a string or the like. Which of two equal atoms an arrow leads to is not judged. */
  atom: boolean;
  /** Null for an object that is shown by its slots. */
  text: string | null;
  slots: GraphSlot[];
}

export interface Graph {
  names: { name: string; to: number | null }[];
  objects: GraphObject[];
}

export interface SessionEntry {
  /** Its first and last line in the code. */
  from: number;
  to: number;
  /** Whether its blank is shown from the start. Any entry may be given a result. */
  open: boolean;
  /** An expression is scored even where it rightly shows nothing. */
  isExpression: boolean;
}

export interface CheckpointBlank {
  line: number;
  expression: string;
  yesOrNo: boolean;
}

interface Forms {
  output: { asks: object; answer: OutputAnswer };
  choice: { asks: { options: OutputAnswer[] }; answer: OutputAnswer };
  session: { asks: { entries: SessionEntry[] }; answer: BlanksAnswer };
  checkpoint: { asks: { blanks: CheckpointBlank[] }; answer: BlanksAnswer };
  /** Each of `shapes` may be used any number of times, or not at all. */
  arrows: { asks: { line: number; names: string[]; shapes: GraphObject[] }; answer: Graph };
  repair: { asks: object; answer: RepairAnswer };
}

/** A new kind starts with a line in `Forms`. The type check then names each registry that lacks it. */
export type KindId = keyof Forms;

export type Question<K extends KindId = KindId> = {
  [Id in K]: { kind: Id; code: string } & Forms[Id]["asks"];
}[K];

export type Answer<K extends KindId = KindId> = Forms[K]["answer"];
