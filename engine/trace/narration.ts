import { ownerOf } from "./arrays";
import { boundThing, type Change, type EventOf, eventsOf, findObject, thing } from "./change";
import { clip, isPlaceholder, noun } from "./literal";
import { looping } from "./loop-clause";
import { mutation } from "./mutation-clause";
import { code, indefinite, joined, nameIn, namesIn } from "./phrases";
import { findBinding, MODULE_FRAME, namesBoundTo, type State } from "./state";
import { methodBoundTo, steering, unchanged } from "./statement-clause";
import type { Statement } from "./statements";
import { type Finding, type ObjectId, PRINTING, type Step, type TraceEvent, UNSEEN } from "./types";

const MOST_CLAUSES = 4;

type NameEvent = EventOf<"bound" | "rebound" | "unbound">;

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
  // Beginners expect the changed list from such a method, so say where the None comes from.
  const isNone = findObject(change, event.object)?.type === "NoneType";
  const method = isNone && event.frame === change.step.frame && methodBoundTo(change, event.name);
  const origin = method ? `, which is what ${code(method)} returns` : "";
  const bound = `${name} to ${boundThing(change, event.object, told)}${origin}`;
  // At most one remark in brackets, to keep the sentence readable.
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

function output(change: Change): string | null {
  const texts = eventsOf(change, "printed").flatMap(({ text, typed }) => (typed ? [] : text));
  if (texts.length === 0) return null;
  const [first = "", ...rest] = texts.join("").replace(/\n$/, "").split("\n");
  // At the prompt an exception is printed too, which need not be said twice.
  if (eventsOf(change, "raised").some(({ type, message }) => first === `${type}: ${message}`))
    return null;
  if (rest.length > 0) return `prints ${rest.length + 1} lines`;
  return first.trim() === "" ? "prints a blank" : `prints ${code(clip(first, 60))}`;
}

function input(change: Change): string | null {
  const lines = eventsOf(change, "printed").flatMap(({ text, typed }) => (typed ? text : []));
  const [first] = lines;
  if (first === undefined) return null;
  if (lines.length > 1) return `reads ${lines.length} typed lines`;
  return first.trim()
    ? `reads the typed line ${code(clip(first.trim(), 60))}`
    : "reads a blank line";
}

/** The line prints before it reads, as `input("Name? ")` does. */
function prompts(change: Change): boolean {
  return !eventsOf(change, "printed")[0]?.typed && output(change) !== null;
}

function reading(change: Change): string | null {
  return prompts(change) ? null : input(change);
}

function printing(change: Change): string | null {
  const typed = prompts(change) && input(change);
  return typed ? `${output(change)} and ${typed}` : output(change);
}

function finding({ test, found, value }: Finding): string {
  const subject = code(clip(test.replace(/\s+/g, " "), 60));
  if (value === undefined) return `${subject} is ${found ? "True" : "False"}`;
  const shown = isPlaceholder(value) ? indefinite(value.slice(1, -1)) : code(value);
  return `${subject} is ${shown}, which counts as ${found}`;
}

function mutations(change: Change, only?: ObjectId): string[] {
  const events = new Map(eventsOf(change, "mutated").map((event) => [event.object, event]));
  // The arrays on one buffer share a clause.
  const subjects = [...events.keys()].map((id) => {
    const object = findObject(change, id);
    return object?.array ? ownerOf(object) : id;
  });
  if (new Set(subjects).size > MOST_CLAUSES) {
    const isFirst = only === undefined || only === events.keys().next().value;
    return isFirst ? [`mutates ${events.size} objects`] : [];
  }
  return [...events.values()].flatMap((event) =>
    only === undefined || event.object === only ? (mutation(change, event) ?? []) : [],
  );
}

/** One clause for each run of events of one kind. */
function naming(change: Change, events: NameEvent[]): string[] {
  const [first] = events;
  if (!first) return [];
  const other = events.findIndex(({ event }) => event !== first.event);
  const run = other < 0 ? events : events.slice(0, other);
  const bindings = run.flatMap((event) =>
    event.event === "unbound" ? [] : binding(change, event),
  );
  const clause =
    first.event === "unbound"
      ? `unbinds ${namesIn(change.before, run, change.step.frame)}`
      : `${first.event === "bound" ? "binds" : "rebinds"} ${joined(bindings)}`;
  return [clause, ...naming(change, events.slice(run.length))];
}

/** A call's parameters are told with the call. */
function nameEvents(change: Change): NameEvent[] {
  const calls = eventsOf(change, "called");
  return (["rebound", "bound", "unbound"] as const)
    .flatMap((kind) => eventsOf(change, kind))
    .filter(({ frame }) => !calls.some((made) => made.frame === frame));
}

/** What the step did to names, objects and the output, and what its tests found. */
function deeds(change: Change): (string | null)[] {
  const { order } = change.step;
  const names = nameEvents(change);
  if (!order?.some((each) => typeof each !== "object" || !each.afterwards))
    return [...mutations(change), ...naming(change, names), printing(change)];
  const said: (string | null)[] = [];
  let run: NameEvent[] = [];
  for (const each of order) {
    if (typeof each === "string" && each !== PRINTING) {
      run.push(...names.filter(({ name }) => name === each));
      continue;
    }
    said.push(...naming(change, run));
    run = [];
    if (typeof each === "number") said.push(...mutations(change, each));
    else if (typeof each === "string") said.push(printing(change));
    else if (!each.afterwards) said.push(`finds that ${finding(each)}`);
  }
  return [...said, ...naming(change, run)];
}

/** Of two names bound to one new object, the first is said to get it, and the second to share it. */
function inOrder(step: Step): Step {
  const { order = [], events } = step;
  const rank = (event: TraceEvent) => ("name" in event ? order.indexOf(event.name) : -1);
  const isRanked = (event: TraceEvent) => event.event.endsWith("bound") && rank(event) >= 0;
  const ranked = events.filter(isRanked).sort((a, b) => rank(a) - rank(b));
  return { ...step, events: events.map((event) => (isRanked(event) && ranked.shift()) || event) };
}

function listed(clauses: (string | null)[]): string {
  const said = clauses.filter((clause) => clause !== null);
  const last = said.pop() ?? "";
  return said.length > 0 ? `${said.join(", ")}, and ${last}` : last;
}

/** What a part of a line did besides giving or storing its value. Empty if nothing. */
export function effectsOf(change: Change): string {
  return listed([reading(change), ...mutations(change), printing(change), freeing(change)]);
}

/** A step with no clause may still have changed what no name leads to. */
function unnamedChange({ events, order }: Step): string | null {
  if (events.some(({ event }) => event === "mutated")) return "changes an object that has no name";
  return order?.includes(UNSEEN) ? "may change something that cannot be shown" : null;
}

function nothingToTell(change: Change, steered: string | null): string {
  const unnamed = unnamedChange(change.step);
  if (!unnamed) return steered ?? unchanged(change) ?? "runs, and no name or object changes";
  return listed([steered ?? (unnamed.startsWith("may") ? "runs" : null), unnamed]);
}

/** One sentence on what a step did, given the states around it. Backticks mark code. */
export function narrate(step: Step, before: State, after: State, statement?: Statement): string {
  const change = { step: inOrder(step), before, after, statement };
  const looped = looping(change);
  const steered = looped ? null : steering(change);
  const done = deeds(change).filter((clause) => clause !== null);
  const said = [
    looped,
    reading(change),
    ...(step.order && done.length > 1 ? [done.join(", then ")] : done),
    ...eventsOf(change, "raised").map(
      ({ type, message }) => `raises ${code(clip(message ? `${type}: ${message}` : type, 100))}`,
    ),
    ...eventsOf(change, "returned").map((event) => ending(change, event)),
    freeing(change),
    ...eventsOf(change, "called").map((event) => call(change, event)),
    step.stopped ? "is where the program was stopped" : null,
  ].filter((clause) => clause !== null);
  const told = said.length > 0 ? [steered, ...said] : [nothingToTell(change, steered)];
  const subject = step.atExit ? "Shutting down, Python" : `Line ${step.line}`;
  const later = (step.order ?? []).flatMap((each) =>
    typeof each === "object" && each.afterwards ? ` Back in the caller, ${finding(each)}.` : [],
  );
  return `${subject} ${listed(told)}.${later.join("")}`;
}
