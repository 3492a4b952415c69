import { readFileSync } from "node:fs";
import { packagePath } from "../../package-root";

/** A program, and texts that it might be thought to print, each under a label. */
export interface Case {
  title: string;
  source: string;
  results: { label: string; text: string }[];
}

function splitHeading(part: string): [heading: string, body: string] {
  const end = part.indexOf("\n");
  return [part.slice(0, end).trim(), part.slice(end + 1)];
}

const isParting = ({ source }: Case): boolean => source.includes("# here");

/** A misconception's programs, with what each of its readings prints. */
export const modelCases = (id: string): Case[] =>
  readCases(`cases/${id}`).filter((each) => !isParting(each));

/** Its programs that have `# here` on the first line whose picture the belief changes. */
export const partingCases = (id: string): Case[] => readCases(`cases/${id}`).filter(isParting);

export const readCases = (name: string): Case[] =>
  parseCases(readFileSync(packagePath("engine/diagnosis/testing", `${name}.txt`), "utf8"));

/** `=== title` starts a program, and each `--- label` after it starts a result. */
export function parseCases(file: string): Case[] {
  const [, ...cases] = file.replaceAll("\r\n", "\n").split(/^=== /m);
  return cases.map((text) => {
    const [program = "", ...results] = text.split(/^--- /m);
    const [title, source] = splitHeading(program);
    return {
      title,
      source,
      results: results.map(splitHeading).map(([label, body]) => ({ label, text: body.trimEnd() })),
    };
  });
}
