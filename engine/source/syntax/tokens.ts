export interface Token {
  kind: "word" | "number" | "string" | "sign";
  /** Empty for a string, so that none is taken for a keyword. */
  text: string;
  start: number;
  end: number;
  /** The `{...}` of an f-string, nested ones included. */
  fields?: Field[];
}

export interface Field {
  start: number;
  end: number;
  tokens: Token[];
}

const BLANK = /(?:[ \t\f\ufeff]|\\\n|#[^\n]*)*/y;
const STRING_START = /[A-Za-z]{0,2}(?:"""|'''|"|')/y;
const STRING_PREFIX = /^(?:[rubft]|r[bft]|[bft]r)?['"]/i;
const NUMBER = /0[xob][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d[\d_]*)?j?/iy;
const WORD = /[\w\u0080-\uffff]+/y;
const SIGN = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=!:])=?|[^]/y;

class Scanner {
  at = 0;

  constructor(private readonly source: string) {}

  /** Up to the end of the statement's last line or, in an f-string, of the field's expression. */
  tokens(inField: boolean): Token[] {
    const { source } = this;
    const tokens: Token[] = [];
    let depth = 0;
    for (this.take(BLANK); this.at < source.length; this.take(BLANK)) {
      if (source[this.at] === "\n") {
        this.at++;
        if (depth === 0 && !inField) break;
        continue;
      }
      const token = this.token();
      if (inField && depth === 0 && /^(?:[}!]|:=?)$/.test(token.text)) {
        this.at = token.start;
        break;
      }
      depth += nesting(token);
      tokens.push(token);
    }
    return tokens;
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.source)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private token(): Token {
    const { source, at: start } = this;
    if (this.take(STRING_START)) {
      const opening = source.slice(start, this.at);
      if (STRING_PREFIX.test(opening)) return this.string(start, opening);
      this.at = start;
    }
    const kind = this.take(NUMBER) ? "number" : this.take(WORD) ? "word" : "sign";
    if (kind === "sign") this.take(SIGN);
    return { kind, text: source.slice(start, this.at), start, end: this.at };
  }

  private string(start: number, opening: string): Token {
    const { source } = this;
    const quote = opening.replace(/^\w+/, "");
    const fields: Field[] | undefined = /[ft]/i.test(opening) ? [] : undefined;
    while (this.at < source.length && !source.startsWith(quote, this.at)) {
      const [sign, next] = [source[this.at], source[this.at + 1]];
      if (sign === "\\") {
        const isNamed = !/r/i.test(opening) && source.startsWith("N{", this.at + 1);
        this.at += isNamed ? 3 : next === "{" ? 1 : 2;
      } else if (fields && sign === "{" && next !== "{") this.field(fields);
      else this.at += fields && sign === "{" ? 2 : 1;
    }
    this.at += quote.length;
    return { kind: "string", text: "", start, end: this.at, fields };
  }

  private field(fields: Field[]): void {
    const { source } = this;
    const field: Field = { start: this.at++, end: 0, tokens: this.tokens(true) };
    fields.push(field);
    while (this.at < source.length && source[this.at] !== "}") {
      if (source[this.at] === "{") this.field(fields);
      else this.at++;
    }
    field.end = ++this.at;
  }
}

/** 1 for an opening bracket, -1 for a closing one. */
export function nesting({ text }: Token): number {
  if (text === "(" || text === "[" || text === "{") return 1;
  return text === ")" || text === "]" || text === "}" ? -1 : 0;
}

/** The tokens of a program that compiles, divided where a line ends outside brackets. */
export function logicalLines(source: string): Token[][] {
  const scanner = new Scanner(source);
  const lines: Token[][] = [];
  while (scanner.at < source.length) lines.push(scanner.tokens(false));
  return lines;
}
