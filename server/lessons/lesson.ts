import type { Trace } from "@/engine/trace/types";
import type { Run } from "@/engine/types";
import { parseLesson, type LessonBlock } from "@/exercises/course/lesson";
import { highlight, type HighlightedCode } from "@/exercises/highlight";
import { renderProse } from "@/exercises/prose";
import { memo } from "../bank/memo";
import { tracedProgram } from "../bank/prepared";

interface Shown {
  number: number;
  code: HighlightedCode;
  cpythonOnly: boolean;
  atoms: boolean;
}

/** A prediction carries nothing that gives its answer away. */
export type ShownBlock =
  | { type: "text"; html: string }
  | (Shown & { type: "predict" })
  | (Shown & { type: "example"; run: Run })
  | (Shown & { type: "stepper"; trace: Trace });

const lessons = memo<ShownBlock[]>("lessons", 60);

export function shownLesson(markdown: string): Promise<ShownBlock[]> {
  return lessons(markdown, async () => Promise.all(parseLesson(markdown).map(show)));
}

async function show(block: LessonBlock): Promise<ShownBlock> {
  if (block.type === "text") return { type: "text", html: renderProse(block.markdown) };
  const { type, number, source, cpythonOnly, atoms } = block;
  const shown = { number, code: highlight(source), cpythonOnly, atoms };
  if (type === "predict") return { type, ...shown };
  const { trace, ...run } = await tracedProgram(source);
  return type === "stepper" ? { type, ...shown, trace } : { type, ...shown, run };
}
