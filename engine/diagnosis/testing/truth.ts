/** Checks what the models tell a learner against the program's text and Python's own trace. */
import type { Engine } from "../../engine";
import { eachState, heldBy, slotValue, type State } from "../../trace/state";
import type { Trace, TraceObject } from "../../trace/types";
import { claimsOf } from "../claims";
import type { Claim, Hypothesis } from "../types";

export interface Audit {
  clause: string;
  /** Why the clause is not true of the program. */
  fault: string | null;
  /** The clause says what kind of object something is, and the trace shows that object. */
  isTyped: boolean;
}

type Test = (object: TraceObject, state: State, said: string) => boolean;

const isMutable = ({ shape, type }: TraceObject) =>
  shape !== "atom" && !["tuple", "frozenset", "range"].includes(type);
const isNoAtom: Test = ({ shape }) => shape !== "atom";
const isContainer: Test = ({ shape, type }) => shape !== "atom" || /str|bytes|range/.test(type);
const hasType: Test = ({ type, fields }, _, said) =>
  (fields ? "tuple" : type) === said.replace("string", "str");

/** Each clause that takes `it` for some kind of object, and what must then be true of it. */
const TYPED: [RegExp, Test][] = [
  [
    /changed the (?<said>\w+) `(?<it>[^`]+)` in place/,
    (...args) => hasType(...args) && (!isMutable(args[0]) || args[0].fields !== undefined),
  ],
  [/only changed the (?<said>\w+), and assigned nothing to `(?<it>[^`]+)`/, hasType],
  [/(?:changed|result in) the object that `(?<it>[^`]+)` already named/, isMutable],
  [/gave `(?<it>[^`]+)` (?:itself|a new object and left)/, isMutable],
  [/changed only (?:its own|a) copy of `(?<it>[^`]+)`/, isMutable],
  [/(?:went through|counting in) `(?<it>[^`]+)` as it was/, isMutable],
  [/(?:added each|changed that) element of `(?<it>[^`]+)`/, isContainer],
  [/were a view of `(?<it>[^`]+)`/, isContainer],
  [/copies of what is in `(?<it>[^`]+)`/, isNoAtom],
  [
    /^`(?<it>[^`]+)` started again/,
    ({ shape }) => ["iterator", "generator", "instance", "opaque"].includes(shape),
  ],
  [
    /^`(?<it>[\w.[\]]+)\.\w+\(.*` (?:returned|only looked)/,
    (object) => isMutable(object) || object.type === "module",
  ],
  [
    /^`(?<it>[\w.[\]]+)\.\w+\(.*` could not change an object that a tuple holds/,
    (object, state) => tuples(state).some((tuple) => reaches(state, tuple, object)),
  ],
  [/^`(?<it>[\w.[\]]+)\.get\(.*` (?:also|made and) stored/, ({ shape }) => shape === "mapping"],
  [
    /^`(?<it>\w+)\.\w+ .*` changed the `\w+` of (?:the class|every instance)/,
    ({ shape, instanceOf }) => shape === "class" || instanceOf !== undefined,
  ],
];

/** Only a program that asks about identity can show that a number or a string was copied. */
const COPIES: [RegExp, Test][] = [
  [/(?:stored|passed|took) a copy of `(?<it>[^`]+)`/, isNoAtom],
  [/^`\w+ = (?<it>[^`]+)` made a copy/, isNoAtom],
  [/^`(?:return|yield) (?<it>[^`]+)` gave back a copy/, isNoAtom],
];

const tuples = ({ objects }: State) =>
  [...objects.values()].filter(({ type, fields }) => type === "tuple" || fields);

function reaches(state: State, from: TraceObject, to: TraceObject): boolean {
  const found = new Set([from]);
  for (const each of found) {
    for (const held of heldBy(each).flatMap((id) => state.objects.get(id) ?? [])) found.add(held);
  }
  return found.has(to);
}

/** What a name, or a path such as `rows[0].cells`, leads to. Undefined for any other code. */
function lookUp(path: string, state: State): TraceObject | undefined {
  if (!/^\w+(\.\w+|\[-?\d+\]|\[["']\w+["']\])*$/.test(path)) return undefined;
  const [name = "", ...keys] = path.match(/-?\w+/g) ?? [];
  const get = (id?: number) => (id === undefined ? undefined : state.objects.get(id));
  const frame = [state.frames.at(-1), state.frames[0]].find((each) => each?.names.has(name));
  return keys.reduce(
    (holder, key) => {
      const slot =
        holder?.shape === "sequence" && !Number.isNaN(Number(key))
          ? holder.slots?.at(Number(key))
          : holder?.slots?.find((each) => {
              if (typeof each === "number") return false;
              const text = "label" in each ? each.label : get(each.key)?.text;
              return text?.replaceAll("'", "") === key;
            });
      return slot === undefined ? undefined : get(slotValue(slot));
    },
    get(frame?.names.get(name)),
  );
}

/** Null if the trace does not show the object each time that the line is about to run, or has run. */
function holdsOnLine(trace: Trace, line: number, path: string, test: Test, said: string) {
  let result: boolean | null = null;
  for (const [state, step] of eachState(trace)) {
    if (trace.steps[step]?.line !== line && trace.steps[step + 1]?.line !== line) continue;
    const object = lookUp(path, state);
    if (object && test(object, state, said)) return true;
    if (object) result = false;
  }
  return result;
}

function faultInText(source: string, { clause, line, alsoLines = [] }: Claim): string | null {
  const lines = source.split("\n");
  if ([line, ...alsoLines].some((each) => !lines[each - 1]?.trim())) return "it names no line";
  const wordsOf = (text: string): string[] => text.replace(/\w*…$/, "").match(/\w+/g) ?? [];
  const quoted = [...clause.matchAll(/`([^`]+)`/g)].flatMap(([, code = ""]) => wordsOf(code));
  const known = new Set(wordsOf(source));
  const strange = quoted.find((word) => !known.has(word));
  if (strange) return `the program has no \`${strange}\``;
  const isAbout = quoted.length === 0 || quoted.some((word) => lines[line - 1]?.includes(word));
  // A statement may go on over several lines, and start with a bracket alone.
  return isAbout || /[[({]$/.test(lines[line - 1] ?? "") ? null : `it is not about line ${line}`;
}

export async function auditClaims(
  engine: Engine,
  source: string,
  hypotheses: readonly Hypothesis[],
): Promise<Audit[]> {
  const rules = /\b(is|id)\b/.test(source) ? TYPED : [...TYPED, ...COPIES];
  const audits: Audit[] = [];
  let trace: Trace | undefined;
  // Beside a second belief, the objects may be others than Python's.
  const claims = hypotheses.filter(({ beliefs }) => beliefs.length === 1).flatMap(claimsOf);
  for (const claim of claims) {
    const audit = { clause: claim.clause, fault: faultInText(source, claim), isTyped: false };
    for (const [pattern, test] of rules) {
      const { it, said = "" } = pattern.exec(claim.clause)?.groups ?? {};
      if (!it) continue;
      trace ??= (await engine.trace(source)).trace;
      const holds = holdsOnLine(trace, claim.line, it, test, said);
      audit.isTyped ||= holds !== null;
      if (holds === false) audit.fault ??= `\`${it}\` is no such object on line ${claim.line}`;
    }
    audits.push(audit);
  }
  return audits;
}
