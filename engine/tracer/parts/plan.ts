import { contains, type SyntaxNode } from "../../source/syntax/nodes";
import type { Instruction } from "./bytecode";
import type { SourceMap } from "./source-map";
import {
  CALLS,
  endOfComprehension,
  inlinedCall,
  isImplicitNone,
  isUnfinished,
  producedBy,
  testOfNone,
} from "./values";

/** `depth` counts from the top of the frame's stack, which is 0. */
interface Result {
  node: SyntaxNode;
  depth: number;
}

export interface Target extends Result {
  /** For a name: as Python spells it, and whose it is. */
  name?: string;
  owner?: "global" | "frame" | "closure";
}

/** What one instruction means for the source. */
export interface Move {
  /** It has succeeded once the frame arrives at this offset. */
  next: number;
  /** Read from the stack before it runs. */
  targets: Target[];
  /** Read from the stack after it has run. */
  results: Result[];
  /** A link of a chained comparison gives the result only if it is false. */
  isLink: boolean;
  /** How deep the object lies that it is likely to mutate: a container, or a method's `self`. */
  subject: number | null;
  call: SyntaxNode | null;
  /** It can change objects. */
  isActive: boolean;
  /** It jumps on the truth of this, or on whether the operand of this comparison is `None`. */
  branch: { node: SyntaxNode; onNone: boolean } | null;
}

export interface Compiled {
  instructions: Instruction[];
  /** `co_names`, and the frame's variables. */
  names: string[];
  variables: { name: string; isFree: boolean }[];
  /** A call at an expression's own place stands for that expression. */
  isRewritten: boolean;
}

const NAME_ACCESS = /^(LOAD|STORE|DELETE)_(?:FROM_DICT_OR_)?(NAME|GLOBALS?|DEREF|FAST)(?!_AND)/;
/** How deep a stored value lies, and the object that it goes into. */
const ITEM_ACCESS: Partial<Record<string, [value: number, subject: number]>> = {
  STORE_ATTR: [1, 0],
  STORE_SUBSCR: [2, 1],
  STORE_SLICE: [3, 2],
  DELETE_ATTR: [0, 0],
  DELETE_SUBSCR: [0, 1],
};
const ROLES = { LOAD: "load", STORE: "store", DELETE: "delete" } as const;
const ITERATES = ["FOR_ITER", "UNPACK_SEQUENCE", "UNPACK_EX"];
const ACTIVE = new Set(["call", "subscript", "augmented", "comprehension", "yield"]);
/** How many expressions away the second name of a joined instruction is looked for. */
const MAX_SEARCH = 200;

/** Works out, once for each piece of code, which expression or target each instruction stands for. */
export class Plan {
  /** By offset. */
  readonly moves = new Map<number, Move>();
  /** The expressions that some instruction gives the value of. */
  readonly built = new Set<SyntaxNode>();
  private readonly produced: (SyntaxNode | null)[] = [];
  /** The stores into local names that directly follow one another, if the last instruction was one. */
  private run: Move | null = null;
  private runLength = 0;
  /** The expression whose value the instructions read so far gave last. */
  private latest: SyntaxNode | null = null;

  constructor(
    private readonly code: Compiled,
    private readonly source: SourceMap,
  ) {
    const { instructions } = code;
    instructions.forEach((instruction, index) => {
      this.read(instruction, index);
      this.latest = this.produced[index] ?? this.latest;
    });
    this.produced.forEach((node, index) => {
      const instruction = instructions[index];
      if (!node || !instruction) return;
      const isEarly = !node.isInvoked && isUnfinished(instructions, this.produced, index, node);
      if (node.isInvoked ? this.built.has(node) : isEarly && node.kind !== "comparison") return;
      const withNull = instruction.name === "LOAD_GLOBAL" ? instruction.argument & 1 : 0;
      this.gives(instruction, node, withNull).isLink = isEarly;
    });
  }

  private moveAt({ offset, next }: Instruction): Move {
    let move = this.moves.get(offset);
    if (!move) {
      move = {
        next,
        targets: [],
        results: [],
        isLink: false,
        subject: null,
        call: null,
        isActive: false,
        branch: null,
      };
      this.moves.set(offset, move);
    }
    return move;
  }

  private gives(instruction: Instruction, node: SyntaxNode, depth: number): Move {
    const move = this.moveAt(instruction);
    move.results.push({ node, depth });
    move.isActive ||= ACTIVE.has(node.kind);
    if (node.kind === "augmented") move.subject = 1;
    this.built.add(node);
    this.latest = node;
    return move;
  }

  private read(instruction: Instruction, index: number): void {
    const { name, argument } = instruction;
    if (!name.startsWith("STORE_FAST")) this.run = null;
    if (name.startsWith("POP_JUMP_IF")) return this.readBranch(instruction, index);
    if (instruction.start < 0) return;
    if (NAME_ACCESS.test(name)) return this.readName(instruction, index);
    if (ITERATES.includes(name)) return void (this.moveAt(instruction).isActive = true);
    const access = ITEM_ACCESS[name];
    const role = access ? (name.startsWith("STORE") ? "store" : "delete") : "load";
    const node = this.source.find(instruction, role);
    if (!node) return;
    if (access) {
      const move = this.moveAt(instruction);
      move.targets.push({ node, depth: access[0] });
      [move.subject, move.isActive] = [access[1], true];
    } else if (node.kind === "comprehension" && name.startsWith("BUILD_")) {
      const end = endOfComprehension(this.code.instructions, index);
      if (end >= 0) this.produced[end] = node;
    } else this.readValue(instruction, index, node);
    if (node.kind === "call" && CALLS.includes(name)) {
      const move = this.moveAt(instruction);
      move.call = node;
      if (name !== "CALL_FUNCTION_EX") move.subject = argument + (name === "CALL_KW" ? 1 : 0);
    }
  }

  /** A jump that the compiler has shortened loses its place, so what came before it tells. */
  private readBranch(instruction: Instruction, index: number): void {
    const onNone = instruction.name.endsWith("NONE");
    const before = this.code.instructions[index - 1] ?? instruction;
    const node = onNone ? testOfNone(this.latest, this.source) : this.source.find(before, "load");
    if (node?.test || node?.kind === "and" || node?.kind === "or")
      this.moveAt(instruction).branch = { node, onNone };
  }

  private readValue(instruction: Instruction, index: number, node: SyntaxNode): void {
    const { instructions, isRewritten } = this.code;
    if (isImplicitNone(instruction, instructions[index + 1])) return;
    const inlined = inlinedCall(instruction, node, this.source);
    if (inlined) this.gives(instruction, inlined, 0);
    else if (isRewritten && instruction.name === "CALL" && node.kind !== "group")
      this.produced[index] = node;
    else this.produced[index] ??= producedBy(instruction, instructions[index + 1], node);
  }

  /** The compiler joins two neighbouring uses of local names into one instruction, with one place. */
  private readName(instruction: Instruction, index: number): void {
    const { name: opcode, argument } = instruction;
    const verbs = (opcode.match(/LOAD|STORE|DELETE/g) ?? []) as (keyof typeof ROLES)[];
    const [role = "load", secondRole] = verbs.map((verb) => ROLES[verb]);
    const first = this.named(opcode, secondRole ? argument >> 4 : argument);
    const node = this.nameAt(instruction, role, first.name);
    const second = secondRole && this.named(opcode, argument & 15);
    const other = second && this.nameNear(instruction, node, secondRole, second.name);
    if (role !== "load") {
      // `except ... as e` ends by setting `e` to None and deleting it.
      const [before, after] = [-1, 1].map((by) => this.code.instructions[index + by]);
      const isCleanUp = before?.name === "LOAD_CONST" && after?.name.startsWith("DELETE");
      this.addTarget(
        instruction,
        node?.kind === "definition" && isCleanUp ? undefined : node,
        first,
      );
    } else if (node && second) this.gives(instruction, node, 1);
    else if (node) this.produced[index] = node;
    if (secondRole === "store" && second) this.addTarget(instruction, other, second);
    else if (other && this.run) this.run.results.push({ node: other, depth: 0 });
    else if (other) this.gives(instruction, other, 0);
    if (secondRole === "load") [this.run, this.latest] = [null, other ?? null];
  }

  /** In `a, b = b, a` the compiler may store from right to left, which no program can notice. */
  private addTarget(
    instruction: Instruction,
    node: SyntaxNode | undefined,
    variable: Pick<Target, "name" | "owner">,
  ): void {
    const line = this.source.placeOf(instruction)[0];
    const earlier = this.run?.targets[0]?.node;
    const continues = this.run && (!earlier || this.source.placeOf(earlier)[0] === line);
    const move = continues && this.run ? this.run : this.moveAt(instruction);
    if (move !== this.run) this.runLength = 0;
    if (node) move.targets.push({ node, depth: this.runLength, ...variable });
    move.targets.sort((a, b) => this.source.rank(a.node) - this.source.rank(b.node));
    move.next = instruction.next;
    move.isActive ||= instruction.name.endsWith("DEREF");
    this.runLength++;
    this.run = instruction.name.startsWith("STORE_FAST") ? move : null;
  }

  private named(opcode: string, index: number): Required<Pick<Target, "name" | "owner">> {
    const { names, variables } = this.code;
    if (/FAST|DEREF/.test(opcode)) {
      const { name = "", isFree } = variables[index] ?? {};
      return { name, owner: isFree ? "closure" : "frame" };
    }
    const name = names[opcode === "LOAD_GLOBAL" ? index >> 1 : index] ?? "";
    return { name, owner: opcode.includes("GLOBAL") ? "global" : "frame" };
  }

  private isCalled(node: SyntaxNode, name: string): boolean {
    if (node.kind !== "name" && node.kind !== "definition") return false;
    const written = this.source.text(node);
    // In a class, `__x` stands for `_Class__x`.
    return name === written || (written.startsWith("__") && name.endsWith(written));
  }

  private nameAt(at: Instruction, role: SyntaxNode["role"], name: string): SyntaxNode | undefined {
    const exact = this.source.find(at, role);
    if (exact && this.isCalled(exact, name)) return exact;
    if (role !== "store") return undefined;
    return this.source.definitions.find((node) => contains(at, node) && this.isCalled(node, name));
  }

  private nameNear(
    instruction: Instruction,
    first: SyntaxNode | undefined,
    role: SyntaxNode["role"],
    name: string,
  ): SyntaxNode | undefined {
    const { source } = this;
    const anchor = first ?? source.find(instruction, "load");
    if (!anchor) return undefined;
    const [rank, [line]] = [source.rank(anchor), source.placeOf(instruction)];
    const fits = (node: SyntaxNode): boolean =>
      node.role === role &&
      this.isCalled(node, name) &&
      (role === "load" || node.scope === (first?.scope ?? null)) &&
      source.placeOf(node)[0] === line;
    return (
      source.nodes.slice(rank + 1, rank + MAX_SEARCH).find(fits) ??
      source.nodes.slice(Math.max(0, rank - MAX_SEARCH), rank).findLast(fits)
    );
  }
}
