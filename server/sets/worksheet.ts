import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { HighlightedCode } from "@/exercises/highlight";
import { answerFor } from "@/exercises/judge";
import type { Answer, Graph, OutputAnswer, Question } from "@/exercises/kinds/forms";
import { soleBeliefs } from "@/exercises/profile";
import type { Viewer } from "../accounts/viewer";
import { practiceCount } from "../attempts/variant-choice";
import { renderVariant } from "../bank/rendered-variant";
import { requireVersion } from "../bank/versions";
import { titled } from "../progress/record";
import { requireSet, type SetItem } from "./sets";

export const MOST_SHEETS = 8;
const LIKELY_MISTAKES = 2;

export interface PrintedExercise {
  title: string;
  points: number;
  promptHtml: string;
  question: Question;
  code: HighlightedCode;
  /** Empty for a repair that has no solution. */
  key: string;
  /** What someone who holds each belief would write. */
  mistakes: { belief: string; text: string }[];
}

export interface Worksheet {
  title: string;
  sheets: PrintedExercise[][];
  /** The titles of the exercises that have fewer programs than there are sheets. */
  repeating: string[];
}

function outputText({ text, exception }: OutputAnswer): string {
  return (
    [text.trimEnd(), exception && `raises ${exception}`].filter(Boolean).join("\n") || "nothing"
  );
}

/** Objects are numbered, so that one that is shared is seen to be the same. */
function graphText({ names, objects }: Graph): string {
  const drawn = objects.filter(({ atom }) => !atom);
  const target = (to: number | null): string => {
    const object = to === null ? undefined : objects[to];
    if (!object) return "nothing";
    return object.atom
      ? (object.text ?? object.type)
      : `${object.type} ${drawn.indexOf(object) + 1}`;
  };
  return [
    ...names.map(({ name, to }) => `${name} → ${target(to)}`),
    ...drawn.map((object) => {
      const isInOrder = object.slots.every(({ label }, place) => ["", `${place}`].includes(label));
      const slots = object.slots.map(
        ({ label, text, to }) => (isInOrder ? "" : `${label}: `) + (text ?? target(to)),
      );
      return `${target(objects.indexOf(object))} holds ${object.text ?? (slots.join(", ") || "nothing")}`;
    }),
  ].join("\n");
}

/** An answer as a teacher checks it against paper. */
function onPaper(question: Question, answer: Answer): string {
  if ("code" in answer) return answer.code.trimEnd();
  if ("objects" in answer) return graphText(answer);
  if ("text" in answer) {
    const options = question.kind === "choice" ? question.options.map(outputText) : [];
    const place = options.indexOf(outputText(answer));
    return (place < 0 ? "" : `(${String.fromCharCode(97 + place)}) `) + outputText(answer);
  }
  const labels =
    question.kind === "checkpoint"
      ? question.blanks.map(({ line, expression }) => `line ${line}, ${expression}`)
      : question.kind === "session"
        ? question.entries.map(({ to }) => `line ${to}`)
        : [];
  const filled = answer.blanks.flatMap((text, at) => (text ? `${labels[at]}: ${text}` : []));
  return filled.join("\n") || "nothing";
}

async function printed(item: SetItem, turn: number): Promise<PrintedExercise> {
  const version = await requireVersion(item.versionId);
  const rendered = await renderVariant(version, turn % practiceCount(version.variants));
  const { variant, prepared, question, code, promptHtml } = rendered;
  const written = (belief: MisconceptionId | null) => {
    const answer = answerFor(variant, prepared, belief);
    return answer ? onPaper(question, answer) : "";
  };
  const key = variant.kind === "repair" ? (variant.solution?.trimEnd() ?? "") : written(null);
  const beliefs = new Set(prepared.outcomes.flatMap((outcome) => soleBeliefs(outcome)[0] ?? []));
  const mistakes = [...(variant.kind === "repair" ? [] : beliefs)]
    .map((id) => ({ belief: titled(id).title, text: written(id) }))
    .filter(
      ({ text }) => text && text !== key && (question.kind !== "choice" || text.startsWith("(")),
    );
  return {
    title: variant.title,
    points: item.points,
    promptHtml,
    question,
    code,
    key,
    mistakes: mistakes.slice(0, LIKELY_MISTAKES),
  };
}

/**
 * The programs are practice's, so a key that is handed out gives away no assigned one. Each exercise
 * starts at another variant, so that no sheet has the same side of every contrast.
 */
export async function worksheetOf(
  viewer: Viewer,
  setId: string,
  count: number,
): Promise<Worksheet> {
  const { title, items } = await requireSet(viewer, setId);
  const sheets = [];
  // One sheet at a time, so that learners who are answering now are not kept waiting.
  for (let sheet = 0; sheet < count; sheet++)
    sheets.push(await Promise.all(items.map((item, place) => printed(item, sheet + place))));
  const repeating = [];
  for (const item of items) {
    if (practiceCount((await requireVersion(item.versionId)).variants) < count)
      repeating.push(item.title);
  }
  return { title, sheets, repeating };
}
