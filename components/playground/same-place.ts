import type { Trace } from "@/engine/trace/types";

interface TracedSource {
  source: string;
  trace: Trace;
}

function linesOf({ source }: TracedSource): string[] {
  return source.split("\n").map((line) => line.trim());
}

/** Where a line of `before` is in `after`, both from 0. Null if it is gone. */
function movedLine(before: string[], after: string[], line: number): number | null {
  let [head, tail] = [0, 0];
  const most = Math.min(before.length, after.length);
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (line < head) return line;
  if (line >= before.length - tail) return line + after.length - before.length;

  const alike = (lines: string[]) =>
    lines.flatMap((text, at) =>
      at >= head && at < lines.length - tail && text === before[line] ? at : [],
    );
  const moved = alike(after)[alike(before).indexOf(line)];
  if (moved !== undefined) return moved;
  // The line itself was edited. It is then as far below the last line that was left alone.
  for (let above = line - 1; ; above--) {
    const anchor = above < head ? above : after.indexOf(before[above] || "\n", head);
    if (above >= head && anchor < 0) continue;
    const edited = anchor + line - above;
    const isNew = edited < after.length - tail && !before.includes(after[edited] ?? "");
    return isNew ? edited : null;
  }
}

/**
 * The step of a new run that stands where `step` stood in the last: the same visit to the same
 * line, wherever edits have moved that. If it no longer runs, the last line before it that does.
 */
export function samePlace(before: TracedSource, step: number, after: TracedSource): number {
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const { steps } = before.trace;
  if (!old.some((line) => line !== "" && fresh.includes(line))) return 0;

  const tried = new Set<number>();
  for (let at = step; at >= 0; at--) {
    const line = steps[at]?.line;
    if (line === undefined || tried.has(line)) continue;
    tried.add(line);
    const moved = movedLine(old, fresh, line - 1);
    if (moved === null) continue;
    const earlier = steps.slice(0, at).filter((each) => each.line === line).length;
    const visits = after.trace.steps.flatMap((each, index) =>
      each.line === moved + 1 ? index : [],
    );
    const place = visits[earlier] ?? visits.at(-1);
    if (place !== undefined) return place;
  }
  return 0;
}
