import type { Posed } from "../../attempts/types";

/** Prints a list that stands nowhere in the program's text, so a search can tell that it leaked. */
export function sharing(values: string, frontMatter = ""): string {
  const code = "a = [1]\nb = a\nb.append($n * 1001)\nprint(a)";
  return `---\n${frontMatter}\nvary:\n  n: ${values}\n---\n# Two names\n\n\`\`\`python\n${code}\n\`\`\`\n`;
}

export function keyOf({ question }: Posed): string {
  return `[1, ${Number(/append\((\d+)/.exec(question.code)?.[1]) * 1001}]`;
}
