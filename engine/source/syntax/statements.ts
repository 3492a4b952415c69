import { aliased, argumentsOf, item, listOf, parameters, target } from "./expressions";
import { asTarget, asTest, makeNode, type SyntaxNode } from "./nodes";
import { TokenReader } from "./token-reader";
import { logicalLines, nesting } from "./tokens";

type Reader = (tokens: TokenReader) => SyntaxNode[];

const AUGMENTED = /^(?:[-+*/%@&|^]|\*\*|\/\/|<<|>>)=$/;

function definition(tokens: TokenReader): SyntaxNode {
  return asTarget(tokens.node("definition", tokens.next().start));
}

/** Every word up to one of `ends` that could be a name which the statement binds. */
function definitions(tokens: TokenReader, ...ends: string[]): SyntaxNode[] {
  const found: SyntaxNode[] = [];
  for (let depth = 0; depth > 0 || !ends.includes(tokens.text());) {
    if (tokens.peek()?.kind === "word" && tokens.text(1) !== "=") found.push(definition(tokens));
    else depth += nesting(tokens.next());
  }
  return found;
}

function invoked(node: SyntaxNode): SyntaxNode {
  if (node.role !== "load") return node;
  node.isInvoked = true;
  if (node.kind === "group" || node.kind === "tuple") node.children.forEach(invoked);
  return node;
}

function header(tokens: TokenReader, isClass: boolean): SyntaxNode[] {
  const name = definition(tokens);
  if (tokens.accept("[")) parameters(tokens, "]");
  const { start } = tokens;
  if (!tokens.accept("(")) return [name];
  const values = isClass ? argumentsOf(tokens, start) : parameters(tokens, ")");
  if (tokens.accept("->")) item(tokens);
  return [...values, name];
}

const nothing: Reader = () => [];
const test: Reader = (tokens) => [asTest(item(tokens))];
const optional: Reader = (tokens) => (/^[;:]$/.test(tokens.text()) ? [] : [listOf(tokens)]);
const skipTo =
  (end: string): Reader =>
  (tokens) => {
    while (tokens.text() !== end) tokens.next();
    return [];
  };
const declaration = skipTo(";");

const READERS = new Map<string, Reader>([
  ...["else", "try", "finally", "pass", "break", "continue"].map(
    (word) => [word, nothing] as const,
  ),
  ["if", test],
  ["elif", test],
  ["while", test],
  ["return", optional],
  ["global", declaration],
  ["nonlocal", declaration],
  ["@", (tokens) => [invoked(item(tokens))]],
  ["with", (tokens) => [invoked(listOf(tokens, aliased))]],
  ["def", (tokens) => header(tokens, false)],
  ["class", (tokens) => header(tokens, true)],
  ["del", (tokens) => [asTarget(listOf(tokens), "delete")]],
  ["import", (tokens) => definitions(tokens, ";")],
  ["from", skipTo("import")],
  ["raise", (tokens) => [...optional(tokens), ...(tokens.accept("from") ? [item(tokens)] : [])]],
  ["assert", (tokens) => [...test(tokens), ...(tokens.accept(",") ? [item(tokens)] : [])]],
  [
    "except",
    (tokens) => {
      tokens.accept("*");
      return [...optional(tokens), ...(tokens.accept("as") ? [definition(tokens)] : [])];
    },
  ],
  [
    "for",
    (tokens) => {
      const variables = asTarget(listOf(tokens, target));
      tokens.expect("in");
      return [listOf(tokens), variables];
    },
  ],
]);

/** `match`, `case` and `type` are keywords only where they cannot be names. */
function softStatement(tokens: TokenReader): SyntaxNode[] | null {
  const word = tokens.text();
  if (word === "type" && tokens.peek(1)?.kind === "word" && /^[=[]$/.test(tokens.text(2))) {
    tokens.next();
    return [definition(tokens), ...declaration(tokens)];
  }
  if ((word !== "match" && word !== "case") || /^[:.]$/.test(tokens.text(1))) return null;
  if (tokens.firstOf(":", "=", ";", "lambda") !== ":") return null;
  tokens.next();
  if (word === "match") return [listOf(tokens)];
  return [...definitions(tokens, ":", "if"), ...(tokens.accept("if") ? test(tokens) : [])];
}

function assignment(tokens: TokenReader): SyntaxNode[] {
  const { start } = tokens;
  let value = listOf(tokens);
  if (AUGMENTED.test(tokens.text())) {
    tokens.next();
    const stored = asTarget(makeNode(value.kind, value.start, value.end));
    return [tokens.node("augmented", start, [value, listOf(tokens)]), stored];
  }
  if (tokens.accept(":")) {
    item(tokens);
    if (tokens.text() !== "=") return [];
  }
  const targets: SyntaxNode[] = [];
  for (; tokens.accept("="); value = listOf(tokens)) targets.push(asTarget(value));
  return [value, ...targets];
}

function statement(tokens: TokenReader): SyntaxNode[] {
  tokens.accept("async");
  const reader = READERS.get(tokens.text());
  if (!reader) return softStatement(tokens) ?? assignment(tokens);
  tokens.next();
  return reader(tokens);
}

/**
 * Every expression and target of a program that compiles, each after its operands and in the order
 * of evaluation. Their places are those that CPython gives. A line that is not understood has none.
 */
export function syntaxNodes(source: string): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  const add = (node: SyntaxNode): void => {
    node.children.forEach(add);
    nodes.push(node);
  };
  for (const line of logicalLines(source)) {
    const tokens = new TokenReader(line);
    try {
      while (!tokens.done) {
        if (!tokens.accept(";") && !tokens.accept(":")) statement(tokens).forEach(add);
      }
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return nodes;
}
