import type { z } from "zod";
import type { Hypothesis } from "@/engine/diagnosis/types";
import type { Engine } from "@/engine/engine";
import type { JobOptions, Rewrite, Run } from "@/engine/types";
import type { KindId, Variant } from "../exercise";
import type { Judgement, Problem } from "../types";
import type { Answer, Question } from "./forms";

/** How a variant is run. */
export interface Plan<Layout = unknown> {
  /** The program that the learner sees. */
  script: string;
  /** The program whose run, with the scaffold, gives the key. */
  source: string;
  scaffold: Rewrite | null;
  /** What is asked, as far as the text alone tells. */
  layout: Layout;
}

/** The key as the holders of some misconceptions would have it. */
export interface BelievedKey<Key = unknown> {
  key: Key;
  hypotheses: Hypothesis[];
}

export interface Keyed<Layout = unknown, Key = unknown> extends Plan<Layout> {
  key: Key;
  outcomes: BelievedKey<Key>[];
}

export interface MarkingContext {
  engine: Engine;
  job: JobOptions;
  withheld: boolean;
  variant: Variant;
}

export type Marking = Omit<Judgement, "diagnosis">;

/** All that a kind of exercise has to say for itself. Layouts and keys are plain JSON. */
export interface Kind<Id extends KindId = KindId, Layout = unknown, Key = unknown> {
  /** Whether it asks what the program prints, or what it does to names and objects. */
  asks: "print" | "do";
  /** What a run must reach to give a key. It completes "The program ends without reaching". */
  goal: string;
  /** Whether a program is written in this kind's own way, so that the file need not name the kind. */
  recognises?(code: string): boolean;
  /** Set if the script runs as the learner sees it run only with its scaffold. */
  tracedWithScaffold?: true;
  answerSchema: z.ZodType<Answer<Id>>;
  /** Throws `ExerciseError` if the variant is not written as the kind requires. */
  plan(engine: Engine, variant: Variant, job: JobOptions): Promise<Plan<Layout>>;
  /** The key that a run gives, Python's or a model's. Null if it ended too early to give one. */
  read(run: Run, layout: Layout): Key | null;
  /** Narrows the outcomes to those that a learner has a way to answer. */
  answerable?(keyed: Keyed<Layout, Key>): BelievedKey<Key>[];
  question(keyed: Keyed<Layout, Key>): Question<Id>;
  answerOf(key: Key, plan: Plan<Layout>): Answer<Id>;
  mark(
    answer: Answer<Id>,
    keyed: Keyed<Layout, Key>,
    context: MarkingContext,
  ): Marking | Promise<Marking>;
  /** For each key, whether the answer says the same, slips aside. A kind without it is not diagnosed. */
  agreement?(answer: Answer<Id>, keys: Key[], plan: Plan<Layout>): boolean[];
  /** One text for all the answers that mean the same. It is stored with each attempt. */
  answerText(answer: Answer<Id>, variant: Variant): string;
  /** The answer for a reader who sees the program, where `answerText` would not serve them. */
  answerInWords?(answer: Answer<Id>, plan: Plan<Layout>): string;
  /** Why a variant that has a key is still unfit for learners. */
  faults(keyed: Keyed<Layout, Key>, context: MarkingContext): Problem[] | Promise<Problem[]>;
  /** Mistakes of the author that learners are shielded from. A problem-set file may have them. */
  flaws?(keyed: Keyed<Layout, Key>, variant: Variant): Problem[];
  /** The variant as a program that any Python can run, where the script alone shows too little. */
  standalone?(keyed: Keyed<Layout, Key>): string;
}

/** A slip tells nothing but what to mend. */
export function slip(advice: string | null): Marking {
  return { verdict: "slip", score: 0, advice, parts: [], firstDifference: null };
}

export function allOrNothing(parts: Judgement["parts"]): Marking {
  const right = parts.every((part) => part.right);
  const verdict = right ? "correct" : "wrong";
  return { verdict, score: Number(right), advice: null, parts, firstDifference: null };
}
