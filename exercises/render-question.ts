import type { Variant } from "./exercise";
import { highlight, type HighlightedCode } from "./highlight";
import { renderProse } from "./prose";
import type { Question } from "./question";

/** The prompt and the program as a page shows them. */
export function renderQuestion(
  { kind, prompt, passages }: Variant,
  question: Question,
): { promptHtml: string; code: HighlightedCode } {
  const code = highlight(question.code);
  // An editor holds one piece of code, so there the text between the blocks goes above it.
  if (kind === "repair" || passages.length === 0) {
    const texts = [prompt, ...passages.map(({ markdown }) => markdown)];
    return { promptHtml: renderProse(texts.join("\n\n")), code };
  }
  const shown = passages.map(({ after, markdown }) => ({ after, html: renderProse(markdown) }));
  return { promptHtml: renderProse(prompt), code: { ...code, passages: shown } };
}
