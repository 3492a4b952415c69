import { bareCode, segments, statementStarts } from "./segments";

const PROMPT = /^([ \t]*)(>>>|In ?\[[\d ]*\]:)(?: |$|(?=[^\s>]))/;
const CONTINUATION = /^[ \t]*(?:\.\.\.+:?|…)(?: |$)/;
const KEYWORD =
  /^(?:@|(?:assert|async|break|class|continue|def|del|for|from|global|if|import|nonlocal|pass|raise|return|try|while|with)\b|type\s+\w)/;
const ASSIGNMENT = /(?<![=!<>:])=(?!=)|<<=|>>=|:(?!=)/;
const FAILURE =
  /^\s*(?:Traceback \(most recent|\w+(?:Error|Exception)\b(?::|\s+Traceback)|StopIteration$)/;
const RETURNS_NONE =
  /^print\s*\(|\.(?:append|extend|insert|remove|clear|sort|reverse|add|update|discard)\s*\(\)$/;

interface Entry {
  lines: string[];
  result: string[];
}

/** The statement with nothing left between its brackets. */
function outline(statement: string): string {
  let depth = 0;
  return [...bareCode(statement).trim()]
    .filter((sign) =>
      "([{".includes(sign) ? depth++ === 0 : ")]}".includes(sign) ? --depth === 0 : depth === 0,
    )
    .join("");
}

function readEntries(text: string): Entry[] {
  const entries: Entry[] = [];
  let margin = 0;
  for (const line of text.split("\n")) {
    const [prompt, entry] = [PROMPT.exec(line), entries.at(-1)];
    if (prompt) {
      margin = prompt[1]?.length ?? 0;
      entries.push({ lines: [line.slice(prompt[0].length)], result: [] });
    } else if (entry?.result.length === 0 && CONTINUATION.test(line)) {
      entry.lines.push(line.replace(CONTINUATION, ""));
    } else if (entry?.result.length === 0 && continuesUnprompted(entry, line.slice(margin))) {
      entry.lines.push(line.slice(margin));
    } else if (line.trim()) entry?.result.push(line);
    else if (entry?.result.length === 0) entry.lines.push("");
  }
  return entries;
}

/** IDLE shows no `...` before the lines of a block. */
function continuesUnprompted({ lines }: Entry, line: string): boolean {
  const inBlock = outline(lines[0] ?? "").endsWith(":") && lines.at(-1)?.trim() !== "";
  return inBlock && /^(?:\s+\S|(?:else|elif|except|finally)\b.*:)/.test(line);
}

/** Splits off the expression whose value the prompt would show. */
function lastExpression(statement: string): { before: string; expression: string } | null {
  let [before, expression] = ["", ""];
  for (const { kind, text } of segments(statement)) {
    const cut = kind === "code" ? text.lastIndexOf(";") + 1 : 0;
    if (cut)
      [before, expression] = [`${before}${expression}${text.slice(0, cut)} `, text.slice(cut)];
    else if (kind !== "comment") expression += text;
  }
  const shape = outline(expression);
  if (!shape || KEYWORD.test(statement) || KEYWORD.test(shape)) return null;
  if (ASSIGNMENT.test(shape) && !/^lambda\b/.test(shape)) return null;
  return { before, expression: expression.trim() };
}

interface Session {
  showsResults: boolean;
  /** Some result may have been printed by a function rather than returned. */
  printsInside: boolean;
  usesLastValue: boolean;
}

function echo(statement: string, shown: boolean, session: Session): string {
  const found = lastExpression(statement);
  if (!found) return statement;
  const shape = outline(found.expression);
  const calls = /[\w)\]]\s*\(\)$/.test(shape);
  if (shape.startsWith("print") && RETURNS_NONE.test(shape)) return statement;
  if (!shown && (RETURNS_NONE.test(shape) || (calls && session.showsResults))) return statement;
  const argument = shape.includes(",") ? `(${found.expression})` : found.expression;
  const certain = shown && !session.usesLastValue && !(calls && session.printsInside);
  // `displayhook` is what the prompt itself calls: it shows nothing for None, and sets `_`.
  return found.before + (certain ? `print(repr(${argument}))` : `sys.displayhook(${argument})`);
}

function survive(statement: string): string {
  const body = statement.replaceAll(/^/gm, "    ");
  return `try:\n${body}\nexcept Exception as error:\n    print(f"{type(error).__name__}: {error}")`;
}

/**
 * The program of a session, changed to go on past an exception on `line` as the prompt would.
 * Null if no entry follows that line's.
 */
export function goingOnPast(program: string, line: number): string | null {
  const starts = statementStarts(program);
  const lines = program.split("\n");
  const entries = bareCode(program)
    .split("\n")
    .flatMap((text, at, all) =>
      starts[at + 1] === at + 1 &&
      /^(?!(?:else|elif|except|finally)\b)[^\s#]/.test(text) &&
      !all[at - 1]?.startsWith("@")
        ? at
        : [],
    );
  const [from, to] = [entries.findLast((at) => at < line), entries.find((at) => at >= line)];
  if (from === undefined || to === undefined) return null;
  const entry = lines.slice(from, to).join("\n");
  // Indenting would change the text of a string that spans lines.
  if ([...segments(entry)].some(({ kind, text }) => kind === "string" && text.includes("\n")))
    return null;
  return lines.toSpliced(from, to - from, survive(entry)).join("\n");
}

/** Turns a session at the `>>>` or IPython prompt into a program that prints what the session shows. */
export function transcriptToProgram(text: string): string {
  if (
    !bareCode(text)
      .split("\n")
      .some((line) => PROMPT.test(line))
  )
    return text;
  const entries = readEntries(text)
    .map(({ lines, result }) => ({ statement: lines.join("\n").trim(), result }))
    .filter(({ statement }) => statement);
  const code = bareCode(entries.map(({ statement }) => statement).join("\n"));
  const session = {
    showsResults: entries.some(({ result }) => result.length > 0),
    printsInside: /(?:^[ \t]+|: *)print\b/m.test(code),
    usesLastValue: /(?<![\w.]|for )_(?!\w|\s*=[^=])/.test(code),
  };
  const statements = entries.map(({ statement, result }, index) => {
    if (!result.some((line) => FAILURE.test(line)))
      return echo(statement, result.length > 0, session);
    return index < entries.length - 1 ? survive(statement) : statement;
  });
  const program = `${statements.join("\n")}\n`;
  return program.includes("sys.displayhook(") ? `import sys\n${program}` : program;
}
