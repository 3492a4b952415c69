import { readdirSync, readFileSync } from "node:fs";
import { parse as parseYaml } from "yaml";
import { z } from "zod";
import { packagePath } from "../package-root";

/** The name of a page's file in `content/misconceptions/`. It is public. */
export type MisconceptionId = string;

const settingsSchema = z.strictObject({
  /** The topic whose lesson treats it. */
  topic: z.string(),
  /** An exercise that covers one of these teaches against the belief. */
  behaviours: z.array(z.string()).default([]),
  /** The last tie-break: the lower comes first. Numbers may be left free between beliefs. */
  rank: z.number(),
});

interface Misconception extends z.infer<typeof settingsSchema> {
  id: MisconceptionId;
  /** Its page, without the front matter. */
  markdown: string;
}

const FRONT_MATTER = /^---\n([\s\S]*?)\n---\n([\s\S]*)$/;

function readPage(file: string): Misconception {
  const text = readFileSync(packagePath("content", "misconceptions", file), "utf8");
  const [, yaml = "", markdown = ""] = FRONT_MATTER.exec(text.replaceAll("\r\n", "\n")) ?? [];
  const settings = settingsSchema.safeParse(parseYaml(yaml) ?? {});
  if (!settings.success) {
    throw new Error(
      `Mend the front matter of content/misconceptions/${file}:\n${z.prettifyError(settings.error)}`,
    );
  }
  return { id: file.slice(0, -".md".length), ...settings.data, markdown };
}

const BY_ID = new Map(
  readdirSync(packagePath("content", "misconceptions"))
    .filter((file) => file.endsWith(".md"))
    .map(readPage)
    .sort((a, b) => a.rank - b.rank)
    .map((each) => [each.id, each]),
);

/** By rank. */
export const MISCONCEPTION_IDS: readonly MisconceptionId[] = [...BY_ID.keys()];

export function isMisconceptionId(id: string): boolean {
  return BY_ID.has(id);
}

export function misconception(id: MisconceptionId): Misconception {
  const found = BY_ID.get(id);
  if (!found) throw new Error(`There is no page content/misconceptions/${id}.md.`);
  return found;
}

export function topicOf(id: MisconceptionId): string {
  return misconception(id).topic;
}
