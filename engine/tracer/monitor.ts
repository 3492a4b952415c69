import { LIMITS } from "../limits";
import type { CPython, Pointer } from "../sandbox/cpython";
import { INT, THREAD, WORD } from "./layout";

/** The events of `sys.monitoring` that the tracer listens to. */
export const MONITORED_EVENTS = [
  "LINE",
  "JUMP",
  "PY_START",
  "PY_RESUME",
  "PY_RETURN",
  "PY_YIELD",
  "RAISE",
  "PY_THROW",
  "PY_UNWIND",
  "INSTRUCTION",
] as const;

export type MonitoredEvent = (typeof MONITORED_EVENTS)[number];

export interface Listener {
  /** `repeated`: a loop that is written on one line has come round. */
  line(line: number, repeated: boolean): void;
  /** `value` is what was returned, yielded or raised. */
  event(event: MonitoredEvent, code: Pointer, offset: number, value: Pointer): void;
  /** The instruction at `offset` is about to run. */
  instruction(code: Pointer, offset: number): void;
  /** From now on, some instructions go unreported. */
  instructionsLost(): void;
  overflow(): void;
}

const MAX_EVENTS = 3 * LIMITS.tracedSteps;
const MAX_INSTRUCTIONS = 10 * LIMITS.tracedSteps;
/** So that one long comprehension does not use them all up. */
const MAX_INSTRUCTIONS_IN_A_ROW = 5 * LIMITS.partsOfStep;
const CANNOT_BE_DISABLED: ReadonlySet<MonitoredEvent> = new Set(["RAISE", "PY_THROW", "PY_UNWIND"]);
export const LOOP_STATEMENT = /^\s*(async\s+)?(for|while)\b/;

/**
 * Receives `sys.monitoring`'s events in every run, traced or not, and answers them alike. The two
 * kinds of run thus do the same to the last byte, and print the same even for `id`.
 */
export class Monitor {
  private readonly none: Pointer;
  private readonly thread: Pointer;
  private readonly lines: string[];
  private events = 0;
  private instructions = 0;
  private instructionsInARow = 0;

  constructor(
    private readonly python: CPython,
    source: string,
    private readonly disable: Pointer,
    private readonly listener: Listener | null,
  ) {
    this.none = python.symbol("_Py_NoneStruct");
    this.thread = python.api.PyThreadState_Get();
    this.lines = source.split("\n");
  }

  receive(self: Pointer, args: Pointer): Pointer {
    // A program can get hold of the callbacks, but not call them the way CPython does.
    if (!this.python.memory.word(this.thread + THREAD.tracing)) return this.none;
    const event = MONITORED_EVENTS[this.smallInteger(self)] ?? "LINE";
    const code = this.argument(args, 0);
    if (event === "INSTRUCTION") return this.instruction(code, args);
    if (event !== "JUMP") this.instructionsInARow = 0;
    if (!CANNOT_BE_DISABLED.has(event) && ++this.events > MAX_EVENTS) {
      this.listener?.overflow();
      return this.stopReporting();
    }
    if (event === "JUMP") return this.jump(code, args);
    const place = this.smallInteger(this.argument(args, 1));
    if (event === "LINE") this.listener?.line(place, false);
    else this.listener?.event(event, code, place, this.argument(args, 2));
    return this.none;
  }

  private instruction(code: Pointer, args: Pointer): Pointer {
    if (
      ++this.instructions > MAX_INSTRUCTIONS ||
      ++this.instructionsInARow > MAX_INSTRUCTIONS_IN_A_ROW
    ) {
      this.listener?.instructionsLost();
      return this.stopReporting();
    }
    this.listener?.instruction(code, this.smallInteger(this.argument(args, 1)));
    return this.none;
  }

  /** A loop written on one line starts no new line. Its passes are steps; a comprehension's not. */
  private jump(code: Pointer, args: Pointer): Pointer {
    const [from = 0, to = 0] = [1, 2].map((index) => this.smallInteger(this.argument(args, index)));
    const { api } = this.python;
    const line = api.PyCode_Addr2Line(code, to);
    const repeatsLine = to <= from && api.PyCode_Addr2Line(code, from) === line;
    if (!repeatsLine || !LOOP_STATEMENT.test(this.lines[line - 1] ?? ""))
      return this.stopReporting();
    this.instructionsInARow = 0;
    this.listener?.line(line, true);
    return this.none;
  }

  private stopReporting(): Pointer {
    this.python.api.Py_IncRef(this.disable);
    return this.disable;
  }

  private argument(args: Pointer, index: number): Pointer {
    return this.python.memory.word(args + WORD * index);
  }

  private smallInteger(integer: Pointer): number {
    return this.python.memory.word(integer + INT.digits);
  }
}
