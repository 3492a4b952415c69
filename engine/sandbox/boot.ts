import { Heap } from "../tracer/heap";
import { BYTES, OBJECT } from "../tracer/layout";
import { MONITORED_EVENTS } from "../tracer/monitor";
import { clockImports } from "./clock";
import { CPython } from "./cpython";
import { fileImports } from "./files";
import { packImage } from "./image";
import { processImports } from "./process";
import type { BuildRequest } from "./protocol";

export const STDLIB_PATH = "/lib/python314.zip";
export const NUMPY_PATH = "/lib/numpy.marshal";
const PACKAGE_PATH = "/lib/namesake.zip";
const METH_FASTCALL = 0x80;
const LARGER_THAN_ANY_GAP = 1 << 20;

/** Hands Python one built-in function for each event, with the event's index as its `self`. */
function connectMonitor(python: CPython): void {
  const { api, memory } = python;
  const definition = api.malloc(16);
  [python.cString("monitor"), python.pointers.monitor, METH_FASTCALL, 0].forEach((field, index) =>
    memory.setWord(definition + 4 * index, field),
  );
  MONITORED_EVENTS.forEach((event, index) => {
    const register = api.PyObject_CallOneArg(
      python.host("listener"),
      api.PyUnicode_FromString(python.cString(event)),
    );
    api.PyObject_CallOneArg(
      register,
      api.PyCFunction_NewEx(definition, api.PyLong_FromLong(index), 0),
    );
  });
}

/**
 * Start-up leaves thousands of gaps in the heap. Filled, they send a program's objects to the end,
 * side by side, where the tracer finds changes by looking at a few pages.
 */
function fillGaps({ api }: CPython): void {
  const end = api.malloc(LARGER_THAN_ANY_GAP);
  api.free(end);
  for (let bytes = LARGER_THAN_ANY_GAP / 2; bytes >= 1; bytes /= 2) {
    let block = api.malloc(bytes);
    while (block < end) block = api.malloc(bytes);
    api.free(block);
  }
}

function compileNumpy(python: CPython): Uint8Array {
  const { api, memory } = python;
  const bytecode = api.PyObject_CallNoArgs(python.host("compile_numpy"));
  if (!bytecode) throw loadFailure(python);
  const start = bytecode + BYTES.data;
  return memory.bytes.subarray(start, start + memory.word(bytecode + OBJECT.size));
}

function loadFailure({ api, memory }: CPython): Error {
  const reason = api.PyObject_Str(api.PyErr_GetRaisedException());
  return new Error(`Namesake's Python did not load: ${new Heap(memory).text(reason)}`);
}

/** Starts CPython, loads Namesake's Python, and returns the memory that every job begins with. */
export function buildImage({ wasm, stdlib, modules, hashSeed }: BuildRequest): Uint8Array {
  const python = new CPython(new WebAssembly.Module(wasm));
  const { api, memory } = python;
  const archives = new Map([
    [STDLIB_PATH, stdlib],
    [PACKAGE_PATH, modules],
  ]);
  python.system = {
    ...fileImports(memory, archives, (bytes) => process.stderr.write(bytes)),
    ...clockImports(memory, 0),
    ...processImports(memory, 0),
    // The C constructors prepare the bridge to JavaScript, which is never used.
    __hiwire_deduplicate_new: () => {},
    _emscripten_get_progname: (name: number) => memory.setWord(name, 0),
  };
  api.__wasm_call_ctors();
  const settings = {
    PYTHONHOME: "/",
    PYTHONPATH: PACKAGE_PATH,
    PYTHONHASHSEED: String(hashSeed),
    PYTHONUTF8: "1",
    PYTHONUNBUFFERED: "1",
    PYTHONDONTWRITEBYTECODE: "1",
  };
  for (const [name, value] of Object.entries(settings)) {
    api.setenv(python.cString(name), python.cString(value), 1);
  }
  api.Py_InitializeEx(0);
  const load = python.importHost() && python.host("load");
  if (!load || !api.PyObject_CallNoArgs(load)) throw loadFailure(python);
  connectMonitor(python);
  memory.setWord(python.symbol("Py_EMSCRIPTEN_SIGNAL_HANDLING"), 1);
  fillGaps(python);
  const clean = python.image();
  return packImage({ memory: clean, numpy: compileNumpy(python) });
}
