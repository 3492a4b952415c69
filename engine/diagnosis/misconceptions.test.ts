import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { z } from "zod";
import { sharedEngine } from "../engine";
import { packagePath } from "../package-root";
import { isMisconceptionId, misconception, MISCONCEPTION_IDS } from "./misconceptions";
import { partingCases } from "./testing/cases";

const exists = (file: string): boolean => existsSync(packagePath(file));

function stillNeeded(id: string, modelled: string[]): string[] {
  const page = `content/misconceptions/${id}.md`;
  const cases = `engine/diagnosis/testing/cases/${id}.txt`;
  if (!isMisconceptionId(id)) return [`Write the page ${page}.`];
  const { topic, rank } = misconception(id);
  const rival = MISCONCEPTION_IDS.find((each) => each !== id && misconception(each).rank === rank);
  const manual = readFileSync(packagePath("docs/misconceptions.md"), "utf8");
  return [
    !modelled.includes(id) &&
      `Write the rewrite engine/python/namesake/models/beliefs/${id.replaceAll("-", "_")}.py.`,
    !exists(`content/topics/${topic}.md`) && `In ${page}, name a topic of content/topics.`,
    rival && `In ${page}, choose a rank that ${rival} does not have.`,
    !exists(cases) && `Write the cases ${cases}.`,
    exists(cases) &&
      partingCases(id).length === 0 &&
      `In ${cases}, add a program with "# here" on the line where the pictures part.`,
    !manual.includes(`| \`${id}\``) && `Add ${id} to the table in docs/misconceptions.md.`,
  ].filter((need) => typeof need === "string");
}

test("each misconception has its rewrite, its page and its cases", async () => {
  const modelled = await sharedEngine().call("models.ids", {}, z.array(z.string()), {});
  const ids = [...new Set([...MISCONCEPTION_IDS, ...modelled])];
  expect(ids.flatMap((id) => stillNeeded(id, modelled))).toEqual([]);
});
