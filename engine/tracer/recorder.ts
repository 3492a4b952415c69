import { LIMITS } from "../limits";
import type { CPython, Pointer } from "../sandbox/cpython";
import type { Deadline } from "../sandbox/deadline";
import type { Output } from "../sandbox/output";
import { statementStarts } from "../source/segments";
import { type Step, type Trace, TRACE_VERSION, type TraceEvent } from "../trace/types";
import type { PythonError } from "../types";
import type { TrackedFrame } from "./graph";
import { Heap } from "./heap";
import { THREAD } from "./layout";
import { type LoopingCall, Loops } from "./loops";
import { type Listener, LOOP_STATEMENT, type MonitoredEvent } from "./monitor";
import { Observer } from "./observer";
import type { Follower } from "./parts/follower";
import { type FollowedProgram, LineReader } from "./parts/line-reader";
import { Printing } from "./printing";
import { ITERATOR_PARAMETER, localsOf, readCode } from "./readers/code";
import { namespace } from "./readers/dicts";
import { exceptionMessage } from "./readers/exceptions";

/** About 6 MB of JSON. */
const MAX_WEIGHT = 1_000_000;
/** What being told of one object's birth or death costs, near enough. */
const LIFETIME_REPORT_MS = 0.00005;
const INSTRUCTION_MS = 0.0002;
const MODULE_MACHINERY = new Set(
  "name doc package loader spec builtins file cached annotate annotations conditional_annotations warningregistry"
    .split(" ")
    .map((name) => `__${name}__`),
);

type Call = TrackedFrame & LoopingCall & { follower?: Follower };

export interface Program extends FollowedProgram {
  /** The code whose frames the trace shows. */
  shown: ReadonlySet<Pointer>;
}

/** Divides what the observer sees into steps. */
export class Recorder implements Listener {
  /** The program went on where the trace could not follow. */
  private stopped = false;
  private recording = true;
  private readonly steps: Step[] = [];
  private readonly calls: Call[] = [];
  private readonly loops: Loops;
  private readonly heap: Heap;
  private readonly observer: Observer;
  private readonly lineReader: LineReader;
  private readonly printing: Printing;
  private readonly lines: string[];
  private readonly starts: number[];
  private readonly thread: Pointer;
  private events: TraceEvent[] = [];
  /** The open step began its line. One that only continues it is left out if nothing happens. */
  private beganLine = false;
  private frames = 0;

  constructor(
    private readonly python: CPython,
    private readonly program: Program,
    output: Output,
    private readonly deadline: Deadline,
  ) {
    this.heap = new Heap(python.memory);
    this.observer = new Observer(this.heap, program.source);
    this.loops = new Loops(this.heap, (address) => this.observer.idOf(address));
    this.printing = new Printing(output);
    this.lineReader = new LineReader(this.heap, this.observer, program, {
      eventCount: () => this.events.length,
      newlyPrinted: () => this.printing.preview(),
    });
    this.lines = program.source.split("\n");
    this.starts = statementStarts(program.source);
    this.thread = python.api.PyThreadState_Get();
    python.reportLifetimes((object, event) => {
      this.observer.lifetimes.report(object, event);
      deadline.chargeTracer(LIFETIME_REPORT_MS);
    });
  }

  line(line: number, repeated: boolean): void {
    const call = this.running();
    const start = this.starts[line] ?? line;
    if (!call || (start === call.line && !repeated)) return;
    this.guarded(() => {
      call.follower?.settle();
      this.observe();
      this.loops.read(call);
      this.closeStep(call);
      call.line = start;
      this.beganLine = true;
    });
  }

  instruction(code: Pointer, offset: number): void {
    if (!this.recording) return;
    const call = this.running();
    if (call?.follower?.isIdleAt(offset)) return this.deadline.chargeTracer(INSTRUCTION_MS);
    const follow = (): void => {
      if (call) call.follower?.step(offset);
      else if (!this.program.shown.has(code))
        this.lineReader.inClassBody(this.currentFrame(), code)?.step(offset);
    };
    if (this.lineReader.parts) return this.guarded(follow);
    // Reading the clock would take longer than this does.
    this.deadline.chargeTracer(INSTRUCTION_MS);
    follow();
  }

  instructionsLost(): void {
    if (this.recording && this.lineReader.parts) this.lineReader.parts.cut = true;
  }

  event(event: MonitoredEvent, code: Pointer, offset: number, value: Pointer): void {
    if (!this.recording || !this.program.shown.has(code)) return;
    const call = this.running();
    this.guarded(() => {
      this.lineReader.parts?.proceed(false);
      if (event === "PY_START" || event === "PY_RESUME" || event === "PY_THROW") {
        const line = Math.max(1, this.python.api.PyCode_Addr2Line(code, offset));
        const entered = this.enter(code, line, event !== "PY_START");
        if (event === "PY_RESUME") entered.follower?.step(offset);
      } else if (call && event === "RAISE") {
        this.observe();
        const message = exceptionMessage(this.heap, value);
        this.events.push({ event: "raised", type: this.heap.typeOf(value).name, message });
      } else if (call) this.leave(call, event === "PY_UNWIND" ? 0 : value, event === "PY_YIELD");
    });
  }

  overflow(): void {
    this.stopped ||= this.recording;
    this.stopRecording();
  }

  /** The last line has run. Frames still open mean that the program switched monitoring off. */
  programEnded(): void {
    if (this.calls.length > 0) this.overflow();
    this.stopRecording();
  }

  /** `interrupted`: a limit ended the run, at a moment when the heap may not be fit to read. */
  finish(error: PythonError | null, interrupted: boolean): Trace {
    const { steps, events } = this;
    const last = steps.at(-1);
    const call = this.calls.at(-1);
    const raised = last?.events.findLast((event) => event.event === "raised");
    if (raised && raised.type === error?.type && !call) raised.message = error.message;
    if (!this.stopped) {
      this.events.push(...this.printing.take());
      if (call) {
        this.closeStep(call);
        const open = steps.at(-1);
        if (open && open !== last) open.stopped = true;
      } else if (last && events.length > 0)
        this.steps.push({ line: last.line, frame: 0, events, atExit: true });
    }
    const cut =
      interrupted || this.stopped || this.observer.elided || steps.length > LIMITS.tracedSteps;
    this.observer.close();
    const { parts } = this.lineReader;
    if (parts) for (const step of steps) step.parts ??= [];
    parts?.finish(steps, this.observer.lifetimes.lastId);
    const partsCut = parts?.cut || undefined;
    return { version: TRACE_VERSION, steps: steps.slice(0, LIMITS.tracedSteps), cut, partsCut };
  }

  private stopRecording(): void {
    this.recording = false;
    this.python.reportLifetimes(null);
  }

  /** The innermost call, if it is the one that Python is running. */
  private running(): Call | undefined {
    const call = this.calls.at(-1);
    return this.recording && call?.address === this.currentFrame() ? call : undefined;
  }

  private currentFrame(): Pointer {
    return this.heap.fixed(this.thread + THREAD.frame);
  }

  /** Whatever goes wrong in here ends the trace, never the program. */
  private guarded(record: () => void): void {
    const startedAt = performance.now();
    // The time limit can end this function at any point, leaving half a step.
    this.stopped = true;
    try {
      if (this.python.reportsLifetimes()) {
        record();
        this.stopped =
          this.steps.length > LIMITS.tracedSteps ||
          this.observer.weight > MAX_WEIGHT ||
          this.deadline.isTracerOverTime();
      }
    } catch {
      this.events = [];
    }
    if (this.stopped) this.stopRecording();
    this.deadline.chargeTracer(performance.now() - startedAt);
  }

  private enter(code: Pointer, line: number, resumed: boolean): Call {
    const { heap } = this;
    const caller = this.calls.at(-1);
    const address = this.currentFrame();
    const details = readCode(heap, code);
    const read: Call["read"] = caller
      ? () => localsOf(heap, address, details).filter(([name]) => name !== ITERATOR_PARAMETER)
      : () => namespace(heap, this.program.globals).filter(([name]) => !MODULE_MACHINERY.has(name));
    const call: Call = {
      id: this.frames++,
      names: new Map(),
      read,
      address,
      variables: details.variables.length,
      line: caller ? (this.starts[line] ?? line) : 0,
    };
    if (caller) {
      this.observe();
      // A loop that is written on one line has moved on by the time its body makes a call.
      if (LOOP_STATEMENT.test(this.lines[caller.line - 1] ?? "")) this.loops.read(caller);
      this.events.push({
        event: "called",
        frame: call.id,
        name: details.name,
        resumed: resumed || undefined,
      });
    }
    this.calls.push(call);
    this.observer.enter(call);
    this.observe();
    if (resumed) this.loops.resume(call);
    if (caller) this.closeStep(caller);
    call.follower = this.lineReader.enter(address, code, call.id);
    return call;
  }

  private leave(call: Call, value: Pointer, yielded: boolean): void {
    const returns = this.calls.length > 1;
    this.observe(returns ? value : 0);
    const object = this.observer.idOf(value);
    if (returns)
      this.events.push({
        event: "returned",
        frame: call.id,
        object,
        yielded: yielded || undefined,
      });
    this.loops.leave(call, yielded);
    this.closeStep(call);
    this.observer.leave(call);
    this.calls.pop();
    if (!returns) this.recording = false;
  }

  private observe(extra?: Pointer): void {
    for (const event of this.observer.observe(extra)) this.events.push(event);
    for (const event of this.printing.take()) this.events.push(event);
    this.lineReader.parts?.observed();
  }

  private closeStep({ id, line }: Call): void {
    const isStep = this.beganLine || this.events.length > 0;
    if (isStep)
      this.steps.push({ line, frame: id, events: this.events, loops: this.loops.innermost() });
    this.lineReader.close(this.steps.at(-1), isStep);
    this.events = [];
    this.beganLine = false;
  }
}
