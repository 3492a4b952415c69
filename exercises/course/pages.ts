import { parse as parseYaml } from "yaml";
import { z } from "zod";
import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";

const topicSettings = z.strictObject({
  /** Its place in the course. Numbers may be left free between topics. */
  order: z.number(),
  /** The earlier topics that it builds on directly. Continue leads to it only after them. */
  requires: z.array(z.string()),
  /** What a learner can predict after it. An exercise lists these ids under `covers`. */
  behaviours: z.array(z.string()).min(1),
});

export interface Topic extends z.infer<typeof topicSettings> {
  id: string;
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

const FRONT_MATTER = /^---\n([\s\S]*?)\n---\n([\s\S]*)$/;
const TITLED = /^# (.+)\n+([\s\S]+)$/;
const FIRST_PARAGRAPH = /^([\s\S]+?)\n\n([\s\S]+)$/;
const PYTHON_FENCE = /^```python\n([\s\S]*?)^```$/m;

export function parseTopic(id: string, text: string): Topic {
  const [, yaml = "", markdown = ""] = FRONT_MATTER.exec(text.replaceAll("\r\n", "\n")) ?? [];
  const settings = topicSettings.safeParse(parseYaml(yaml) ?? {});
  if (!settings.success) {
    throw new Error(
      `Mend the front matter of content/topics/${id}.md:\n${z.prettifyError(settings.error)}`,
    );
  }
  const [, title, body = ""] = TITLED.exec(markdown.trim()) ?? [];
  const [, summary, lesson] = FIRST_PARAGRAPH.exec(body) ?? [];
  if (!title || !summary || !lesson) {
    throw new Error(`The topic "${id}" needs a "# title", a summary paragraph and a lesson.`);
  }
  return { id, ...settings.data, title, summary: summary.replaceAll("\n", " "), lesson };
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
