import type { Span, SyntaxNode } from "../../source/syntax/nodes";
import { syntaxNodes } from "../../source/syntax/statements";
import type { Part } from "../../trace/types";

export type Site = Pick<Part, "source" | "at">;

/** Finds the expression that stands at a place in the source. */
export class SourceMap {
  /** In the order of evaluation. */
  readonly nodes: SyntaxNode[];
  readonly definitions: SyntaxNode[];
  private readonly byEnd = new Map<number, SyntaxNode[]>();
  private readonly ranks = new Map<SyntaxNode, number>();
  private readonly sites = new Map<SyntaxNode, Site>();
  private readonly lineStarts = [0];
  private readonly isAscii: boolean;

  constructor(private readonly source: string) {
    this.nodes = syntaxNodes(source);
    this.definitions = this.nodes.filter(({ kind }) => kind === "definition");
    for (const node of this.nodes) {
      this.ranks.set(node, this.ranks.size);
      const others = this.byEnd.get(node.end);
      if (others) others.push(node);
      else this.byEnd.set(node.end, [node]);
    }
    for (let at = 0; (at = source.indexOf("\n", at) + 1);) this.lineStarts.push(at);
    this.isAscii = Buffer.byteLength(source) === source.length;
  }

  text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  /** Its index in `nodes`. */
  rank(node: SyntaxNode): number {
    return this.ranks.get(node) ?? 0;
  }

  /** CPython counts columns in bytes of UTF-8. */
  indexAt(line: number, bytes: number): number {
    const start = this.lineStarts[line - 1] ?? 0;
    if (this.isAscii) return start + bytes;
    return (
      start + Buffer.from(this.source.slice(start, start + bytes)).toString("utf8", 0, bytes).length
    );
  }

  /** Kept, because a loop asks for it at every pass. */
  siteOf(node: SyntaxNode): Site {
    let site = this.sites.get(node);
    if (!site) this.sites.set(node, (site = { source: this.text(node), at: this.placeOf(node) }));
    return site;
  }

  placeOf({ start }: Span): [line: number, column: number] {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if ((this.lineStarts[middle] ?? 0) <= start) low = middle;
      else high = middle;
    }
    return [low + 1, start - (this.lineStarts[low] ?? 0)];
  }

  find({ start, end }: Span, role: SyntaxNode["role"]): SyntaxNode | undefined {
    const ending = this.byEnd.get(end);
    return (
      ending?.find((node) => node.role === role && node.start === start) ??
      // For an attribute or a method on a line of its own, CPython starts at its name.
      ending?.find((node) => node.role === role && this.startsAtAttribute(node, start))
    );
  }

  private startsAtAttribute(node: SyntaxNode, start: number): boolean {
    const attribute = node.kind === "call" ? node.children[0] : node;
    return attribute?.kind === "attribute" && attribute.start < start && start < attribute.end;
  }
}
