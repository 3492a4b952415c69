import { gate, type Imports } from "./gate";
import { Memory } from "./memory";

/** An address in the interpreter's memory. 0 is C's NULL. */
export type Pointer = number;

type CFunction = (first: number, second: number, third: number) => number;

/** The part of CPython's C API that the sandbox calls. */
interface Api {
  __wasm_call_ctors(): void;
  emscripten_stack_init(): void;
  malloc(bytes: number): Pointer;
  free(block: Pointer): void;
  sbrk(increment: number): Pointer;
  setenv(name: Pointer, value: Pointer, overwrite: number): number;
  Py_InitializeEx(signals: number): void;
  Py_IncRef(object: Pointer): void;
  Py_DecRef(object: Pointer): void;
  PyCFunction_NewEx(definition: Pointer, self: Pointer, module: Pointer): Pointer;
  PyCode_Addr2Line(code: Pointer, offset: number): number;
  PyErr_Clear(): void;
  PyErr_GetRaisedException(): Pointer;
  PyEval_EvalCode(code: Pointer, globals: Pointer, locals: Pointer): Pointer;
  PyImport_AddModule(name: Pointer): Pointer;
  PyImport_ImportModule(name: Pointer): Pointer;
  PyLong_FromLong(value: number): Pointer;
  PyObject_CallNoArgs(callable: Pointer): Pointer;
  PyObject_CallOneArg(callable: Pointer, argument: Pointer): Pointer;
  PyObject_GetAttrString(object: Pointer, name: Pointer): Pointer;
  PyObject_Str(object: Pointer): Pointer;
  PyRefTracer_GetTracer(data: Pointer): Pointer;
  PyRefTracer_SetTracer(tracer: Pointer, data: Pointer): number;
  PyThreadState_Get(): Pointer;
  PyUnstable_ThreadState_SetStackProtection(thread: Pointer, start: Pointer, bytes: number): number;
  PyUnicode_FromString(text: Pointer): Pointer;
}

/** What the interpreter calls back while a job runs. */
export interface Callbacks {
  /** Called every few dozen loop passes and calls. */
  poll(): void;
  /** A `METH_FASTCALL` function, for `sys.monitoring`. */
  monitor: CFunction;
  /** A `PyRefTracer`: told of every object that is made or destroyed. */
  lifetime(object: Pointer, event: number): void;
}

const HOST = "namesake.host";

export const NO_CALLBACKS: Callbacks = { poll() {}, monitor: () => 0, lifetime() {} };

/** (module (func (export "f") (import "m" "f") (param i32 i32 i32) (result i32))) */
const ADAPTER = new WebAssembly.Module(
  Buffer.from("0061736d0100000001080160037f7f7f017f020701016d0166000007050101660000", "hex"),
);

/** One instance of Pyodide's CPython build, with nothing around it but the gate. */
export class CPython {
  readonly memory = new Memory();
  readonly api: Api;
  readonly pointers: { monitor: Pointer; lifetime: Pointer };
  system: Imports = {};
  callbacks = NO_CALLBACKS;
  private readonly exports: WebAssembly.Exports;
  private readonly table: WebAssembly.Table;
  private readonly stackPointer: WebAssembly.Global;
  private readonly stackTop: Pointer;
  private readonly stackBottom: Pointer;

  constructor(module: WebAssembly.Module) {
    // Every call of a C function from Python passes the trampoline, and Table.get is slow.
    const functions = new Map<Pointer, CFunction>();
    const direct: Imports = {
      _PyEM_TrampolineCall_JS: (pointer: Pointer, first: number, second: number, third: number) => {
        let target = functions.get(pointer);
        if (!target) functions.set(pointer, (target = this.table.get(pointer) as CFunction));
        return target(first, second, third);
      },
      _Py_CheckEmscriptenSignals_Helper: () => {
        this.callbacks.poll();
        return 0;
      },
    };
    this.exports = new WebAssembly.Instance(
      module,
      gate(module, direct, () => this.system),
    ).exports;
    this.api = this.exports as unknown as Api;
    this.table = this.exports.__indirect_function_table as WebAssembly.Table;
    this.stackPointer = this.exports.__stack_pointer as WebAssembly.Global;
    this.stackTop = this.stackPointer.value as Pointer;
    this.stackBottom = this.symbol("__stack_low");
    this.memory.attach(this.exports.memory as WebAssembly.Memory);
    this.api.emscripten_stack_init();
    this.pointers = {
      monitor: this.addFunction((self, args, count) => this.callbacks.monitor(self, args, count)),
      lifetime: this.addFunction((object, event) => {
        this.callbacks.lifetime(object, event);
        return 0;
      }),
    };
  }

  /** The address of a C variable. */
  symbol(name: string): Pointer {
    return (this.exports[name] as WebAssembly.Global).value as Pointer;
  }

  cString(text: string): Pointer {
    const bytes = Buffer.from(`${text}\0`);
    const block = this.api.malloc(bytes.length);
    this.memory.bytes.set(bytes, block);
    return block;
  }

  /** False if that fails, with Python's exception set. */
  importHost(): boolean {
    return this.api.PyImport_ImportModule(this.cString(HOST)) !== 0;
  }

  /** An attribute of Namesake's own module, which every image has imported. */
  host(name: string): Pointer {
    const module = this.api.PyImport_AddModule(this.cString(HOST));
    return module && this.api.PyObject_GetAttrString(module, this.cString(name));
  }

  reportLifetimes(listener: Callbacks["lifetime"] | null): void {
    if (listener) this.callbacks.lifetime = listener;
    else if (!this.reportsLifetimes()) return;
    this.api.PyRefTracer_SetTracer(listener ? this.pointers.lifetime : 0, 0);
  }

  /** False once a program has started `tracemalloc`, which takes the one place for a listener. */
  reportsLifetimes(): boolean {
    return this.api.PyRefTracer_GetTracer(0) === this.pointers.lifetime;
  }

  /** How much of C's stack is in use, or was when a run was stopped. */
  stackBytes(): number {
    return this.stackTop - (this.stackPointer.value as Pointer);
  }

  /** Python raises `RecursionError` rather than use more of C's stack than this. */
  limitStack(bytes: number): void {
    const { api } = this;
    api.PyUnstable_ThreadState_SetStackProtection(
      api.PyThreadState_Get(),
      this.stackTop - bytes,
      bytes,
    );
  }

  /** The memory in use, without C's stack, which is large and holds nothing between jobs. */
  image(): Uint8Array {
    const { bytes } = this.memory;
    return Buffer.concat([
      bytes.subarray(0, this.stackBottom),
      bytes.subarray(this.stackTop, this.api.sbrk(0)),
    ]);
  }

  /** Replaces every byte, so that nothing of the last job is left, however it ended. */
  restore(image: Uint8Array): void {
    const { memory, stackBottom, stackTop } = this;
    const end = image.length + stackTop - stackBottom;
    memory.growTo(end);
    memory.bytes.set(image.subarray(0, stackBottom));
    memory.bytes.set(image.subarray(stackBottom), stackTop);
    memory.clear(stackBottom, stackTop);
    memory.clear(end);
    this.stackPointer.value = this.stackTop;
  }

  private addFunction(f: CFunction): Pointer {
    const pointer = this.table.grow(1);
    this.table.set(pointer, new WebAssembly.Instance(ADAPTER, { m: { f } }).exports.f);
    return pointer;
  }
}
