import type { Graph, GraphObject } from "./forms";

const BRACKETS: Record<string, string> = { list: "[]", tuple: "()", dict: "{}" };

/**
 * What some names reach, with objects numbered in the order met. Two graphs have the same shape
 * just when their descriptions are equal, because names and slots fix the order of the walk.
 */
export function describeGraph({ objects }: Graph, names: Graph["names"]): string[] {
  const numbers = new Map<number, number>();
  const describe = (to: number | null): string => {
    const object = objects[to ?? -1];
    if (to === null || !object) return "?";
    if (object.atom) return object.text ?? "";
    if (numbers.has(to)) return `#${numbers.get(to)}`;
    numbers.set(to, numbers.size + 1);
    return `#${numbers.size} ${describeObject(object, describe)}`;
  };
  return names.map(({ name, to }) => `${name} → ${describe(to)}`);
}

/** An object without its arrows. */
export function shapeOf(object: GraphObject): GraphObject {
  const slots = object.slots.map(({ label, text }) => ({ label, text, to: null }));
  return { type: object.type, atom: object.atom, text: object.text, slots };
}

export function describeShape(object: GraphObject): string {
  return describeObject(object, () => "•");
}

/** The objects that the names lead to, by index, nearest first. */
export function reachable({ names, objects }: Graph): number[] {
  const found = new Set(names.map(({ to }) => to));
  for (const to of found) for (const slot of objects[to ?? -1]?.slots ?? []) found.add(slot.to);
  return [...found].filter((to) => to !== null);
}

/** Whether every name, and every slot that they lead to, has its arrow. */
export function isConnected(graph: Graph): boolean {
  const slots = reachable(graph).flatMap((to) => graph.objects[to]?.slots ?? []);
  return [...graph.names, ...slots.filter(({ text }) => text === null)].every(
    ({ to }) => to !== null && graph.objects[to] !== undefined,
  );
}

/** `arrow` gives the text for a slot that holds one. */
export function describeObject(
  { type, text, slots }: GraphObject,
  arrow: (to: number | null) => string,
): string {
  if (text !== null) return text || type;
  const isSequence = slots.every(({ label }, index) => label === String(index)) && type !== "dict";
  const joint = type === "dict" ? ": " : "=";
  const items = slots.map(
    (slot) => (isSequence ? "" : slot.label + joint) + (slot.text ?? arrow(slot.to)),
  );
  const [open, close] = BRACKETS[type] ?? [`${type}(`, ")"];
  return `${open}${items.join(", ")}${type === "tuple" && items.length === 1 ? "," : ""}${close}`;
}
