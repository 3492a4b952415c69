import { makeNode, type NodeKind, type SyntaxNode } from "./nodes";
import { nesting, type Token } from "./tokens";

/** A place in the tokens of one logical line. */
export class TokenReader {
  private at = 0;

  constructor(private readonly tokens: Token[]) {}

  get done(): boolean {
    return this.at >= this.tokens.length;
  }

  /** Where in the source the next token starts. */
  get start(): number {
    return this.tokens[this.at]?.start ?? 0;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  /** The end of the line counts as `;`. */
  text(ahead = 0): string {
    return this.peek(ahead)?.text ?? ";";
  }

  next(): Token {
    const token = this.tokens[this.at++];
    if (!token) throw new SyntaxError("The line ends too early");
    return token;
  }

  accept(text: string): boolean {
    if (this.tokens[this.at]?.text !== text) return false;
    this.at++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw new SyntaxError(`Expected ${text}`);
  }

  /** The first of `texts` that is still to come outside brackets. */
  firstOf(...texts: string[]): string | undefined {
    let depth = 0;
    return this.tokens
      .slice(this.at)
      .find((token) => (depth += nesting(token)) === 0 && texts.includes(token.text))?.text;
  }

  /** A node that ends with the token last read. */
  node(kind: NodeKind, start: number, children?: SyntaxNode[]): SyntaxNode {
    return makeNode(kind, start, this.tokens[this.at - 1]?.end ?? start, children);
  }
}
