import type { Exercise } from "../exercise";
import type { Problem } from "../types";

/** A function or class at the margin, with its indented lines. */
const DEFINITION = /^(?:async def|def|class) +(\w+).*(?:\n(?:[ \t].*)?$)*/gm;

/** Asserts written for pytest, which finds and calls the functions that hold them. Namesake does not. */
export function uncalledChecks({
  code,
  checks,
  solution,
  lines,
}: Pick<Exercise, "code" | "checks" | "solution" | "lines">): Problem[] {
  const words = [code, checks, solution].join("\n").split(/\W+/);
  return [...checks.matchAll(DEFINITION)].flatMap(({ 0: text, 1: name = "", index }) => {
    if (!/\bassert\b/.test(text) || words.indexOf(name) !== words.lastIndexOf(name)) return [];
    return {
      line: lines.checks + checks.slice(0, index).split("\n").length - 1,
      message: `Nothing calls ${name}, so its asserts never run. Write them at the margin, outside any function or class.`,
    };
  });
}
