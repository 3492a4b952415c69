import { bareCode, statementStarts } from "./segments";

const FENCE = /^[ \t>]*(`{3,}|~{3,})[ \t]*\{?\.?([\w-]*).*$/;
const PYTHON = /^(py|python|ipython|pycon)/i;
const NUMBERED = /^[ \t]*(\d+)(?:[.:|]| \||(?=\s|$))[ \t]?(.*)$/;

/** The Python in a Markdown text: fences that say so, or else the first that names no language. */
export function unfence(text: string): string {
  // A fence inside a string belongs to the program.
  if (
    !bareCode(text)
      .split("\n")
      .some((line) => FENCE.test(line))
  )
    return text.replace(/^\s*`([^`\n]+)`\s*$/, "$1");
  const oneLine = /^\s*```([^`\n]+)```\s*$/.exec(text)?.[1];
  if (oneLine) return oneLine;
  const blocks: { fence: string; language: string; quoted: boolean; lines: string[] }[] = [];
  let open: (typeof blocks)[number] | null = null;
  for (const line of text.split("\n")) {
    const [, fence, language = ""] = FENCE.exec(line) ?? [];
    if (!open) {
      if (fence) blocks.push((open = { fence, language, quoted: /^\s*>/.test(line), lines: [] }));
    } else if (fence?.startsWith(open.fence) && !language) open = null;
    else
      open.lines.push(
        open.quoted
          ? line.replace(/^\s*> ?/, "")
          : line.replace(/```\s*$/, (end) => (open?.fence === "```" ? "" : end)),
      );
  }
  const filled = blocks.filter(({ lines }) => lines.some((line) => line.trim()));
  const python = filled.filter(({ language }) => PYTHON.test(language));
  const chosen =
    python.length > 0
      ? python
      : [filled.find(({ language }) => !language) ?? filled[0] ?? []].flat();
  // A closing fence alone: its opening was left out of the selection.
  if (chosen.length === 0)
    return text
      .split("\n")
      .filter((line) => !FENCE.test(line))
      .join("\n");
  return chosen.map(({ lines }) => `${dedent(lines.join("\n"))}\n`).join("\n");
}

/** Removes the `>` with which a mail or a forum quotes every line. */
export function unquote(text: string): string {
  const quoted = text.split("\n").every((line) => /^(>( |$)|\s*$)/.test(line));
  return quoted ? text.replace(/^> ?/gm, "") : text;
}

/** Removes the line numbers that a book or a web page prints beside a program. */
export function unnumber(text: string): string {
  const rows = text
    .trimEnd()
    .replace(/^\s*\n/, "")
    .split("\n")
    .map((line) => NUMBERED.exec(line));
  const first = Number(rows[0]?.[1]);
  const counted = rows.length > 1 && rows.every((row, index) => Number(row?.[1]) === first + index);
  const code = rows.map((row) => row?.[2] ?? "");
  return counted && code.some((line) => /^\s*[A-Za-z_]\w*.*[=(]/.test(line))
    ? `${code.join("\n")}\n`
    : text;
}

/** Removes indentation that all statements share. A selection often misses the first line's. */
export function dedent(text: string): string {
  const lines = text.split("\n");
  const [bare, starts] = [bareCode(text).split("\n"), statementStarts(text)];
  const statements = bare.flatMap((line, index) =>
    starts[index + 1] === index + 1 && line.trim() ? [index] : [],
  );
  const marginOf = (index = -1): string => /^[ \t]*/.exec(lines[index] ?? "")?.[0] ?? "";
  const [first = 0, second] = statements;
  const opensBlock = bare.slice(first, second).join("").trimEnd().endsWith(":");
  const rest =
    marginOf(first) || opensBlock || statements.length < 3 ? statements : statements.slice(1);
  const margin = marginOf(rest[0]);
  if (!margin) return text;
  if (!rest.every((index) => marginOf(index).startsWith(margin))) {
    // A selection may also take in a space before the first line alone.
    const stray = marginOf(first) && (opensBlock || !marginOf(second));
    return stray ? lines.with(first, lines[first]?.trimStart() ?? "").join("\n") : text;
  }
  return lines
    .map((line) => (line.startsWith(margin) ? line.slice(margin.length) : line))
    .join("\n");
}
