import { type Change, eventsOf } from "./change";
import { noun } from "./literal";
import { findPath } from "./paths";
import { code, joined } from "./phrases";
import type { State } from "./state";
import type { Loop } from "./types";

/** The loops whose own line a step runs. */
function headedBy({ step }: Change, { loops }: State): Loop[] {
  return loops.filter(({ frame, line }) => frame === step.frame && line === step.line);
}

function slotOf(state: State, { object }: Loop, index: number): string {
  const path = findPath(state, object);
  const sequence = state.objects.get(object);
  return `index ${index} of ${path ? code(path) : `a ${sequence ? noun(sequence) : "list"}`}`;
}

function hasSlot({ objects }: State, { object }: Loop, index: number): boolean {
  const { slots = [], elided = 0 } = objects.get(object) ?? {};
  return index >= 0 && index < slots.length + elided;
}

function lastTaken({ position, backwards }: Loop): number {
  return backwards ? position + 1 : position - 1;
}

/** A loop counts indexes, which is why it skips elements when its list shrinks. */
export function looping(change: Change): string | null {
  const { before, after } = change;
  const [were, are] = [headedBy(change, before), headedBy(change, after)];
  const taken = are
    .filter((loop, index) => loop.position !== were[index]?.position)
    .filter((loop) => hasSlot(before, loop, lastTaken(loop)))
    .map((loop) => slotOf(before, loop, lastTaken(loop)));
  if (taken.length > 0) return `takes ${joined(taken)}`;
  const spent = are.length === 0 && were.find((loop) => !hasSlot(before, loop, loop.position));
  if (!spent || eventsOf(change, "raised").length > 0) return null;
  if (spent.position < 0) return "ends the loop";
  return `ends the loop, as there is no ${slotOf(before, spent, spent.position)}`;
}
