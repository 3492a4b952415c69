import type { Pointer } from "../../sandbox/cpython";
import { contains, type SyntaxNode } from "../../source/syntax/nodes";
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
  private itemTexts: Map<SyntaxNode, string> | null = null;

  constructor(
    private readonly built: ReadonlySet<SyntaxNode>,
    private readonly listener: EvaluationListener,
  ) {}

  complete(node: SyntaxNode, value: Value): void {
    this.listener.evaluated(node, value);
    this.last = { node, value };
    const { parent } = node;
    if (!parent) return;
    const { kind, children } = parent;
    if (
      kind === "conditional" ? node !== children[0] : isChoice(parent) && node === children.at(-1)
    )
      this.complete(parent, value);
    else if ((kind === "tuple" || kind === "list") && parent.role === "load")
      this.completeItem(parent, node, value);
  }

  /** A tuple or a list that Python never builds has its value once its last item has. */
  private completeItem(sequence: SyntaxNode, item: SyntaxNode, { text }: Value): void {
    if (this.built.has(sequence)) return;
    const texts = (this.itemTexts ??= new Map<SyntaxNode, string>()).set(item, text);
    if (item !== sequence.children.at(-1)) return;
    const items = sequence.children.map((child) => texts.get(child));
    if (items.includes(undefined)) return;
    const inside = items.join(", ");
    const whole =
      sequence.kind === "list" ? `[${inside}]` : `(${inside}${items.length === 1 ? "," : ""})`;
    this.complete(sequence, { text: whole, address: 0 });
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
