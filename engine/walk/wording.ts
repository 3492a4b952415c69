import { noun } from "../trace/literal";
import { holdsIterator, RESULT } from "./places";
import type { Probe } from "./probes";
import type { Point } from "./route";
import { functionName } from "./scenes";

function callee({ stop }: Point): string {
  const count = Number(stop.key.split(" ")[1]);
  const name = functionName(stop.calls ?? "");
  return count > 1 ? `${name} (call ${count} of that line)` : name;
}

function questionAboutLine({ point, topic }: Pick<Probe, "point" | "topic">): string {
  const { line, within, calls } = point.stop;
  const pass = point.pass ? ` for the ${point.pass} time` : "";
  const isInner = within.startsWith("<");
  const runs = `${isInner ? `${functionName(within)} on ` : ""}line ${line} runs${pass}`;
  const after = calls
    ? `As ${pass ? `${runs} and` : `line ${line}`} enters ${callee(point)}`
    : `After ${pass || isInner ? runs : `line ${line}`}`;
  switch (topic.kind) {
    case "value": {
      const { phrase, name, parent } = topic.place;
      if (name === RESULT && !parent) {
        const verb = phrase?.endsWith("yields") ? "yield" : "return";
        return `When ${runs}, what does ${isInner ? "it" : functionName(within)} ${verb}?`;
      }
      return `${after}, ${holdsIterator(topic.place) ? `what does ${phrase} hold` : `what is ${phrase}`}?`;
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
      // Else the first line of what it calls is a true answer too.
      return `${after}, which line runs next${point.makesCalls ? ", not counting lines that it calls" : ""}?`;
  }
}

/** A line of a function runs when the function is called, so the question says which call it is. */
export function questionText(probe: Pick<Probe, "point" | "topic">): string {
  const text = questionAboutLine(probe);
  const { calledOn } = probe.point;
  if (!calledOn) return text;
  return `In the call on line ${calledOn}, ${text.charAt(0).toLowerCase()}${text.slice(1)}`;
}
