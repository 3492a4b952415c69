import { createHash } from "node:crypto";
import { LIMITS } from "@/engine/limits";
import { isTopicId } from "./course/curriculum";
import type { Exercise, KindId } from "./exercise";
import { lineCount } from "./format/blocks";
import { readBody, type Body } from "./format/body";
import { readFrontMatter } from "./format/front-matter";
import { findMarkdownOverLimit } from "./format/markdown-limits";
import { variationProblems } from "./format/variation-problems";
import { KIND_IDS, KINDS } from "./kinds/registry";
import type { Problem } from "./types";
import { variantOf } from "./variants";

export interface ParsedExercise {
  /** Null if too little could be read. It is fit for use only when there are no problems. */
  exercise: Exercise | null;
  problems: Problem[];
  /** Set if a run would only fail for want of something that a problem already names. */
  isIncomplete?: boolean;
}

const LONGEST_TITLE = 200;

/** The front matter and the body, without the marks that an author's editor may have left. */
export function splitFile(markdown: string): ReturnType<typeof readFrontMatter> {
  const front = readFrontMatter(markdown.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  // On a Mac, the key that types "#" turns the space after it into a no-break one.
  return { ...front, body: front.body.replace(/^(#+)\u00A0/gm, "$1 ") };
}

/** Reads the text only. `checkExercise` finds what running it shows. */
export function parseExercise(markdown: string, file = ""): ParsedExercise {
  if (Buffer.byteLength(markdown) > LIMITS.exerciseBytes) {
    const message = `The file is over the size limit of ${LIMITS.exerciseBytes / 1024} KB.`;
    return { exercise: null, problems: [{ line: 1, message }] };
  }
  const front = splitFile(markdown);
  const overLimit = findMarkdownOverLimit(front.body);
  if (overLimit) return { exercise: null, problems: [overLimit] };
  const body = readBody(front.body, front.settings.kind === "choice");
  const problems = [...front.problems, ...body.problems];
  const title = body.title || front.settings.title;
  const hasUnreadTitle = !front.isWhole && /^\s*title\b/im.test(markdown);
  if (!title && !hasUnreadTitle) {
    problems.push({ line: 1, message: 'An exercise needs a heading, such as "# Two names".' });
  } else if (title && title.length > LONGEST_TITLE) {
    problems.push({ line: 1, message: `The title is over ${LONGEST_TITLE} characters.` });
  }
  if (!title || !body.code) return { exercise: null, problems: inOrder(problems) };

  const [name = "", folder = ""] = file.split(/[\\/]/).reverse();
  const exercise: Exercise = {
    id: slugOf(name.replace(/\.(md|markdown|txt)$/i, "") || title),
    topic: isTopicId(folder) ? folder : null,
    kind: kindOf(body) ?? "output",
    level: 1,
    order: 0,
    covers: [],
    cpythonOnly: false,
    vary: [],
    contrast: null,
    ...front.settings,
    title,
    prompt: body.prompt,
    hints: body.hints,
    explanation: body.explanation,
    contrastExplanations: body.numberedExplanations,
    code: body.code.text,
    passages: body.passages,
    options: (front.settings.kind ?? kindOf(body)) === "choice" ? body.options : [],
    checks: body.checks?.text ?? "",
    solution: body.solution?.text ?? "",
    lines: {
      id: front.keyLines.id ?? 1,
      code: body.code.line,
      checks: body.checks?.line ?? body.code.line,
      solution: body.solution?.line ?? body.code.line,
      options: body.options[0]?.line ?? null,
      blocks: body.blocks.map(({ line, text }) => ({ line, count: lineCount(text) })),
    },
  };

  const mismatch = refuseKind(exercise, kindOf(body));
  if (mismatch) problems.push({ line: front.keyLines.kind ?? body.code.line, message: mismatch });
  if (front.isWhole) problems.push(...variationProblems(exercise, front.keyLines));
  const isIncomplete = mismatch !== null || (!front.isWhole && hasUnfilledName(exercise));
  return { exercise, problems: inOrder(problems), isIncomplete };
}

/** A name fit for an id or a file. Text with no Latin letters or digits gets a short hash. */
export function slugOf(text: string): string {
  const words = text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .match(/[a-z0-9]+/g);
  const hash = () => createHash("sha256").update(text).digest("hex").slice(0, 8);
  return words ? words.join("-").slice(0, 80) : `exercise-${hash()}`;
}

function hasUnfilledName(exercise: Exercise): boolean {
  const { code, checks, solution } = variantOf(exercise, 0);
  return /\$\{?[A-Za-z_]/.test(code + checks + solution);
}

function kindOf({ code, checks, solution, hasOptionsSection }: Body): KindId | null {
  if (checks || solution) return "repair";
  if (hasOptionsSection) return "choice";
  return KIND_IDS.find((id) => KINDS[id].recognises?.(code?.text ?? "")) ?? null;
}

function refuseKind({ kind, checks, solution }: Exercise, implied: KindId | null): string | null {
  if (implied && implied !== kind) {
    return `The kind is "${kind}", but the exercise is written as one of the kind "${implied}".`;
  }
  if (kind === "repair" && !(checks && solution)) {
    return `A repair exercise needs a "## ${checks ? "Solution" : "Checks"}" section.`;
  }
  return null;
}

function inOrder(problems: Problem[]): Problem[] {
  return problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
}
