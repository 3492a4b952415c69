import { readFileSync } from "node:fs";
import type { z } from "zod";
import { packagePath } from "@/engine/package-root";
import type { KindId } from "@/exercises/exercise";
import { withSetting } from "@/exercises/format/settings";
import type { Viewer } from "../accounts/viewer";
import { usableBy } from "../bank/access";
import { requireVersion } from "../bank/versions";
import { db } from "../database/client";
import { missing } from "../http/errors";
import { requireSharedProgram } from "../playground/sharing";
import type { origin } from "./inputs";

function starter(kind: KindId): string {
  return readFileSync(packagePath(`content/starters/${kind}.md`), "utf8").replaceAll("\r\n", "\n");
}

function aroundProgram(source: string): string {
  const longestRun = Math.max(2, ...(source.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return `# What does it print?\n\n${fence}python\n${source.trimEnd()}\n${fence}\n\n## Hint\n\n## Explanation\n`;
}

async function copyOf(author: Viewer, id: string): Promise<string> {
  const original = await db().exercise.findFirst({ where: { id, ...usableBy(author) } });
  if (!original) throw missing("exercise");
  const { markdown, exercise } = await requireVersion(original.currentVersionId);
  return withSetting(withSetting(markdown, "id", null), "topic", exercise.topic);
}

export async function startingText(
  author: Viewer,
  { kind, program, copy }: z.infer<typeof origin>,
): Promise<string> {
  if (program) return aroundProgram((await requireSharedProgram(author, program)).source);
  return copy ? copyOf(author, copy) : starter(kind);
}
