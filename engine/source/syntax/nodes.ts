export type NodeKind =
  | "name"
  /** The name in a `def`, a `class`, an `import`, an `except` or a pattern. */
  | "definition"
  | "literal"
  | "f-string"
  | "field"
  | "attribute"
  | "subscript"
  | "call"
  | "operation"
  /** A whole statement such as `a += b`, standing for its operation. */
  | "augmented"
  | "comparison"
  | "not"
  | "and"
  | "or"
  | "conditional"
  | "walrus"
  | "lambda"
  | "tuple"
  | "list"
  | "set"
  | "dict"
  | "comprehension"
  | "generator"
  | "yield"
  /** Syntax with no value of its own: a slice, `*items`, `a as b`. */
  | "group";

/** An expression or a target. `start` and `end` are indexes into the source. */
export interface SyntaxNode {
  kind: NodeKind;
  start: number;
  end: number;
  /** In the order in which Python evaluates them. */
  children: SyntaxNode[];
  parent: SyntaxNode | null;
  role: "load" | "store" | "delete";
  /** Python branches on its truth. This is the whole test that it is, or is an operand of. */
  test: SyntaxNode | null;
  /** The statement goes on to call its value: a decorator, or an item of `with`. */
  isInvoked: boolean;
  /** For a comprehension's own variable, that comprehension. */
  scope: SyntaxNode | null;
}

export function makeNode(
  kind: NodeKind,
  start: number,
  end: number,
  children: SyntaxNode[] = [],
): SyntaxNode {
  const node: SyntaxNode = {
    kind,
    start,
    end,
    children,
    parent: null,
    role: "load",
    test: null,
    isInvoked: false,
    scope: null,
  };
  for (const child of children) child.parent = node;
  return node;
}

const UNPACKED: NodeKind[] = ["tuple", "list", "group"];
const LOGICAL: NodeKind[] = ["not", "and", "or", "conditional"];

export function asTarget(node: SyntaxNode, role: SyntaxNode["role"] = "store"): SyntaxNode {
  node.role = role;
  if (UNPACKED.includes(node.kind)) node.children.forEach((child) => asTarget(child, role));
  return node;
}

export function asTest(node: SyntaxNode, test = node): SyntaxNode {
  node.test ??= test;
  if (LOGICAL.includes(node.kind)) node.children.forEach((child) => asTest(child, test));
  return node;
}

export function giveScope(target: SyntaxNode, scope: SyntaxNode): void {
  if (target.role !== "store") return;
  target.scope = scope;
  target.children.forEach((child) => giveScope(child, scope));
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export type Span = Pick<SyntaxNode, "start" | "end">;
