import type { Pointer } from "../../sandbox/cpython";
import type { Heap } from "../heap";
import { EXCEPTION } from "../layout";
import { builtinText } from "./atoms";

const MAX_MESSAGE = 500;
const MAX_ARGUMENTS = 10;

/** What `str` gives for most exceptions. Asking Python could run the program's `__str__`. */
export function exceptionMessage(heap: Heap, exception: Pointer): string {
  const args = heap.tuple(heap.word(exception + EXCEPTION.args), MAX_ARGUMENTS);
  const displays = args.map((value) => builtinText(heap, value) ?? `<${heap.typeOf(value).name}>`);
  const [only] = args;
  if (args.length > 1) return `(${displays.join(", ")})`;
  const isText = only && heap.typeOf(only).builtin === "str";
  const quotes = heap.typeOf(exception).builtin === "KeyError";
  return isText && !quotes ? heap.text(only, MAX_MESSAGE) : displays.join("");
}
