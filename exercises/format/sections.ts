import type { Code, Heading, RootContent } from "mdast";
import { toString } from "mdast-util-to-string";
import type { Problem } from "../types";
import { lineOf, parseMarkdown } from "./markdown";
import { findNear, suggest } from "./nearest";

export interface Section {
  name: string;
  line: number;
  /** Of its heading. */
  depth: number;
  nodes: RootContent[];
}

interface Outline {
  nodes: RootContent[];
  title: Heading | null;
  /** What stands before the first section. */
  opening: Section;
  sections: Section[];
  problems: Problem[];
}

const SECTIONS = ["Hint", "Explanation", "Checks", "Solution", "Options"];
const KNOWN = /^(hints?( \d+)?|explanation( \d+)?|checks?|solution|options|choices)$/i;
export const OPTIONS = /^(options|choices)$/i;
const TESTS = /^((hidden|unit) )?(tests?|test cases|asserts?|assertions)$/i;
const ANSWER = /^((correct|right|expected) )?(answer|output|result)$/i;
const NUMBERED = /^(question|exercise|problem|task|q)?\s*\d/i;
const PYTHON = /^\{?\.?(py|py3|python3?|pycon|python-repl)\b/i;

export const isPython = (node: RootContent): node is Code =>
  node.type === "code" && PYTHON.test(node.lang ?? "");

/** A heading that is no section is a problem. The rest is then read as its author likely meant it. */
export function outline(markdown: string): Outline {
  const nodes = parseMarkdown(markdown).children;
  const heading = nodes.find((node) => node.type === "heading" || isPython(node));
  const title = heading?.type === "heading" ? heading : null;
  const [opening, ...written] = splitSections(nodes.filter((node) => node !== title));
  const sections: Section[] = [];
  const problems: Problem[] = [];
  for (const [index, section] of written.entries()) {
    const { name, line, depth } = section;
    const refuse = (advice: string) =>
      problems.push({ line, message: `"${name}" is not a section. ${advice}` });
    const hasProgram = section.nodes.some(isPython);
    const meant = hasProgram && TESTS.test(name) ? "Checks" : findNear(name, SECTIONS);
    // Markdown takes a second front matter for a heading, underlined with dashes.
    const isSettings = /^\w+:/.test(name) && written[index + 1]?.nodes.some(isPython);
    if (KNOWN.test(name)) sections.push(section);
    else if (meant) {
      refuse(`Did you mean "${meant}"?`);
      if (![...written, ...sections].some((each) => each.name === meant))
        sections.push({ ...section, name: meant });
    } else if (ANSWER.test(name)) refuse("Leave it out: Namesake runs the program for the answer.");
    else if (hasProgram && !opening.nodes.some(isPython)) {
      refuse("Take this heading out: the question and its program go directly under the title.");
      opening.nodes.push(...section.nodes);
    } else if (
      isSettings ||
      (hasProgram && (depth <= (title?.depth ?? 1) || NUMBERED.test(name)))
    ) {
      const message =
        "A second exercise starts here, but a file holds only one. Put each in a file of its own.";
      problems.push({ line, message });
      break;
    } else refuse(suggest(name, SECTIONS));
  }
  return { nodes, title, opening, sections, problems };
}

/** A deeper heading starts a section only by a section's name, so that no hint lands in the prompt. */
function splitSections(nodes: RootContent[]): [Section, ...Section[]] {
  let current: Section = { name: "", line: nodes[0] ? lineOf(nodes[0]) : 1, depth: 0, nodes: [] };
  const sections: [Section, ...Section[]] = [current];
  for (const node of nodes) {
    const name = node.type === "heading" ? toString(node).trim().replace(/:$/, "") : "";
    // Stored exercises may have "### Options" as plain text in their prompt.
    const isKnown =
      !OPTIONS.test(name) &&
      SECTIONS.some((known) => new RegExp(`^${known}s?( \\d+)?$`, "i").test(name));
    if (node.type === "heading" && (node.depth <= 2 || isKnown)) {
      sections.push((current = { name, line: lineOf(node), depth: node.depth, nodes: [] }));
    } else if (!(node.type === "html" && /^<!--[\s\S]*-->$/.test(node.value))) {
      current.nodes.push(node);
    }
  }
  return sections;
}
