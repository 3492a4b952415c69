import { readFrontMatter } from "./front-matter";

/** The text with one line of its front matter set, or with null taken out. */
export function withSetting(markdown: string, key: "id" | "topic", value: string | null): string {
  const { keyLines, body } = readFrontMatter(markdown);
  const lines = markdown.split("\n");
  const added = value === null ? [] : [`${key}: ${value}`];
  const line = keyLines[key];
  if (line) return lines.toSpliced(line - 1, 1, ...added).join("\n");
  if (value === null) return markdown;
  if (body === markdown) return ["---", ...added, "---", "", markdown].join("\n");
  const opening = lines.findIndex((text) => text.trim() !== "");
  return lines.toSpliced(opening + 1, 0, ...added).join("\n");
}

/** The id that the front matter gives. One taken from a title or a file's name does not count. */
export function declaredId(markdown: string): string | null {
  return readFrontMatter(markdown).settings.id ?? null;
}
