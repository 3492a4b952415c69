import type { Root, RootContent } from "mdast";
import remarkParse from "remark-parse";
import { unified } from "unified";

const parser = unified().use(remarkParse).freeze();

export function parseMarkdown(markdown: string): Root {
  return parser.parse(markdown);
}

export function lineOf({ position }: RootContent): number {
  return position?.start.line ?? 1;
}
