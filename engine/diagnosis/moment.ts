import { bareCode, statementStarts } from "../source/segments";
import { pairStops } from "../trace/pairing";
import { replay } from "../trace/state";
import { stateAtStop, type Stop, stopsOf } from "../trace/stops";
import type { Trace } from "../trace/types";
import { drawExceptions, drawValues, type Inside } from "./draw-values";
import { type Drawing, withDrawing } from "./drawing";
import type { Parting } from "./parting";
import { pictureKey } from "./picture";

/** How many runs of a line are looked at, on each side of the first difference. */
const MOST_VISITS = 12;

/** A stop of each run at which the two pictures show a belief. */
export interface Moment extends Parting {
  /** What each side needs drawn there, besides the belief's marks. */
  values: [Drawing, Drawing];
}

interface Runs {
  source: string;
  /** Both are traced with the parts of their lines. */
  pictured: Trace;
  actual: Trace;
  marks: Drawing;
  /** Where their names, objects or output first differ. */
  first: Parting;
}

/** The lines that a step which runs `line` may have. A class body is one step with its `class`. */
function stepLines(source: string, line: number): number[] {
  const [code, starts] = [["", ...bareCode(source).split("\n")], statementStarts(source)];
  const indent = (at: number) => (starts[at] === at ? (code[at]?.search(/\S/) ?? -1) : -1);
  let at = starts[line] ?? line;
  const lines = [at];
  for (let above = at - 1; above > 0; above--) {
    if (indent(above) < 0) continue;
    const isDecorator = /^\s*@/.test(code[above] ?? "") && starts[at - 1] === above;
    const isOuter = indent(above) < indent(at);
    if (isOuter && !/^\s*class\b/.test(code[above] ?? "")) break;
    if (isOuter || isDecorator) lines.push((at = above));
  }
  return lines;
}

function viewer(trace: Trace, drawing: Drawing): (stop: Stop) => Inside {
  const stateAt = replay(withDrawing(trace, drawing));
  return (stop) => {
    const state = stateAtStop(stop, stateAt(stop.step), stateAt(stop.step - 1).frames);
    return { trace, stop, state };
  };
}

/**
 * The moment to show for a belief that is about one of `lines`. It is on such a line wherever the
 * pictures differ there in more than the output. Of several runs of the line, the last before the
 * belief has any effect shows most: a loop has made all its closures by then.
 */
export function findMoment(lines: number[], runs: Runs): Moment {
  const { source, pictured, actual, marks, first } = runs;
  const [viewLeft, viewRight] = [viewer(pictured, marks), viewer(actual, {})];
  const look = ({ state, stop }: Inside) => pictureKey(source, { ...state, output: "" }, stop);
  const showing = (parting: Parting): Moment | null => {
    const [left, right] = [viewLeft(parting.pictured), viewRight(parting.actual)];
    const values: Moment["values"] | null =
      drawExceptions(left, right) ??
      (look(left) === look(right) ? drawValues(left, right) : [{}, {}]);
    return values && { ...parting, values };
  };

  const wanted = new Map(
    lines.flatMap((line) => stepLines(source, line).map((each) => [each, line] as const)),
  );
  const visits = pairStops(stopsOf(pictured), stopsOf(actual)).flatMap(([mine, theirs]) => {
    if (!mine || mine.line !== theirs?.line || mine.calls !== theirs.calls) return [];
    const line = wanted.get(mine.line);
    return line ? { pictured: mine, actual: theirs, line } : [];
  });
  const isEarly = (visit: Parting) =>
    visit.actual.step <= first.actual.step && visit.pictured.step <= first.pictured.step;
  // A lambda runs on the line that made it, and a belief about that line is about the making.
  const isInner = ({ actual: { within } }: Parting) => Number(within.startsWith("<"));
  const early = visits
    .filter(isEarly)
    .reverse()
    .sort((a, b) => isInner(a) - isInner(b))
    .slice(0, MOST_VISITS);
  const late = visits.filter((visit) => !isEarly(visit)).slice(0, MOST_VISITS);
  for (const visit of [...early, ...late, first]) {
    const moment = showing(visit);
    if (moment) return moment;
  }
  return { ...first, values: [{}, {}] };
}
