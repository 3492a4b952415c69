export function fence(code: string, label = "python"): string {
  return `\`\`\`${label}\n${code}\n\`\`\`\n`;
}

/** Without front matter, the program starts on line 4. */
export function exerciseOf(code: string, ...frontMatter: string[]): string {
  const front = frontMatter.length > 0 ? `---\n${frontMatter.join("\n")}\n---\n` : "";
  return `${front}# Title\n\n${fence(code)}`;
}

export function repairOf(starter: string, checks: string, solution: string): string {
  return `${exerciseOf(starter)}## Checks\n${fence(checks)}## Solution\n${fence(solution)}`;
}
