import { isDefault, literal } from "./literal";
import { isTemporary, slotValue, type State } from "./state";
import type { ObjectId, Slot, TraceObject } from "./types";

const NAME = /(?<![\w.])\w+/g;
const INTO_NAME = /(?<![\w.])\w+(?=[.[])/g;

/** The expression for what a slot holds, or null where Python has none: in a set or a closure, say. */
export function slotPath(
  state: State,
  path: string,
  holder: TraceObject,
  slot: Slot,
  index: number,
): string | null {
  if (holder.fields?.[index]) return `${path}.${holder.fields[index]}`;
  if (typeof slot === "number") return holder.shape === "sequence" ? `${path}[${index}]` : null;
  if ("key" in slot)
    return holder.shape === "mapping" ? `${path}[${literal(state, slot.key, 20)}]` : null;
  const { label } = slot;
  const isCell = state.objects.get(slot.value)?.shape === "cell";
  const isOutOfReach =
    holder.shape === "function"
      ? holder.type !== "function" || isCell || isDefault(holder, slot)
      : ["iterator", "generator", "view"].includes(holder.shape);
  return isOutOfReach ? null : `${path}.${label}`;
}

/**
 * The shortest expression that gives an object, such as `grid[0]`. It prefers the running call's
 * names, and among a call's names those that the line `written` uses.
 */
export function findPath(state: State, wanted: ObjectId, written = ""): string | null {
  const paths = new Map<ObjectId, string>();
  // A name that the line looks into comes before one that it only reads or binds.
  const used = [INTO_NAME, NAME].flatMap((pattern) => written.match(pattern) ?? []);
  for (const { names } of state.frames.toReversed()) {
    for (const name of used) {
      const id = names.get(name);
      if (id !== undefined && !paths.has(id)) paths.set(id, name);
    }
    for (const [name, id] of names) if (!paths.has(id) && !isTemporary(name)) paths.set(id, name);
  }
  for (const [id, path] of paths) {
    if (paths.has(wanted)) break;
    const holder = state.objects.get(id);
    holder?.slots?.forEach((slot, index) => {
      const longer = paths.has(slotValue(slot)) ? null : slotPath(state, path, holder, slot, index);
      if (longer) paths.set(slotValue(slot), longer);
    });
  }
  return paths.get(wanted) ?? null;
}

/** The name that a path starts with. */
export function rootOf(path: string): string {
  return path.replace(/[[.].*/s, "");
}
