import { asTarget, asTest, giveScope, makeNode, type NodeKind, type SyntaxNode } from "./nodes";
import { TokenReader } from "./token-reader";
import type { Field } from "./tokens";

const LEVELS = [
  "or",
  "and",
  "",
  "< > == != <= >= in is not",
  "|",
  "^",
  "&",
  "<< >>",
  "+ -",
  "* / // % @",
  "",
  "**",
];
const LEVEL = { not: 2, comparison: 3, target: 4, unary: 10, await: 12 };
const LEVEL_OF = new Map(
  LEVELS.flatMap((signs, level) => (signs ? signs.split(" ").map((sign) => [sign, level]) : [])),
);
const KIND_AT: NodeKind[] = ["or", "and", "not", "comparison"];
const ENDS_LIST = /^(?:[)\]};:]|in|from|\W*=)$/;
const CONSTANTS = new Set(["None", "True", "False", "..."]);

/** One item, or a tuple of several without its brackets. */
export function listOf(tokens: TokenReader, read = item): SyntaxNode {
  const { start } = tokens;
  const first = read(tokens);
  if (tokens.text() !== ",") return first;
  const items = [first];
  const goesOn = () => !ENDS_LIST.test(tokens.text()) || (read === slice && tokens.text() === ":");
  while (tokens.accept(",") && goesOn()) items.push(read(tokens));
  return tokens.node("tuple", start, items);
}

export function target(tokens: TokenReader): SyntaxNode {
  const { start } = tokens;
  return asTarget(
    tokens.accept("*")
      ? tokens.node("group", start, [target(tokens)])
      : binary(tokens, LEVEL.target),
  );
}

export function item(tokens: TokenReader): SyntaxNode {
  const { start } = tokens;
  if (tokens.accept("*") || tokens.accept("**")) return tokens.node("group", start, [item(tokens)]);
  if (tokens.accept("yield")) {
    const isBare = !tokens.accept("from") && ENDS_LIST.test(tokens.text());
    return tokens.node("yield", start, isBare ? [] : [listOf(tokens)]);
  }
  if (tokens.accept("lambda")) {
    const defaults = parameters(tokens, ":");
    return tokens.node("lambda", start, [...defaults, item(tokens)]);
  }
  const first = binary(tokens, 0);
  if (tokens.accept(":=")) return tokens.node("walrus", start, [item(tokens), asTarget(first)]);
  if (!tokens.accept("if")) return first;
  const test = asTest(binary(tokens, 0));
  tokens.expect("else");
  return tokens.node("conditional", start, [test, first, item(tokens)]);
}

/** Returns the defaults. Annotations are not evaluated where they stand. */
export function parameters(tokens: TokenReader, closing: string): SyntaxNode[] {
  const defaults: SyntaxNode[] = [];
  while (!tokens.accept(closing)) {
    if (tokens.accept("=")) defaults.push(item(tokens));
    else if (tokens.next().text === ":") item(tokens);
  }
  return defaults;
}

/** An item that may be followed by `as`, as in `with`. */
export function aliased(tokens: TokenReader): SyntaxNode {
  const { start } = tokens;
  const value = item(tokens);
  return tokens.accept("as") ? tokens.node("group", start, [value, target(tokens)]) : value;
}

/** After the opening bracket, which stands at `start`. */
export function argumentsOf(tokens: TokenReader, start: number): SyntaxNode[] {
  const values: SyntaxNode[] = [];
  while (!tokens.accept(")")) {
    if (tokens.text(1) === "=") {
      tokens.next();
      tokens.next();
    }
    const value = item(tokens);
    if (startsLoop(tokens)) return [comprehension(tokens, start, [value], ")")];
    values.push(value);
    tokens.accept(",");
  }
  return values;
}

function binary(tokens: TokenReader, lowest: number): SyntaxNode {
  const { start } = tokens;
  let left = unary(tokens);
  for (let level; (level = LEVEL_OF.get(tokens.text()) ?? -1) >= lowest;) {
    const operands = [left];
    do {
      const { text } = tokens.next();
      if (text === "not" || text === "is") tokens.accept(text === "is" ? "not" : "in");
      operands.push(binary(tokens, text === "**" ? LEVEL.unary : level + 1));
    } while (level <= LEVEL.comparison && LEVEL_OF.get(tokens.text()) === level);
    left = tokens.node(KIND_AT[level] ?? "operation", start, operands);
  }
  return left;
}

function unary(tokens: TokenReader): SyntaxNode {
  const { start } = tokens;
  if (tokens.accept("not")) return tokens.node("not", start, [binary(tokens, LEVEL.not)]);
  if (tokens.accept("await")) return tokens.node("yield", start, [binary(tokens, LEVEL.await)]);
  if (tokens.accept("-") || tokens.accept("+") || tokens.accept("~"))
    return tokens.node("operation", start, [binary(tokens, LEVEL.unary)]);
  for (let value = atom(tokens); ;) {
    const bracket = tokens.start;
    if (tokens.accept(".")) {
      tokens.next();
      value = tokens.node("attribute", start, [value]);
    } else if (tokens.accept("(")) {
      value = tokens.node("call", start, [value, ...argumentsOf(tokens, bracket)]);
    } else if (tokens.accept("[")) {
      const index = listOf(tokens, slice);
      tokens.expect("]");
      value = tokens.node("subscript", start, [value, index]);
    } else return value;
  }
}

function slice(tokens: TokenReader): SyntaxNode {
  const { start } = tokens;
  const bounds = tokens.text() === ":" ? [] : [item(tokens)];
  if (bounds[0] && tokens.text() !== ":") return bounds[0];
  while (tokens.accept(":")) if (!/^[:,\]]$/.test(tokens.text())) bounds.push(item(tokens));
  return tokens.node("group", start, bounds);
}

function atom(tokens: TokenReader): SyntaxNode {
  const { kind, text, start, fields: firstFields } = tokens.next();
  if (text === "(") return bracketed(tokens, start, "tuple", ")");
  if (text === "[") return bracketed(tokens, start, "list", "]");
  if (text === "{") return bracketed(tokens, start, "set", "}");
  if (kind === "number" || CONSTANTS.has(text)) return tokens.node("literal", start);
  if (kind === "word") return tokens.node("name", start);
  if (kind === "sign") throw new SyntaxError(`Unexpected ${text}`);
  const fields = [...(firstFields ?? [])];
  while (tokens.peek()?.kind === "string") fields.push(...(tokens.next().fields ?? []));
  return tokens.node(fields.length > 0 ? "f-string" : "literal", start, fields.map(field));
}

function field({ start, end, tokens }: Field): SyntaxNode {
  return makeNode("field", start, end, [listOf(new TokenReader(tokens))]);
}

function bracketed(tokens: TokenReader, start: number, kind: NodeKind, end: string): SyntaxNode {
  const items: SyntaxNode[] = [];
  let isDict = kind === "set" && (tokens.text() === end || tokens.text() === "**");
  while (!tokens.accept(end)) {
    const value = aliased(tokens);
    items.push(value);
    if (tokens.accept(":")) {
      isDict = true;
      items.push(item(tokens));
    }
    if (startsLoop(tokens)) return comprehension(tokens, start, items, end);
    if (kind === "tuple" && items.length === 1 && tokens.accept(end)) return value;
    tokens.accept(",");
  }
  return tokens.node(isDict ? "dict" : kind, start, items);
}

function startsLoop(tokens: TokenReader): boolean {
  return tokens.text() === "for" || tokens.text() === "async";
}

function comprehension(
  tokens: TokenReader,
  start: number,
  elements: SyntaxNode[],
  end: string,
): SyntaxNode {
  const clauses: SyntaxNode[] = [];
  while (!tokens.accept(end)) {
    if (tokens.accept("if")) clauses.push(asTest(binary(tokens, 0)));
    else {
      tokens.accept("async");
      tokens.expect("for");
      const variables = asTarget(listOf(tokens, target));
      tokens.expect("in");
      clauses.push(binary(tokens, 0), variables);
    }
  }
  const kind = end === ")" ? "generator" : "comprehension";
  const node = tokens.node(kind, start, [...clauses, ...elements]);
  // A generator expression's variables are the locals of its own frame.
  if (kind === "comprehension") clauses.forEach((clause) => giveScope(clause, node));
  return node;
}
