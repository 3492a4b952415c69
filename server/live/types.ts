import type { Divergence } from "@/engine/diagnosis/types";
import type { Trace } from "@/engine/trace/types";
import type { HighlightedCode } from "@/exercises/highlight";
import type { Answer } from "@/exercises/question";
import type { Posed } from "../attempts/types";

export type Phase = "lobby" | "vote" | "closed" | "discuss" | "revote" | "reveal" | "ended";

/** 1 is the vote before the discussion, and 2 the vote after it. */
export type Stage = 1 | 2;

/** What everyone in the room may know. */
export interface Room {
  id: string;
  revision: number;
  title: string;
  phase: Phase;
  /** The vote that this phase takes, if any. */
  stage: Stage | null;
  /** The time left of a countdown when this was sent. */
  closesInMs: number | null;
  /** Null in the lobby and after the end. */
  question:
    | (Pick<Posed, "promptHtml" | "question" | "code"> & {
        id: string;
        isTwin: boolean;
        /** From 1. A near twin has the number of the question that it follows. */
        number: number;
        count: number;
      })
    | null;
  /** Null until the reveal. */
  key: { text: string; explanationHtml: string } | null;
}

export interface OwnVote {
  questionId: string;
  stage: Stage;
  sequence: number;
  answer: Answer;
  /** As the learner gave it. */
  text: string;
  /** Null until the reveal. */
  result: { right: boolean; sentence: string | null } | null;
}

export interface ParticipantView {
  participantId: string;
  /** Null for someone who is no member of the class. */
  name: string | null;
  room: Room;
  /** On the current question. */
  votes: OwnVote[];
}

/** Answers that mean the same. */
export interface Group {
  /** Null for all the typed answers that the projector may not show. */
  text: string | null;
  /** In the first vote, and in the second. */
  votes: [number, number];
  /** Null until the reveal, as is `beliefs`. */
  right: boolean | null;
  /** The titles of the beliefs that give this answer, best first. */
  beliefs: string[] | null;
}

export interface PrivateGroup extends Group {
  id: string;
  text: string;
  /** Null if it needs no permission: Python's answer, a model's, or an option. */
  isLetThrough: boolean | null;
}

export interface Results<G extends Group = Group> {
  groups: G[];
  /** Who voted twice, and went from one of `groups` to another. Most first. */
  moves: { from: number; to: number; count: number }[];
}

export interface ProjectorView {
  room: Room;
  code: string | null;
  joined: number;
  /** In the latest vote on this question. */
  answered: number;
  /** Null until the teacher shows them. */
  results: Results | null;
}

export type Suggestion = "explain" | "discuss" | "move-on";

/** Where a step leads: a phase of this question, the next question, or the one after its twin. */
export type Step = Exclude<Phase, "lobby"> | "next" | "skip-twin";

export interface ControlsView extends Omit<ProjectorView, "results"> {
  results: Results<PrivateGroup>;
  /** Python's answer. */
  answer: string | null;
  suggestion: Suggestion | null;
  /** The first is what a clicker's forward key does. */
  steps: Step[];
  /** What follows this question. */
  upcoming: "twin" | "question" | null;
  takesCountdown: boolean;
  showsVotes: boolean;
  openToAll: boolean;
  hasClass: boolean;
}

export interface Pictures {
  script: HighlightedCode;
  trace: Trace;
  /** Of the commonest wrong answer that a belief explains. */
  divergence: Divergence | null;
}
