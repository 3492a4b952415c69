import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { TopicId } from "./curriculum";

export interface Topic {
  id: TopicId;
  title: string;
  /** One sentence of plain text. */
  summary: string;
  /** Markdown. */
  lesson: string;
}

export interface MisconceptionPage {
  id: MisconceptionId;
  /** May hold code in backticks. */
  title: string;
  /** Markdown, with the example's fence in it. */
  refutation: string;
  /** The program in that fence. */
  example: string;
  /** Markdown. */
  forTeachers: string;
}

const TITLED = /^# (.+)\n+([\s\S]+)$/;
const FIRST_PARAGRAPH = /^([\s\S]+?)\n\n([\s\S]+)$/;
const PYTHON_FENCE = /^```python\n([\s\S]*?)^```$/m;

export function parseTopic(id: TopicId, markdown: string): Topic {
  const [, title, body = ""] = TITLED.exec(markdown.trim()) ?? [];
  const [, summary, lesson] = FIRST_PARAGRAPH.exec(body) ?? [];
  if (!title || !summary || !lesson) {
    throw new Error(`The topic "${id}" needs a "# title", a summary paragraph and a lesson.`);
  }
  return { id, title, summary: summary.replaceAll("\n", " "), lesson };
}

export function parseMisconceptionPage(id: MisconceptionId, markdown: string): MisconceptionPage {
  const [, title, body = ""] = TITLED.exec(markdown.trim()) ?? [];
  const [refutation = "", forTeachers] = body.split(/^## For teachers$/m).map((it) => it.trim());
  const example = PYTHON_FENCE.exec(refutation)?.[1];
  if (!title || !example || !forTeachers) {
    throw new Error(
      `The misconception "${id}" needs a "# title", a python fence and "## For teachers".`,
    );
  }
  return { id, title, refutation, example, forTeachers };
}
