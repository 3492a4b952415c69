import { mutationBetween } from "./difference";
import { clip } from "./literal";
import { apply, emptyState, findBinding, heldBy, isTemporary, type State } from "./state";
import type { NameRef, ObjectId, Part, Step, Trace, TraceEvent } from "./types";

const MAX_LABEL = 24;
const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;

/** A place to stop at: after a part of a step, after the whole step, or both. */
export interface Moment {
  step: number;
  part: Part | null;
  /** All the step's events have happened. Each step has one such moment. */
  isEnd: boolean;
}

/** A trace in which every moment is a step, so that it can be drawn like any other. */
export interface Unfolded {
  trace: Trace;
  moments: Moment[];
}

/** A value that the line is working with. It is drawn under a name in angle brackets. */
interface Temporary extends NameRef {
  part: Part;
}

export function withoutTemporaries(state: State): State {
  const frames = state.frames.map((frame) => ({
    ...frame,
    names: new Map([...frame.names].filter(([name]) => !isTemporary(name))),
  }));
  return { ...state, frames };
}

/** The line and the column just after a part. */
export function endOf({ at: [line, column], source }: Part): [line: number, column: number] {
  const lines = source.split("\n");
  return [line + lines.length - 1, (lines.length > 1 ? 0 : column) + (lines.at(-1)?.length ?? 0)];
}

function isWithin(inner: Part, outer: Part): boolean {
  const isBefore = ([line, column]: Part["at"], [otherLine, otherColumn]: Part["at"]): boolean =>
    line === otherLine ? column <= otherColumn : line < otherLine;
  return isBefore(outer.at, inner.at) && isBefore(endOf(inner), endOf(outer));
}

/** Replays the parts beside the steps, and after each step makes up for what the parts left out. */
class Unfolding {
  private readonly shown = emptyState();
  private readonly real = emptyState();
  private events: TraceEvent[] = [];
  private temporaries: Temporary[] = [];
  /** What parts have touched since the two states were last alike. */
  private readonly objects = new Set<ObjectId>();
  private names: NameRef[] = [];
  private printed = 0;

  take(): TraceEvent[] {
    return this.events.splice(0);
  }

  /** `step` creates the objects that outlive the part. */
  runPart(part: Part, step: Step): void {
    const { action, object, frame, source } = part;
    const created = new Map(
      [...step.events, ...(part.events ?? [])].flatMap((event) =>
        event.event === "created" ? [[event.object.id, event.object] as const] : [],
      ),
    );
    const bring = (id: ObjectId | undefined): void => {
      const made = id === undefined || this.shown.objects.has(id) ? undefined : created.get(id);
      if (!made) return;
      this.emit({ event: "created", object: made });
      [...heldBy(made), made.instanceOf].forEach(bring);
    };
    bring(object);
    for (const event of part.events ?? []) {
      if (event.event === "mutated") heldBy({ slots: event.insert }).forEach(bring);
      if (event.event === "printed") this.printed += event.text.length;
      if (event.event === "created") bring(event.object.id);
      else this.emit(event);
    }
    const isUsed = (held: Temporary) =>
      isWithin(held.part, part) || !this.shown.objects.has(findBinding(this.shown, held) ?? 0);
    this.drop(isUsed);

    const isName = IDENTIFIER.test(source);
    if (frame !== undefined) {
      this.names.push({ frame, name: source });
      this.bind({ frame, name: source }, object ?? null);
    } else if (this.shown.objects.has(object ?? 0) && isName !== (action === "evaluated")) {
      const name = `<${clip(source.replace(/\s+/g, " "), MAX_LABEL)}>`;
      const temporary = { frame: this.shown.frames.at(-1)?.id ?? 0, name, part };
      this.drop((held) => held.name === name);
      this.temporaries.push(temporary);
      this.bind(temporary, object ?? null);
    }
  }

  /** Lets some of a step's own events happen, as far as the parts have not shown them already. */
  catchUp(events: TraceEvent[]): void {
    const { real, objects } = this;
    const isAlike = objects.size + this.names.length + this.printed + this.temporaries.length === 0;
    for (const event of events) apply(real, event);
    this.drop(() => true);
    if (isAlike) events.forEach((event) => this.emit(event));
    else this.reconcile(events);
    objects.clear();
    this.names = [];
    this.printed = 0;
  }

  private reconcile(events: TraceEvent[]): void {
    const { real, shown, objects } = this;
    events.forEach((event) => this.noteObject(event));
    const freed: TraceEvent[] = [];
    for (const id of objects) {
      const [was, is] = [shown.objects.get(id), real.objects.get(id)];
      const mutation = was && is && mutationBetween(was, is);
      const told =
        mutation && events.find((each) => each.event === "mutated" && each.object === id);
      if (mutation) this.emit({ ...mutation, seenBy: told && "seenBy" in told ? told.seenBy : [] });
      else if (is && !was) this.emit({ event: "created", object: is });
      else if (was && !is) freed.push({ event: "freed", object: id });
    }
    for (const event of events) {
      if (event.event === "bound" || event.event === "rebound") this.bind(event, event.object);
      else if (event.event === "unbound") this.bind(event, null);
      else if (event.event === "mutated" && (event.hidden || event.type))
        this.emit({ ...event, remove: 0, insert: [] });
      else if (event.event === "printed") {
        const text = event.text.slice(this.printed);
        this.printed = Math.max(0, this.printed - event.text.length);
        if (text) this.emit({ ...event, text });
      } else if (!["created", "mutated", "freed"].includes(event.event)) this.emit(event);
    }
    for (const name of this.names) this.bind(name, findBinding(real, name));
    freed.forEach((event) => this.emit(event));
  }

  private drop(isDone: (held: Temporary) => boolean): void {
    const done = this.temporaries.filter(isDone);
    this.temporaries = this.temporaries.filter((held) => !done.includes(held));
    for (const held of done) this.bind(held, null);
  }

  private bind({ frame, name }: NameRef, object: ObjectId | null): void {
    const was = findBinding(this.shown, { frame, name });
    if (was === object) return;
    if (object === null) this.emit({ event: "unbound", frame, name });
    else this.emit({ event: was === null ? "bound" : "rebound", frame, name, object });
  }

  private noteObject(event: TraceEvent): void {
    if (event.event === "created") this.objects.add(event.object.id);
    else if (event.event === "mutated" || event.event === "freed") this.objects.add(event.object);
  }

  private emit(event: TraceEvent): void {
    apply(this.shown, event);
    this.noteObject(event);
    this.events.push(event);
  }
}

/** A store, or a call that gives nothing to draw, is the last thing that its line does. */
function endsStep({ action, object }: Part, { events }: Step): boolean {
  const goesOn = events.some(({ event }) => ["called", "returned", "raised"].includes(event));
  // The end of an `except` block unbinds its name, after the block's last line.
  const cleansUp = action !== "deleted" && events.some(({ event }) => event === "unbound");
  return !goesOn && !cleansUp && (action !== "evaluated" || object === undefined);
}

/** Only the steps from `first` to `last` are taken apart. */
export function unfold(trace: Trace, first = 0, last = Infinity): Unfolded {
  const unfolding = new Unfolding();
  const steps: Step[] = [];
  const moments: Moment[] = [];
  trace.steps.forEach((step, index) => {
    const { line, frame, events } = step;
    const parts = index < first || index > last ? [] : (step.parts ?? []);
    let [done, hasEnded] = [0, false];
    const stop = (part: Part | null, isEnd: boolean): void => {
      hasEnded ||= isEnd;
      const { loops } = (hasEnded ? step : trace.steps[index - 1]) ?? {};
      steps.push({
        line: isEnd ? line : (part?.at[0] ?? line),
        frame,
        events: unfolding.take(),
        loops,
      });
      moments.push({ step: index, part, isEnd });
    };
    const catchUp = (count: number): void => unfolding.catchUp(events.slice(done, (done = count)));
    for (const part of parts) {
      const after = Math.min(part.after ?? 0, events.length);
      if (after > done) {
        catchUp(after);
        if (after === events.length) stop(null, true);
      }
      const isEnd = !hasEnded && part === parts.at(-1) && endsStep(part, step);
      unfolding.runPart(part, step);
      if (isEnd) catchUp(events.length);
      stop(part, isEnd);
    }
    if (hasEnded) return;
    catchUp(events.length);
    stop(null, true);
  });
  return { trace: { ...trace, steps }, moments };
}
