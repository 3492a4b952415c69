import { contains, type NodeKind, type SyntaxNode } from "../../source/syntax/nodes";
import type { Instruction } from "./bytecode";
import type { SourceMap } from "./source-map";

export const CALLS = ["CALL", "CALL_KW", "CALL_FUNCTION_EX"];
const COMPARISONS = ["COMPARE_OP", "IS_OP", "CONTAINS_OP"];
const OPERATIONS = ["BINARY_OP", "UNARY_NEGATIVE", "UNARY_INVERT", "CALL_INTRINSIC_1"];

/** The instructions that leave each kind of expression's value on the stack. */
const PRODUCERS: Partial<Record<NodeKind, string[]>> = {
  attribute: ["LOAD_ATTR", "LOAD_SUPER_ATTR"],
  subscript: ["BINARY_OP", "BINARY_SLICE"],
  call: CALLS,
  generator: ["CALL"],
  operation: [...OPERATIONS, "BUILD_STRING"],
  augmented: ["BINARY_OP"],
  comparison: COMPARISONS,
  "f-string": ["BUILD_STRING", "BUILD_TEMPLATE"],
  lambda: ["MAKE_FUNCTION", "SET_FUNCTION_ATTRIBUTE"],
  tuple: ["BUILD_TUPLE", "CALL_INTRINSIC_1"],
  list: ["BUILD_LIST", "LIST_EXTEND", "LIST_APPEND"],
  set: ["BUILD_SET", "SET_UPDATE", "SET_ADD"],
  dict: ["BUILD_MAP", "DICT_UPDATE", "MAP_ADD"],
  yield: ["RESUME", "END_SEND"],
};
const ADDS_ITEM = ["LIST_APPEND", "SET_ADD", "MAP_ADD"];
const FOLDED: NodeKind[] = ["literal", "operation", "tuple", "not", "subscript"];
/** The compiler copies some code. A copy never runs on from one of these. */
const ENDS_PATH = ["RETURN_VALUE", "RERAISE", "RAISE_VARARGS", "PUSH_EXC_INFO"];

export function isConstant(node: SyntaxNode): boolean {
  return FOLDED.includes(node.kind) && node.children.every(isConstant);
}

/** The `return None` that ends a function takes the place of whatever came before it. */
export function isImplicitNone({ name, start }: Instruction, next?: Instruction): boolean {
  return name === "LOAD_CONST" && next?.name === "RETURN_VALUE" && next.start === start;
}

/** The `x is None` or `x is not None` of which `node` gives the left operand. */
export function testOfNone(node: SyntaxNode | null, source: SourceMap): SyntaxNode | undefined {
  for (; node?.parent; node = node.parent) {
    const [left, right] = node.parent.kind === "comparison" ? node.parent.children : [];
    if (left === node && right && source.text(right) === "None") return node.parent;
  }
  return undefined;
}

/** The compiler merges `not` with a comparison, and `not not` into one test of truth. */
function underNot(node: SyntaxNode, { name }: Instruction, next?: Instruction): SyntaxNode | null {
  const [operand] = node.children;
  if (node.parent?.kind === "not" || operand?.kind === "not") return null;
  if (name === "UNARY_NOT") return node;
  if (!COMPARISONS.includes(name) || operand?.kind !== "comparison") return null;
  return next?.name === "UNARY_NOT" ? operand : node;
}

/** The expression, other than a name, whose value an instruction may leave on the stack. */
export function producedBy(
  instruction: Instruction,
  next: Instruction | undefined,
  node: SyntaxNode,
): SyntaxNode | null {
  const { name, argument } = instruction;
  if (name === "LOAD_CONST" || name === "LOAD_SMALL_INT") return isConstant(node) ? node : null;
  if (node.kind === "not") return underNot(node, instruction, next);
  if (node.kind === "field") return name.startsWith("FORMAT_") ? node.parent : null;
  if (!PRODUCERS[node.kind]?.includes(name)) return null;
  // A method that is called at once is never made, and a comprehension adds to what lies deeper.
  if (node.kind === "attribute" && argument & 1) return null;
  return ADDS_ITEM.includes(name) && argument !== 1 ? null : node;
}

/** `any`, `all` and `tuple` of a generator expression are compiled to a loop, with no call. */
export function inlinedCall(
  { name }: Instruction,
  node: SyntaxNode,
  source: SourceMap,
): SyntaxNode | null {
  if (node.kind !== "name" || node.parent?.children[1]?.kind !== "generator") return null;
  const gives = source.text(node) === "tuple" ? "CALL_INTRINSIC_1" : "LOAD_CONST";
  return name === gives && /^(any|all|tuple)$/.test(source.text(node)) ? node.parent : null;
}

/** The index of the instruction that ends the comprehension whose container is built at `index`. */
export function endOfComprehension(instructions: Instruction[], index: number): number {
  const loop = instructions.slice(index, index + 4).find(({ name }) => name === "FOR_ITER");
  const exit = loop && loop.next + 2 * loop.argument;
  return instructions.findIndex(({ offset, name }) => name === "POP_ITER" && offset - 2 === exit);
}

/** Whether a later instruction goes on with the same expression, as in `[*a, b]` or `a < b < c`. */
export function isUnfinished(
  instructions: Instruction[],
  produced: (SyntaxNode | null)[],
  index: number,
  node: SyntaxNode,
): boolean {
  for (let at = index + 1, later; (later = instructions[at]); at++) {
    if (produced[at] === node) return true;
    if (ENDS_PATH.includes(later.name) || (later.start >= 0 && !contains(node, later))) break;
  }
  return false;
}
