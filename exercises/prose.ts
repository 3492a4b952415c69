import type { Element, ElementContent, Root as HtmlRoot } from "hast";
import type { Root } from "mdast";
import rehypeSanitize from "rehype-sanitize";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { findStoredName, isOnTheWeb } from "./format/images";
import { highlight, type Token } from "./highlight";
import { staysOnOneLine } from "./inline-code";

/** `<class 'list'>` is far likelier than markup, so raw HTML is shown as it was typed. */
function htmlAsText(): (tree: Root) => void {
  return (tree) => visit(tree, "html", (node) => void Object.assign(node, { type: "text" }));
}

/** Only a stored image is shown. One on another host would call out from a learner's browser. */
function images(): (tree: HtmlRoot) => void {
  return (tree) =>
    visit(tree, "element", (node) => {
      if (node.tagName !== "img") return;
      const { alt, src } = node.properties;
      const name = findStoredName(String(src));
      if (name) return void (node.properties.src = `/api/images/${name}`);
      const isLink = isOnTheWeb(String(src));
      node.tagName = isLink ? "a" : "em";
      node.properties = isLink ? { href: src } : {};
      node.children = [{ type: "text", value: String(alt || "Image") }];
    });
}

function tokenNode([value, classes]: Token): ElementContent {
  const text = { type: "text", value } as const;
  if (!classes) return text;
  return {
    type: "element",
    tagName: "span",
    properties: { className: [classes] },
    children: [text],
  };
}

function colourIfPython(code: Element): void {
  const [text] = code.children;
  if (text?.type !== "text" || !/^language-py/i.test(String(code.properties.className))) return;
  code.children = highlight(text.value).lines.flatMap((line) =>
    [...line, ["\n"] satisfies Token].map(tokenNode),
  );
}

function codeElements(): (tree: HtmlRoot) => void {
  return (tree) =>
    visit(tree, "element", (node, _, parent) => {
      // A block that scrolls sideways must be reachable by keyboard.
      if (node.tagName === "pre") node.properties.tabIndex = 0;
      if (node.tagName !== "code") return;
      const [text] = node.children;
      if (parent?.type === "element" && parent.tagName === "pre") colourIfPython(node);
      else if (text?.type === "text" && staysOnOneLine(text.value))
        node.properties.className = ["whitespace-pre"];
    });
}

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(htmlAsText)
  .use(remarkRehype)
  .use(images)
  .use(rehypeSanitize)
  .use(codeElements)
  .use(rehypeStringify)
  .freeze();

/** Anyone's Markdown as HTML that is safe to put in a page. */
export function renderProse(markdown: string): string {
  return markdown.trim() === "" ? "" : String(processor.processSync(markdown));
}
