import type { RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import type { Option, Passage } from "../exercise";
import type { Problem } from "../types";
import { joinFences, lineCount, type Fence } from "./blocks";
import { lineOf } from "./markdown";
import { optionsIn, withoutTicks } from "./options";
import { isPython, OPTIONS, outline, type Section } from "./sections";

export interface Body {
  title: string | null;
  prompt: string;
  hints: string[];
  explanation: string;
  /** The sections "Explanation 1", "Explanation 2" and so on. */
  numberedExplanations: string[];
  /** All the blocks of the program, joined. */
  code: Fence | null;
  blocks: Fence[];
  passages: Passage[];
  options: Option[];
  /** Whether a section of their own holds them. */
  hasOptionsSection: boolean;
  checks: Fence | null;
  solution: Fence | null;
  problems: Problem[];
}

/** The text that learners see beside the program before they answer. */
export function nodesBeforeSections(markdown: string): RootContent[] {
  return outline(markdown).opening.nodes.filter((node) => !isPython(node));
}

export function readBody(markdown: string, isChoice: boolean): Body {
  const { nodes, title, opening, sections, problems } = outline(markdown);

  const sourceOf = (parts: RootContent[]) =>
    parts
      .map(({ position }) => markdown.slice(position?.start.offset, position?.end.offset))
      .join("\n\n");
  const fencesOf = (section: Section): Fence[] => {
    const fences = section.nodes.filter(isPython);
    if (fences.length === 0) {
      const other = section.nodes.find((node) => node.type === "code");
      const message = other
        ? "Label this fence as Python: open it with ```python."
        : `${section.name || "An exercise"} needs a program, in a fence that opens with \`\`\`python.`;
      problems.push({ line: other ? lineOf(other) : section.line, message });
    }
    return fences.map((fence) => {
      if (!/\n\s*(`{3,}|~{3,})\s*$/.test(sourceOf([fence]))) {
        problems.push({ line: lineOf(fence), message: "This fence is never closed." });
      }
      return { text: `${fence.value}\n`, line: lineOf(fence) + 1 };
    });
  };
  const fenceOf = (section: Section | undefined): Fence | null => {
    const [fence = null, second] = section ? fencesOf(section) : [];
    if (second) {
      const message = "Only one python fence can stand here. Join them, or label this one text.";
      problems.push({ line: second.line - 1, message });
    }
    return fence;
  };
  const named = (pattern: RegExp) => sections.filter(({ name }) => pattern.test(name));
  const single = (pattern: RegExp) => {
    const [section, second] = named(pattern);
    if (second) problems.push({ line: second.line, message: `"${second.name}" appears twice.` });
    return section;
  };

  const numbered = named(/^explanation \d+$/i);
  const misplaced = numbered.find(({ name }, index) => !name.endsWith(` ${index + 1}`));
  if (misplaced) {
    const message = "Number the explanations from 1, in the order of the contrast's values.";
    problems.push({ line: misplaced.line, message });
  }
  const optionsSection = single(OPTIONS);
  const optionsOf = (node: RootContent, anyList?: boolean) =>
    optionsIn(node, (item) => sourceOf([item]), anyList);
  const options = optionsSection
    ? optionsSection.nodes.flatMap((node) => optionsOf(node, true))
    : opening.nodes.flatMap((node) => optionsOf(node));
  if (optionsSection && options.length === 0)
    problems.push({ line: optionsSection.line, message: "Write the options as a list." });
  const textOf = (parts: RootContent[]) =>
    parts
      .flatMap((node) => {
        if (optionsOf(node).length === 0) return sourceOf([node]);
        return isChoice ? [] : withoutTicks(sourceOf([node]));
      })
      .join("\n\n");
  // A definition of a link or an image serves the whole file, which is shown in pieces.
  const definitions = sourceOf(nodes.filter(({ type }) => type === "definition"));
  const defined = (text: string) => (text && definitions ? `${text}\n\n${definitions}` : text);
  const blocks = fencesOf(opening);
  const [first] = blocks;
  const [above = "", ...below] = piecesBetweenFences(opening.nodes).map(textOf);
  const passages = below.map((text, index) => ({
    after: lineCount(joinFences(blocks.slice(0, index + 1))),
    markdown: defined(text),
  }));
  return {
    title: title && toString(title).replace(/\s+/g, " ").trim(),
    prompt: defined([above, blocks.length === 1 && below[0]].filter(Boolean).join("\n\n")),
    hints: named(/^hints?( \d+)?$/i)
      .flatMap(hintsOf)
      .map(sourceOf)
      .filter(Boolean)
      .map(defined),
    explanation: defined(sourceOf(single(/^explanation$/i)?.nodes ?? [])),
    numberedExplanations: numbered.map(({ nodes }) => defined(sourceOf(nodes))),
    code: first ? { text: joinFences(blocks), line: first.line } : null,
    blocks,
    passages: blocks.length > 1 ? passages.filter(({ markdown: text }) => text) : [],
    options,
    hasOptionsSection: optionsSection !== undefined,
    checks: fenceOf(single(/^checks?$/i)),
    solution: fenceOf(single(/^solution$/i)),
    problems,
  };
}

function piecesBetweenFences(nodes: RootContent[]): RootContent[][] {
  const pieces: RootContent[][] = [[]];
  for (const node of nodes) {
    if (isPython(node)) pieces.push([]);
    else pieces.at(-1)?.push(node);
  }
  return pieces;
}

function hintsOf({ name, nodes }: Section): RootContent[][] {
  const [only] = nodes;
  const isList = /^hints$/i.test(name) && nodes.length === 1 && only?.type === "list";
  return isList ? only.children.map((item) => item.children) : [nodes];
}
