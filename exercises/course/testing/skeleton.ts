import { parser } from "@lezer/python";

/** Names whose meaning Python fixes: putting another in their place makes another program. */
const BUILT_IN =
  /^(__\w+__|dict|enumerate|filter|getattr|id|int|iter|len|list|map|next|print|range|reversed|set|setattr|sorted|sum|tuple|zip)$/;
const METHOD = new RegExp(
  "^(__\\w+__|append|clear|copy|deepcopy|extend|get|insert|items|keys|pop|remove|replace|reverse|setdefault|sort|update|upper|values)$",
);

/** A program without what a variant may change: its own names, its constants, and how many. */
export function skeletonOf(source: string): string {
  const names = new Map<string, string>();
  const tokens: string[] = [];
  parser.parse(source).iterate({
    enter({ name, from, to, node }) {
      const text = source.slice(from, to);
      if (name === "Comment") return false;
      if (name === "Number" || name === "String") tokens.push("#");
      else if (node.firstChild) return void (name === "Body" && tokens.push("{"));
      else if (name === "VariableName" && !BUILT_IN.test(text)) tokens.push(renamed(text));
      else if (name === "PropertyName" && !METHOD.test(text)) tokens.push(renamed(text));
      else tokens.push(text);
      return false;
    },
    leave({ name }) {
      if (name === "Body") tokens.push("}");
    },
  });
  return tokens.join(" ").replace(/#( , #)+/g, "#");

  function renamed(name: string): string {
    if (!names.has(name)) names.set(name, `name${names.size}`);
    return names.get(name) ?? name;
  }
}
