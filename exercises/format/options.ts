import type { ListItem, RootContent } from "mdast";
import type { Option } from "../exercise";
import { lineOf } from "./markdown";

const BULLET = /^\s*(?:[-*+]|\d+[.)])\s*/;
const BOX = /^(?:\[ ?([x*✓✔]?) ?\]|\( ?([x*✓✔]?) ?\))(?:\s+|$)(?=\S)/i;
const LINE_BOX = /^(\[[ x*]\]|\([ x*]\)) /i;
const LETTER = /^\(?[a-h][.)] +(?=\S)/i;
const BOLD = /^\*\*([^*].*?)\*\*$/;
const FENCED = /^(`{3,}|~{3,}).*\n([\s\S]*?)\n\s*\1$/;
const CODE_SPAN = /^(`+) ?([^`](?:.*?[^`])??) ?\1$/;

/** How authors mark the right option at the end of its line. */
export const CORRECT_MARK =
  /(?<=\S )(?:[*_]{0,2}[([](?:correct|right)(?: answer)?[)\]][*_]{0,2}|(?:<-+|←) ?(?:correct|right|answer)(?: answer)?|[✅✓✔]\uFE0F?) *$/iu;

type SourceOf = (node: RootContent) => string;

/** An option is output, so `[1] * 2` is kept as typed and not read as Markdown. */
function literalText(source: string): string {
  const fenced = FENCED.exec(source);
  if (fenced) {
    const indent = /^ */.exec(source.split("\n").at(-1) ?? "")?.[0].length ?? 0;
    return (fenced[2] ?? "").replace(new RegExp(`^ {0,${indent}}`, "gm"), "");
  }
  return source
    .split(/\s*(?:<br ?\/?>\n?|\\?\n)\s*/i)
    .map((line) => CODE_SPAN.exec(line)?.[2] ?? line.replace(/\\([[\]*_])/g, "$1"))
    .join("\n");
}

/** A list's items, or the lines of a paragraph if each starts with a box or a letter. */
function itemsOf(node: RootContent, sourceOf: SourceOf): { source: string; line: number }[] {
  if (node.type === "list") {
    return node.children.map((item) => ({
      source: withoutComment(item, sourceOf).replace(BULLET, "").trim(),
      line: lineOf(item),
    }));
  }
  const lines =
    node.type === "paragraph"
      ? sourceOf(node)
          .split(/\\?\n/)
          .map((line) => line.trim())
      : [];
  return lines.every((line) => LINE_BOX.test(line) || LETTER.test(line))
    ? lines.map((source, index) => ({ source, line: lineOf(node) + index }))
    : [];
}

/** A quotation under an option says why it is right or wrong, which would give the answer away. */
function withoutComment(item: ListItem, sourceOf: SourceOf): string {
  const comment = item.children.slice(1).find(({ type }) => type === "blockquote");
  const length = (comment?.position?.start.offset ?? Infinity) - (item.position?.start.offset ?? 0);
  return sourceOf(item).slice(0, length);
}

/** A list's items as options. Unless `anyList` is set, only if every item starts with a box. */
export function optionsIn(node: RootContent, sourceOf: SourceOf, anyList = false): Option[] {
  const items = itemsOf(node, sourceOf).map(({ source, line }) => {
    const box = BOX.exec(source);
    return { box, line, rest: source.slice(box?.[0].length ?? 0) };
  });
  if (!anyList && (items.length < 2 || !items.every(({ box }) => box))) return [];
  const isLettered = items.every(({ rest }) => LETTER.test(rest));
  return items.map(({ box, line, rest }) => {
    const marked = isLettered ? rest.replace(LETTER, "") : rest;
    const bare = marked.replace(CORRECT_MARK, "").trim();
    // Bold on one option would give it away, so it goes. It may also be mere style, so it is no tick.
    const text = literalText(BOLD.exec(bare)?.[1] ?? bare);
    return { text, ticked: Boolean(box?.[1] || box?.[2]) || CORRECT_MARK.test(marked), line };
  });
}

/** A list of options as text for learners. */
export function withoutTicks(list: string): string {
  return list.replace(/^(\s*(?:(?:[-*+]|\d+[.)])\s*)?[[(]) ?[x*✓✔] ?([\])])/gim, "$1 $2");
}
