import type { Code, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import remarkParse from "remark-parse";
import { unified } from "unified";
import type { Problem } from "../types";
import { suggest } from "./nearest";

export interface Fence {
  text: string;
  /** The line of the file on which the text starts. */
  line: number;
}

export interface Body {
  title: string | null;
  prompt: string;
  hints: string[];
  explanation: string;
  /** The sections "Explanation 1", "Explanation 2" and so on. */
  numberedExplanations: string[];
  code: Fence | null;
  checks: Fence | null;
  solution: Fence | null;
  problems: Problem[];
}

interface Section {
  name: string;
  line: number;
  nodes: RootContent[];
}

const SECTIONS = ["Hint", "Explanation", "Checks", "Solution"];
const PYTHON = /^\{?\.?(py|py3|python3?|pycon|python-repl)\b/i;
const parser = unified().use(remarkParse).freeze();

const lineOf = (node: RootContent) => node.position?.start.line ?? 1;
const isPython = (node: RootContent): node is Code =>
  node.type === "code" && PYTHON.test(node.lang ?? "");

export function readBody(markdown: string): Body {
  const nodes = parser.parse(markdown).children;
  const heading = nodes.find((node) => node.type === "heading" || isPython(node));
  const title = heading?.type === "heading" ? heading : null;
  const [opening, ...sections] = splitSections(nodes.filter((node) => node !== title));
  const problems: Problem[] = [];

  const sourceOf = (parts: RootContent[]) =>
    parts
      .map(({ position }) => markdown.slice(position?.start.offset, position?.end.offset))
      .join("\n\n");
  const fenceOf = (section: Section | undefined): Fence | null => {
    if (!section) return null;
    const [fence, second] = section.nodes.filter(isPython);
    if (second) {
      const message = "Only one python fence can stand here. Join them, or label this one text.";
      problems.push({ line: lineOf(second), message });
    }
    if (!fence) {
      const other = section.nodes.find((node) => node.type === "code");
      const message = other
        ? "Label this fence as Python: open it with ```python."
        : `${section.name || "An exercise"} needs a program, in a fence that opens with \`\`\`python.`;
      problems.push({ line: other ? lineOf(other) : section.line, message });
      return null;
    }
    if (!/\n\s*(`{3,}|~{3,})\s*$/.test(sourceOf([fence]))) {
      problems.push({ line: lineOf(fence), message: "This fence is never closed." });
    }
    return { text: `${fence.value}\n`, line: lineOf(fence) + 1 };
  };
  const named = (pattern: RegExp) => sections.filter(({ name }) => pattern.test(name));
  const single = (pattern: RegExp) => {
    const [section, second] = named(pattern);
    if (second) problems.push({ line: second.line, message: `"${second.name}" appears twice.` });
    return section;
  };

  for (const { name, line } of named(
    /^(?!(hints?( \d+)?|explanation( \d+)?|checks?|solution)$)/i,
  )) {
    problems.push({ line, message: `"${name}" is not a section. ${suggest(name, SECTIONS)}` });
  }
  const numbered = named(/^explanation \d+$/i);
  const misplaced = numbered.find(({ name }, index) => !name.endsWith(` ${index + 1}`));
  if (misplaced) {
    const message = "Number the explanations from 1, in the order of the contrast's values.";
    problems.push({ line: misplaced.line, message });
  }
  return {
    title: title && toString(title).replace(/\s+/g, " ").trim(),
    prompt: sourceOf(opening.nodes.filter((node) => !isPython(node))),
    hints: named(/^hints?( \d+)?$/i)
      .flatMap(hintsOf)
      .map(sourceOf)
      .filter(Boolean),
    explanation: sourceOf(single(/^explanation$/i)?.nodes ?? []),
    numberedExplanations: numbered.map(({ nodes }) => sourceOf(nodes)),
    code: fenceOf(opening),
    checks: fenceOf(single(/^checks?$/i)),
    solution: fenceOf(single(/^solution$/i)),
    problems,
  };
}

/** A deeper heading starts a section only by a section's name, so that no hint lands in the prompt. */
function splitSections(nodes: RootContent[]): [Section, ...Section[]] {
  let current: Section = { name: "", line: nodes[0] ? lineOf(nodes[0]) : 1, nodes: [] };
  const sections: [Section, ...Section[]] = [current];
  for (const node of nodes) {
    const name = node.type === "heading" ? toString(node).trim().replace(/:$/, "") : "";
    const isKnown = SECTIONS.some((known) => new RegExp(`^${known}s?( \\d+)?$`, "i").test(name));
    if (node.type === "heading" && (node.depth <= 2 || isKnown)) {
      sections.push((current = { name, line: lineOf(node), nodes: [] }));
    } else if (!(node.type === "html" && /^<!--[\s\S]*-->$/.test(node.value))) {
      current.nodes.push(node);
    }
  }
  return sections;
}

function hintsOf({ name, nodes }: Section): RootContent[][] {
  const [only] = nodes;
  const isList = /^hints$/i.test(name) && nodes.length === 1 && only?.type === "list";
  return isList ? only.children.map((item) => item.children) : [nodes];
}
