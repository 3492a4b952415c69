import type { LimitName } from "../limits";
import { packTrace } from "../trace/packing";
import { Heap } from "../tracer/heap";
import { Monitor } from "../tracer/monitor";
import { Recorder } from "../tracer/recorder";
import type { PythonError } from "../types";
import { clockImports } from "./clock";
import { type CPython, NO_CALLBACKS, type Pointer } from "./cpython";
import { Deadline } from "./deadline";
import { fileImports } from "./files";
import { keyboard } from "./keyboard";
import { Output } from "./output";
import { processImports } from "./process";
import type { CallJob, Job, JobReply, ProgramJob } from "./protocol";
import { Stop } from "./stop";
import { describeUncaught } from "./uncaught";
import { missingModule } from "./unsupported";

const ADDRESS_SHIFT_BYTES = 2 * 1024 * 1024;
/** A size of 2 ** 31 or more is refused before any memory is asked for. */
const PAST_32_BITS = /index-sized integer|to C ssize_t|^repeated \w+ (is|are) too long/;

/** What `namesake.host` answers, as JSON, when it has no program to run. */
interface HostReply {
  payload?: string;
  error?: PythonError;
  fault?: string;
}

function asStop(thrown: unknown): Stop {
  if (thrown instanceof Stop) return thrown;
  if (thrown instanceof RangeError && thrown.message.includes("call stack"))
    return new Stop("depth");
  return new Stop(null, { type: "SystemError", message: "the interpreter crashed", line: null });
}

/** Runaway recursion is Python's own error. Data too large or deep for the sandbox is a limit. */
function limitBehind(error: PythonError | null): LimitName | null {
  if (error?.type === "MemoryError") return "memory";
  if (error?.type === "OverflowError" && PAST_32_BITS.test(error.message)) return "memory";
  return error?.type === "RecursionError" && /^Stack overflow .* repr/.test(error.message)
    ? "depth"
    : null;
}

/** One job in a freshly restored interpreter. Whenever it is stopped, `reply` has what there is. */
export class Execution {
  readonly deadline: Deadline;
  private readonly output = new Output();
  private readonly heap: Heap;
  private readonly result: Omit<JobReply, "stdout"> = {
    error: null,
    limit: null,
    payload: null,
    fault: null,
  };
  private recorder: Recorder | null = null;

  constructor(
    private readonly python: CPython,
    files: ReadonlyMap<string, Uint8Array>,
    private readonly job: Job,
  ) {
    const { memory } = python;
    this.heap = new Heap(memory);
    this.deadline = new Deadline(job.timeMs);
    python.callbacks = { ...NO_CALLBACKS, poll: () => this.deadline.poll() };
    python.system = {
      ...fileImports(
        memory,
        files,
        (bytes) => this.output.write(bytes),
        keyboard(job.input ?? "", this.output),
      ),
      ...clockImports(memory, job.vary.clock),
      ...processImports(memory, job.vary.randomSeed),
    };
  }

  perform(): void {
    try {
      if (this.job.request === "call") this.call(this.job);
      else this.run(this.job);
    } catch (thrown) {
      this.stop(asStop(thrown));
    }
  }

  stop({ limit, error, unsupported }: Stop): void {
    if (unsupported) Object.assign(this.result, { error, unsupported });
    this.result.limit = limit;
    this.result.error ??= error;
  }

  reply(): JobReply {
    const reply = { ...this.result, stdout: this.output.text };
    if (!this.recorder) return reply;
    const trace = this.recorder.finish(reply.error, reply.limit !== null);
    const limit = reply.limit ?? (trace.cut ? "steps" : null);
    return { ...reply, limit, payload: JSON.stringify(packTrace(trace)) };
  }

  private askHost(name: string, request: object): Pointer {
    const { api } = this.python;
    const text = api.PyUnicode_FromString(this.python.cString(JSON.stringify(request)));
    return api.PyObject_CallOneArg(this.python.host(name), text);
  }

  private takeHostReply(reply: Pointer): void {
    Object.assign(this.result, JSON.parse(this.heap.text(reply)) as HostReply);
  }

  private call({ entry, args }: CallJob): void {
    this.takeHostReply(this.askHost("call", { entry, args }));
  }

  /** Python is never told whether the job is a trace: both kinds of job do the same in there. */
  private run({ request, source, rewrite, parts, vary }: ProgramJob): void {
    const { python, heap } = this;
    const { api } = python;
    // The image has no gaps, so this moves all that the run makes, by more than it is likely to use.
    if (vary.addresses) api.malloc(ADDRESS_SHIFT_BYTES);
    const finish = python.host("finish");
    const prepared = this.askHost("prepare", { source, rewrite, vary });
    if (heap.typeOf(prepared).builtin === "str") return this.takeHostReply(prepared);

    const [code = 0, globals = 0, disable = 0, shown = 0, followed = 0, opcodeNames = 0] =
      heap.tuple(prepared);
    if (request === "trace") {
      const program = {
        source,
        globals,
        shown: new Set(heap.tuple(shown)),
        followed: new Map(
          heap.tuple(followed).map((pair) => heap.tuple(pair) as [Pointer, Pointer]),
        ),
        opcodeNames,
        isRewritten: rewrite !== undefined,
        withParts: parts ?? false,
      };
      this.recorder = new Recorder(python, program, this.output, this.deadline);
    }
    const monitor = new Monitor(python, source, disable, this.recorder);
    python.callbacks.monitor = (self, args) => monitor.receive(self, args);

    const exception = api.PyEval_EvalCode(code, globals, globals)
      ? 0
      : api.PyErr_GetRaisedException();
    this.recorder?.programEnded();
    this.result.error = exception ? describeUncaught(python, exception) : null;
    this.result.limit = limitBehind(this.result.error);
    this.result.unsupported = missingModule(this.result.error);
    if (this.result.limit) return;
    try {
      api.Py_DecRef(prepared);
      api.Py_DecRef(exception);
      api.PyObject_CallNoArgs(finish);
    } catch (thrown) {
      // Freeing a very long chain of objects recurses too deeply, but the program has succeeded.
      if (asStop(thrown).limit !== "depth") throw thrown;
    }
  }
}
