import type { Graph, GraphObject } from "@/exercises/kinds/forms";
import { reachable } from "@/exercises/kinds/graph";

/** Where an arrow starts: at a name, or at a slot of an object. */
export interface Tail {
  id: string;
  label: string;
  object: number | null;
  /** Among the names, or among that object's slots. */
  index: number;
  to: number | null;
}

export const MOST_OBJECTS = 26;

export function letterOf(object: number): string {
  return String.fromCharCode("A".charCodeAt(0) + object);
}

export function tailsOf({ names, objects }: Graph): Tail[] {
  const ofNames = names.map(({ name, to }, index) => ({
    id: `name-${index}`,
    label: name,
    object: null,
    index,
    to,
  }));
  const ofSlots = objects.flatMap(({ slots }, object) =>
    slots.flatMap(({ label, text, to }, index) =>
      text === null
        ? {
            id: `slot-${object}-${index}`,
            label: `slot ${label} of ${letterOf(object)}`,
            object,
            index,
            to,
          }
        : [],
    ),
  );
  return [...ofNames, ...ofSlots];
}

/** The tails that still need an arrow. Those of an object that nothing leads to do not. */
export function looseTails(graph: Graph): Tail[] {
  const used = reachable(graph);
  return tailsOf(graph).filter(
    ({ object, to }) => to === null && (object === null || used.includes(object)),
  );
}

export function connect(graph: Graph, { object, index }: Tail, to: number): Graph {
  const pointed = <End>(ends: End[]) =>
    ends.map((end, at) => (at === index ? { ...end, to } : end));
  if (object === null) return { ...graph, names: pointed(graph.names) };
  const objects = graph.objects.map((each, at) =>
    at === object ? { ...each, slots: pointed(each.slots) } : each,
  );
  return { ...graph, objects };
}

export function withObject(graph: Graph, object: GraphObject): Graph {
  return { ...graph, objects: [...graph.objects, object] };
}
