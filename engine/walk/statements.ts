import { segments, statementStarts } from "../source/segments";

/** What the text of a statement says, without running it. */
export interface Statement {
  text: string;
  /** The names and attributes that it uses, apart from names that it only binds. */
  words: ReadonlySet<string>;
  /** The names that it binds, if it is a plain assignment or a `for`. */
  binds: ReadonlySet<string>;
  /** It gives a name or a slot what another holds, as `self.v = saved` does. */
  onlyAssigns: boolean;
  /** It decides which line runs next. */
  branches: boolean;
  /** It does more than show or pass on what names hold. */
  computes: boolean;
  /** It asks whether two things are one object. */
  identifies: boolean;
}

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
const BOUND_NAMES = /^\s*(?:for\s[^:]*?\sin\b|(?:[\p{L}\p{N}_,*\s]+(?<!\*)=(?!=))+)/u;

/** Without comments, and of strings only what an f-string evaluates. */
function codeOf(text: string): string {
  return segments(text)
    .map(({ kind, text }, index, all) => {
      if (kind === "code") return text;
      const isFormatted = kind === "string" && /\br?fr?$/i.test(all[index - 1]?.text ?? "");
      return isFormatted ? ` ${text.match(/(?<=\{)[^{}]*/g)?.join(" ") ?? ""}` : " ";
    })
    .join("");
}

export function readStatement(text: string): Statement {
  const code = codeOf(text);
  const used = code.replace(BOUND_NAMES, "");
  return {
    text: text.trim(),
    words: new Set(used.match(WORD)),
    binds: new Set(BOUND_NAMES.exec(code)?.[0].match(WORD)),
    onlyAssigns: /^\s*[\w.[\]]+\s*=\s*[\w.[\]]+\s*$/.test(code),
    branches: /^\s*(if|elif|while|for)\b/.test(code),
    computes: /[-+*/%<>|&=]|\w\(|\b(is|in|del)\b/.test(used.replace(/\bprint\(/, "")),
    identifies: /\bis\b(?!\s+(not\s+)?None)|\bid\(|[=!]=/.test(code),
  };
}

/** By the line on which each starts. */
export function statementsOf(source: string): Map<number, Statement> {
  const starts = statementStarts(source);
  const texts = new Map<number, string[]>();
  source.split("\n").forEach((text, index) => {
    const start = starts[index + 1] ?? index + 1;
    texts.set(start, [...(texts.get(start) ?? []), text]);
  });
  return new Map([...texts].map(([line, lines]) => [line, readStatement(lines.join("\n"))]));
}
