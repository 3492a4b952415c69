import { boundThing, type Change, type EventOf, eventsOf, findObject, thing } from "./change";
import { clip, noun } from "./literal";
import { looping } from "./loop-clause";
import { mutation } from "./mutation-clause";
import { code, indefinite, joined, nameIn, namesIn } from "./phrases";
import { findBinding, MODULE_FRAME, namesBoundTo, type State } from "./state";
import type { Step } from "./types";

const MOST_CLAUSES = 4;

/** An assignment in a function that could be taken for one to the global of that name. */
function hidesGlobal(
  change: Change,
  { event, frame, name }: EventOf<"bound" | "rebound">,
): boolean {
  return (
    event === "bound" &&
    frame !== MODULE_FRAME &&
    findBinding(change.before, { frame: MODULE_FRAME, name }) !== null &&
    !eventsOf(change, "called").some((made) => made.frame === frame)
  );
}

function binding(change: Change, event: EventOf<"bound" | "rebound">): string {
  const earlier = eventsOf(change, "bound", "rebound");
  const told = earlier
    .slice(0, earlier.indexOf(event))
    .filter(({ object }) => object === event.object);
  const here = change.after.frames.at(-1)?.id ?? MODULE_FRAME;
  const name = `${hidesGlobal(change, event) ? "a local " : ""}${nameIn(change.after, event, here)}`;
  const old = findObject(change, findBinding(change.before, event));
  const keepers = old && old.shape !== "atom" ? namesBoundTo(change.before, old.id) : [];
  const left = keepers.filter((keeper) => findBinding(change.after, keeper) === old?.id);
  const bound = `${name} to ${boundThing(change, event.object, told)}`;
  // One aside is all that a sentence can bear.
  if (left.length === 0 || earlier.length > 1 || bound.endsWith(")")) return bound;
  return `${bound} (${namesIn(change.after, left, here)} ${left.length > 1 ? "keep" : "keeps"} the old one)`;
}

function call(change: Change, { frame, name, resumed }: EventOf<"called">): string {
  if (resumed) return `resumes ${code(name)}`;
  const parameters = eventsOf(change, "bound").filter((event) => event.frame === frame);
  const binds = joined(parameters.map((event) => binding(change, event)));
  return `calls ${code(name)}${binds && `, binding ${binds}`}`;
}

function ending(change: Change, { frame, object, yielded }: EventOf<"returned">): string | null {
  if (frame === MODULE_FRAME) return null;
  const name = change.before.frames.findLast(({ id }) => id === frame)?.name;
  if (object === null) return `leaves ${name ? code(name) : "the call"} with an exception`;
  if (yielded) return `yields ${thing(change, object)}`;
  return `returns${name ? ` from ${code(name)}` : ""} with ${thing(change, object)}`;
}

function freeing(change: Change): string | null {
  const freed = eventsOf(change, "freed").flatMap(
    ({ object }) => change.before.objects.get(object) ?? [],
  );
  const [first, ...rest] = freed.filter(({ shape }) => shape !== "atom");
  if (!first) return null;
  if (rest.length > 0) return `frees ${rest.length + 1} objects`;
  return `frees ${indefinite(noun(first))} that nothing holds any more`;
}

function printing(change: Change): string | null {
  const texts = eventsOf(change, "printed").flatMap(({ text, typed }) => (typed ? [] : text));
  if (texts.length === 0) return null;
  const [first = "", ...rest] = texts.join("").replace(/\n$/, "").split("\n");
  // At the prompt an exception is printed too, which need not be said twice.
  if (eventsOf(change, "raised").some(({ type, message }) => first === `${type}: ${message}`))
    return null;
  if (rest.length > 0) return `prints ${rest.length + 1} lines`;
  return first.trim() === "" ? "prints a blank" : `prints ${code(clip(first, 60))}`;
}

function reading(change: Change): string | null {
  const lines = eventsOf(change, "printed").flatMap(({ text, typed }) => (typed ? text : []));
  const [first] = lines;
  if (first === undefined) return null;
  if (lines.length > 1) return `reads ${lines.length} typed lines`;
  return first.trim()
    ? `reads the typed line ${code(clip(first.trim(), 60))}`
    : "reads a blank line";
}

function clauses(change: Change): string[] {
  const calls = eventsOf(change, "called");
  const binds = (kind: "bound" | "rebound", verb: string) => {
    const events = eventsOf(change, kind).filter(
      ({ frame }) => !calls.some((made) => made.frame === frame),
    );
    return events.length > 0
      ? `${verb} ${joined(events.map((event) => binding(change, event)))}`
      : null;
  };
  const unbound = eventsOf(change, "unbound");
  const mutations = [
    ...new Map(eventsOf(change, "mutated").map((event) => [event.object, event])).values(),
  ];
  return [
    looping(change),
    reading(change),
    ...(mutations.length > MOST_CLAUSES
      ? [`mutates ${mutations.length} objects`]
      : mutations.map((event) => mutation(change, event))),
    binds("rebound", "rebinds"),
    binds("bound", "binds"),
    unbound.length > 0 ? `unbinds ${namesIn(change.before, unbound, change.step.frame)}` : null,
    printing(change),
    ...eventsOf(change, "raised").map(
      ({ type, message }) => `raises ${code(clip(message ? `${type}: ${message}` : type, 100))}`,
    ),
    ...eventsOf(change, "returned").map((event) => ending(change, event)),
    freeing(change),
    ...calls.map((event) => call(change, event)),
  ].filter((clause) => clause !== null);
}

/** One sentence on what a step did, given the states around it. Backticks mark code. */
export function narrate(step: Step, before: State, after: State): string {
  const said = clauses({ step, before, after });
  const subject = step.atExit ? "Shutting down, Python" : `Line ${step.line}`;
  const last = said.pop();
  if (!last) return `${subject} runs, and no name or object changes.`;
  return `${subject} ${said.length > 0 ? `${said.join(", ")}, and ` : ""}${last}.`;
}
