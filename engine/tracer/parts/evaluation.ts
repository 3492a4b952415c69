import type { Pointer } from "../../sandbox/cpython";
import { contains, type NodeKind, type SyntaxNode } from "../../source/syntax/nodes";
import type { ObjectId } from "../../trace/types";

export interface Value {
  text: string;
  /** Where it lies, for as long as it is sure to be alive, or else 0. */
  address: Pointer;
  object?: ObjectId;
}

export interface EvaluationListener {
  evaluated(node: SyntaxNode, value: Value): void;
  /** The whole of a test has come out true or false. */
  decided(test: SyntaxNode, value: Value, truth: boolean): void;
}

const BRACKETS: Partial<Record<NodeKind, string>> = { tuple: "()", list: "[]" };

export function truthValue(truth: boolean): Value {
  return { text: truth ? "True" : "False", address: 0 };
}

/**
 * Some expressions have no instruction that gives their value: `a or b`, `a if c else b`, `not a`
 * in a test, the pair in `a, b = b, a`, the list in `x in [a, b]`.
 * This works them out from their operands, for one frame.
 */
export class Evaluation {
  private last: { node: SyntaxNode; value: Value } | null = null;
  private remembered: Map<SyntaxNode, Value> | null = null;

  constructor(
    private readonly built: ReadonlySet<SyntaxNode>,
    private readonly listener: EvaluationListener,
  ) {}

  complete(node: SyntaxNode, value: Value): void {
    this.listener.evaluated(node, value);
    this.last = { node, value };
    const { parent } = node;
    if (!parent) return;
    const isLast = parent.children.at(-1) === node;
    if (parent.kind === "conditional" ? node !== parent.children[0] : isLast && isChoice(parent)) {
      this.complete(parent, value);
    } else if (BRACKETS[parent.kind] && parent.role === "load" && !this.built.has(parent)) {
      const remembered = (this.remembered ??= new Map<SyntaxNode, Value>()).set(node, value);
      const items = isLast ? parent.children.map((child) => remembered.get(child)?.text) : [];
      const [open, close] = BRACKETS[parent.kind] ?? "";
      const comma = parent.kind === "tuple" && items.length === 1 ? "," : "";
      const text = `${open}${items.join(", ")}${comma}${close}`;
      if (isLast && !items.includes(undefined)) this.complete(parent, { text, address: 0 });
    }
  }

  /** Python jumps on the truth of the expression at `place`, or of an operand of that `and` or `or`. */
  branch(place: SyntaxNode, truth: boolean): void {
    const { last } = this;
    if (!last) return;
    const isOperand = last.node.parent === place && isChoice(place);
    if (!isOperand && !(place.test && contains(last.node, place))) return;
    last.value.address = 0;
    this.settle(truth);
    this.last = null;
  }

  private settle(truth: boolean): void {
    if (!this.last) return;
    const { node, value } = this.last;
    const { parent, test } = node;
    if (test === node) return this.listener.decided(node, value, truth);
    if (parent?.kind === "not" && test) {
      this.complete(parent, truthValue(!truth));
      this.settle(!truth);
    } else if (parent?.kind === (truth ? "or" : "and")) {
      this.complete(parent, value);
      this.settle(truth);
    }
  }
}

function isChoice({ kind }: SyntaxNode): boolean {
  return kind === "and" || kind === "or";
}
