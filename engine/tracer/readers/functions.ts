import type { Pointer } from "../../sandbox/cpython";
import type { Heap } from "../heap";
import { C_FUNCTION, CELL, CODE, CODE_FLAG, FUNCTION, LOCAL_KIND, METHOD, MODULE } from "../layout";
import { readCode } from "./code";
import { type Description, labelled, type Part, type Readers, type Subject } from "./description";
import { namespace } from "./dicts";

/** Cells that the compiler makes for `super()` and for annotations. */
const IMPLICIT_CELL = /^__class(dict)?__$/;

function signature(heap: Heap, code: Pointer, names: string[]): string {
  const flags = heap.fixed(code + CODE.flags);
  const rest = [...names];
  const positional = rest.splice(0, heap.fixed(code + CODE.positional));
  const keywordOnly = rest.splice(0, heap.fixed(code + CODE.keywordOnly));
  const star = flags & CODE_FLAG.varargs ? [`*${rest.shift()}`] : keywordOnly.length ? ["*"] : [];
  const stars = flags & CODE_FLAG.varkeywords ? [`**${rest.shift()}`] : [];
  return `(${[...positional, ...star, ...keywordOnly, ...stars].join(", ")})`;
}

function readFunction({ heap, object, room }: Subject): Description {
  const code = heap.word(object + FUNCTION.code);
  const { variables, inProgram } = readCode(heap, code);
  const names = variables.map(({ name }) => name);
  const text = heap.text(heap.word(object + FUNCTION.name), 200) + signature(heap, code, names);
  if (!inProgram) return { shape: "function", text, values: [] };

  const defaults = heap.tuple(heap.word(object + FUNCTION.defaults));
  const firstDefault = heap.fixed(code + CODE.positional) - defaults.length;
  const cells = heap.tuple(heap.word(object + FUNCTION.closure));
  const parts: Part[] = [
    ...defaults.map((value, index): Part => [names[firstDefault + index] ?? "", value]),
    ...namespace(heap, heap.word(object + FUNCTION.keywordDefaults)),
    ...variables
      .filter(({ kind }) => kind & LOCAL_KIND.free)
      .map(({ name }, index): Part => [name, IMPLICIT_CELL.test(name) ? 0 : (cells[index] ?? 0)]),
    ...namespace(heap, heap.word(object + FUNCTION.dict)).filter(([name]) => !/^__/.test(name)),
  ];
  return { shape: "function", text, ...labelled(parts, room) };
}

export const FUNCTION_READERS: Readers = {
  function: readFunction,

  cell({ heap, object }) {
    const contents = heap.word(object + CELL.contents);
    return { shape: "cell", values: contents ? [contents] : [] };
  },

  method({ heap, object }) {
    const target = heap.fixed(object + METHOD.function);
    const named = heap.typeOf(target).builtin === "function";
    const text = named ? heap.text(heap.fixed(target + FUNCTION.name), 200) : "method";
    const self = heap.fixed(object + METHOD.self);
    return { shape: "function", text: `${text}(…)`, ...labelled([["self", self]]) };
  },

  builtin_function_or_method({ heap, object }) {
    const name = heap.memory.cString(heap.fixed(heap.fixed(object + C_FUNCTION.definition)));
    const self = heap.fixed(object + C_FUNCTION.self);
    const bound = self && !["module", "type"].includes(heap.typeOf(self).builtin);
    return { shape: "function", text: `${name}(…)`, ...labelled([["self", bound ? self : 0]]) };
  },

  module({ heap, object }) {
    const names = heap.unrecorded(() => namespace(heap, heap.fixed(object + MODULE.dict)));
    const [, name] = names.find(([label]) => label === "__name__") ?? [];
    return { shape: "opaque", text: (name && heap.name(name)) || "module" };
  },
};
