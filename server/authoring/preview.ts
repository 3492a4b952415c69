import { claimSentence } from "@/engine/diagnosis/claims";
import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import { sharedEngine } from "@/engine/engine";
import { misconceptionPage } from "@/exercises/course/load";
import { AnswerError, ExerciseError } from "@/exercises/errors";
import type { Variant } from "@/exercises/exercise";
import type { HighlightedCode } from "@/exercises/highlight";
import { answerFor, judgeAnswer } from "@/exercises/judge";
import { parseExercise } from "@/exercises/parse";
import { prepare, preparedKey, type Prepared } from "@/exercises/prepare";
import { renderProse } from "@/exercises/prose";
import { questionOf, type Question } from "@/exercises/question";
import { renderQuestion } from "@/exercises/render-question";
import type { JudgedPart, Judgement, Problem } from "@/exercises/types";
import { variantCount, variantOf } from "@/exercises/variants";
import type { Viewer } from "../accounts/viewer";
import { memo } from "../bank/memo";
import { invalid } from "../http/errors";
import { jobOf, vet } from "./vet";

/** Misconceptions that give one answer, and the parts of it that are wrong. */
export interface Detected {
  beliefs: { id: MisconceptionId; title: string }[];
  parts: JudgedPart[];
}

export interface PreviewedVariant {
  number: number;
  values: Record<string, string>;
  title: string;
  promptHtml: string;
  cpythonOnly: boolean;
  question: Question;
  code: HighlightedCode;
  hintsHtml: string[];
  explanationHtml: string;
  key: JudgedPart[];
  detected: Detected[];
}

export interface Preview {
  problems: Problem[];
  warnings: Problem[];
  variants: number;
  /** Null if the variant has no key. */
  shown: PreviewedVariant | null;
}

export interface Trial extends Pick<Judgement, "verdict" | "score" | "advice" | "parts"> {
  explanations: string[];
}

const previews = memo<Prepared>("previews", 30);

/** Kept out of the database, since most of what is typed is never saved. */
function preparedOnce(author: Viewer, variant: Variant): Promise<Prepared> {
  return previews(preparedKey(variant), () => prepare(sharedEngine(), variant, jobOf(author)));
}

async function judged(author: Viewer, variant: Variant, answer: unknown): Promise<Judgement> {
  const prepared = await preparedOnce(author, variant);
  const options = { engine: sharedEngine(), ...jobOf(author) };
  return (await judgeAnswer(variant, prepared, answer, options)).judgement;
}

async function previewVariant(author: Viewer, variant: Variant): Promise<PreviewedVariant> {
  const prepared = await preparedOnce(author, variant);
  const partsOf = async (belief: MisconceptionId | null) =>
    (await judged(author, variant, answerFor(variant, prepared, belief))).parts;
  const question = questionOf(variant, prepared);
  const { number, values, title, cpythonOnly } = variant;
  return {
    number,
    values,
    title,
    cpythonOnly,
    question,
    ...renderQuestion(variant, question),
    hintsHtml: variant.hints.map(renderProse),
    explanationHtml: renderProse(variant.explanation),
    key: await partsOf(null),
    detected: await Promise.all(
      prepared.profile.groups.map(async (group) => ({
        beliefs: group.map((id) => ({ id, title: misconceptionPage(id).title })),
        parts: (await partsOf(group[0] ?? null)).filter(({ right }) => !right),
      })),
    ),
  };
}

/** All that an author wants to know of a text. It holds the key, so it is for teachers alone. */
export async function previewText(
  author: Viewer,
  { markdown, variant, id }: { markdown: string; variant: number; id: string | null },
): Promise<Preview> {
  const { exercise, problems, warnings, sound } = await vet(author, markdown, id);
  const chosen = exercise && variantOf(exercise, variant);
  const shown = chosen && chosen.number < sound ? await previewVariant(author, chosen) : null;
  return { problems, warnings, variants: exercise ? variantCount(exercise) : 0, shown };
}

/** Judges an answer to unsaved text as a learner's would be judged. Nothing is stored. */
export async function tryAnswer(
  author: Viewer,
  { markdown, variant, answer }: { markdown: string; variant: number; answer: unknown },
): Promise<Trial> {
  const { exercise, problems } = parseExercise(markdown);
  if (!exercise) throw invalid(problems[0]?.message ?? "This is no exercise.");
  try {
    const judgement = await judged(author, variantOf(exercise, variant), answer);
    const { verdict, score, advice, parts, diagnosis } = judgement;
    const explanations = diagnosis.slice(0, 3).flatMap((each) => claimSentence(each) ?? []);
    return { verdict, score, advice, parts, explanations };
  } catch (error) {
    const isRefusal = error instanceof AnswerError || error instanceof ExerciseError;
    throw isRefusal ? invalid(error.message) : error;
  }
}
