import { Heap, PROGRAM_FILE } from "../tracer/heap";
import { CODE, EXCEPTION, FRAME, TRACEBACK } from "../tracer/layout";
import type { PythonError } from "../types";
import type { CPython, Pointer } from "./cpython";

const MAX_MESSAGE = 2000;

function deepestLine(python: CPython, heap: Heap, exception: Pointer): number | null {
  let line: number | null = null;
  for (
    let entry = heap.word(exception + EXCEPTION.traceback);
    entry;
    entry = heap.word(entry + TRACEBACK.next)
  ) {
    const frame = heap.word(heap.word(entry + TRACEBACK.frameObject) + FRAME.ofFrameObject);
    const code = heap.reference(frame + FRAME.code);
    if (heap.text(heap.word(code + CODE.filename)) !== PROGRAM_FILE) continue;
    line = python.api.PyCode_Addr2Line(code, heap.word(entry + TRACEBACK.offset));
  }
  return line !== null && line > 0 ? line : null;
}

function isCleanExit(python: CPython, heap: Heap, exception: Pointer): boolean {
  if (!heap.isInstance(exception, heap.word(python.symbol("PyExc_SystemExit")))) return false;
  const code = heap.word(exception + EXCEPTION.exitCode);
  const kind = code ? heap.typeOf(code).builtin : "NoneType";
  return kind === "NoneType" || ((kind === "int" || kind === "bool") && heap.integer(code) === 0n);
}

/** Read from outside, so that nothing a program has patched takes part in reporting its end. */
export function describeUncaught(python: CPython, exception: Pointer): PythonError | null {
  const heap = new Heap(python.memory);
  if (isCleanExit(python, heap, exception)) return null;
  const type = heap.typeOf(exception).name;
  const line = deepestLine(python, heap, exception);
  const text = python.api.PyObject_Str(exception);
  python.api.PyErr_Clear();
  return { type, message: text ? heap.text(text, MAX_MESSAGE) : "<exception str() failed>", line };
}
