import type { Graph, GraphObject } from "./forms";
import { describeObject } from "./graph";

/** A shared object is written out each time that it is met, which could go on for very long. */
const MOST_WRITTEN = 100;
const LIST = new Intl.ListFormat("en-GB");
const ATTRIBUTE = /^(?!(True|False|None)$)[\p{L}_][\p{L}\p{N}_]*$/u;

/** The value that an arrow leads to, much as Python prints it. */
function valueAt({ objects }: Graph, start: number | null): string {
  let written = 0;
  const write = (to: number | null, within: GraphObject[]): string => {
    const object = objects[to ?? -1];
    if (!object) return "?";
    if (within.includes(object) || written++ >= MOST_WRITTEN) return "...";
    return describeObject(object, (inner) => write(inner, [...within, object]));
  };
  return write(start, []);
}

/** A local name is written as `x in f`, and its slot as `x[0] in f`. */
function slotOf(path: string, { type }: GraphObject, label: string): string {
  const step = type !== "dict" && ATTRIBUTE.test(label) ? `.${label}` : `[${label}]`;
  return path.replace(/( in [^\s\]]+)?$/, (frame) => step + frame);
}

/** Each name's value, and what is shared, for a reader who sees no picture. */
export function graphInWords(graph: Graph): string {
  const arrows = graph.names.map(({ name, to }) => ({ path: name, to }));
  const pathsTo = new Map<GraphObject, string[]>();
  const values: string[] = [];
  // The arrows of slots join the list as their objects are met.
  for (const [index, { path, to }] of arrows.entries()) {
    const object = graph.objects[to ?? -1];
    const paths = object && pathsTo.get(object);
    paths?.push(path);
    if (paths) continue;
    if (index < graph.names.length) values.push(`${path} → ${valueAt(graph, to)}`);
    if (!object || object.atom) continue;
    pathsTo.set(object, [path]);
    for (const slot of object.slots)
      arrows.push({ path: slotOf(path, object, slot.label), to: slot.to });
  }
  const shared = [...pathsTo]
    .filter(([, paths]) => paths.length > 1)
    .map(([{ type }, paths]) => `${LIST.format(paths)} are one ${type}`);
  const none = shared.length === 0 && pathsTo.size > 1 ? ["No object is shared"] : [];
  return [...values, ...shared, ...none].join("\n");
}
