import type { ListItem, RootContent } from "mdast";
import type { Option } from "../exercise";

const BULLET = /^\s*(?:[-*+]|\d+[.)])\s*/;
const BOX = /^(?:\[ ?([x*✓✔]?) ?\]|\( ?([x*✓✔]?) ?\))(?:\s+|$)(?=\S)/i;
const FENCED = /^(`{3,}|~{3,}).*\n([\s\S]*?)\n\s*\1$/;
const CODE_SPAN = /^(`+) ?([^`](?:.*?[^`])??) ?\1$/;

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

function readItem(item: ListItem, sourceOf: SourceOf): Option & { hasBox: boolean } {
  const source = sourceOf(item).replace(BULLET, "").trim();
  const box = BOX.exec(source);
  return {
    text: literalText(source.slice(box?.[0].length ?? 0)),
    ticked: Boolean(box?.[1] || box?.[2]),
    line: item.position?.start.line ?? 1,
    hasBox: box !== null,
  };
}

/** A list's items as options. Unless `anyList` is set, only if every item starts with a box. */
export function optionsIn(node: RootContent, sourceOf: SourceOf, anyList = false): Option[] {
  const items = node.type === "list" ? node.children.map((item) => readItem(item, sourceOf)) : [];
  if (!anyList && (items.length < 2 || !items.every(({ hasBox }) => hasBox))) return [];
  return items.map(({ text, ticked, line }) => ({ text, ticked, line }));
}

/** A list of options as text for learners. */
export function withoutTicks(list: string): string {
  return list.replace(/^(\s*(?:[-*+]|\d+[.)])\s*[[(]) ?[x*✓✔] ?([\])])/gim, "$1 $2");
}
