export interface Segment {
  kind: "code" | "string" | "comment";
  text: string;
}

const quoted = (quote: string): string[] => [
  String.raw`${quote}{3}(?:\\[^]|[^\\])*?(?:${quote}{3}|\\?$)`,
  String.raw`${quote}(?:\\[^]|[^\\${quote}\n])*${quote}?`,
];
const NOT_CODE = new RegExp(`(${["#[^\\n]*", ...quoted('"'), ...quoted("'")].join("|")})`);

/** Splits Python into code, strings and comments. Any text will do: it need not compile. */
export function segments(source: string): Segment[] {
  return source.split(NOT_CODE).map((text, index) => {
    if (index % 2 === 0) return { kind: "code", text };
    return { kind: text.startsWith("#") ? "comment" : "string", text };
  });
}

/** The source, line for line, without comments and with every string emptied. */
export function bareCode(source: string): string {
  const bare = ({ kind, text }: Segment): string => {
    if (kind === "string") return `""${"\\\n".repeat(text.split("\n").length - 1)}`;
    return kind === "code" ? text : "";
  };
  return segments(source).map(bare).join("");
}

/** For each line, the line on which its statement starts. Both count from 1; index 0 holds 0. */
export function statementStarts(source: string): number[] {
  const starts = [0];
  let [start, depth, continued] = [1, 0, false];
  for (const line of bareCode(source).split("\n")) {
    if (depth === 0 && !continued) start = starts.length;
    starts.push(start);
    for (const [bracket] of line.matchAll(/[()[\]{}]/g)) {
      depth = Math.max(0, depth + ("([{".includes(bracket) ? 1 : -1));
    }
    continued = line.endsWith("\\");
  }
  return starts;
}

export function unifyLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
