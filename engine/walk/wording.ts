import { noun } from "../trace/literal";
import { ordinal } from "../trace/stops";
import { ITERATOR_VALUES, RESULT } from "./places";
import type { Probe } from "./probes";
import type { Point } from "./route";
import { functionName } from "./scenes";

function callee({ stop }: Point): string {
  const count = Number(stop.key.split(" ")[1]);
  const name = functionName(stop.calls ?? "");
  return count > 1 ? `${name} (call ${count} of that line)` : name;
}

export function questionText({ point, topic }: Pick<Probe, "point" | "topic">): string {
  const { line, within, visit, calls } = point.stop;
  const pass = point.repeats ? ` for the ${ordinal(visit)} time` : "";
  const isInner = within.startsWith("<");
  const runs = `${isInner ? `${functionName(within)} on ` : ""}line ${line} runs${pass}`;
  const after = calls
    ? `As ${pass ? `${runs} and` : `line ${line}`} enters ${callee(point)}`
    : `After ${pass || isInner ? runs : `line ${line}`}`;
  switch (topic.kind) {
    case "value": {
      const { phrase, value, name, parent } = topic.place;
      if (name === RESULT && !parent) {
        const verb = phrase?.endsWith("yields") ? "yield" : "return";
        return `When ${runs}, what does ${isInner ? "it" : functionName(within)} ${verb}?`;
      }
      const isIterator = Object.values(ITERATOR_VALUES).includes(value);
      return isIterator ? `${after}, what does ${phrase} hold?` : `${after}, what is ${phrase}?`;
    }
    case "same": {
      const { older, newer } = topic.pair;
      return `${after}, are ${older.phrase} and ${newer.phrase} one ${noun(older.object)}?`;
    }
    case "exists":
      return `${after}, does ${topic.place.phrase} still exist?`;
    case "raises":
      return `What happens when ${runs}?`;
    case "next":
      return `${after}, which line runs next?`;
  }
}
