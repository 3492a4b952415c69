import type { Pointer } from "../../sandbox/cpython";
import type { Heap } from "../heap";
import {
  C_FUNCTION,
  CACHED_FUNCTION,
  CELL,
  CODE,
  CODE_FLAG,
  DICT,
  FUNCTION,
  LOCAL_KIND,
  METHOD,
  MODULE,
} from "../layout";
import { readCode } from "./code";
import { type Description, labelled, type Named, type Readers, type Subject } from "./description";
import { dictEntries, namespace } from "./dicts";
import { changedNames } from "./library";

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

function readFunction({ heap, object, room, source }: Subject): Description {
  const code = heap.word(object + FUNCTION.code);
  const { variables, inProgram } = readCode(heap, code);
  const names = variables.map(({ name }) => name);
  const text = heap.text(heap.word(object + FUNCTION.name), 200) + signature(heap, code, names);
  const attributes = namespace(heap, heap.word(object + FUNCTION.dict)).filter(
    ([name]) => !name.startsWith("__") && (inProgram || source.includes(`.${name}`)),
  );
  if (!inProgram) return { shape: "function", text, ...labelled(attributes, room) };

  const defaults = heap.tuple(heap.word(object + FUNCTION.defaults));
  const firstDefault = heap.fixed(code + CODE.positional) - defaults.length;
  const cells = heap.tuple(heap.word(object + FUNCTION.closure));
  const named: Named[] = [
    ...defaults.map((value, index): Named => [names[firstDefault + index] ?? "", value]),
    ...namespace(heap, heap.word(object + FUNCTION.keywordDefaults)),
    ...variables
      .filter(({ kind }) => kind & LOCAL_KIND.free)
      .map(({ name }, index): Named => [name, IMPLICIT_CELL.test(name) ? 0 : (cells[index] ?? 0)]),
    ...attributes,
  ];
  return { shape: "function", text, ...labelled(named, room) };
}

/** A function under `functools.cache` also holds each result that it keeps, under its arguments. */
function readCachedFunction(subject: Subject): Description {
  const { heap, object, room } = subject;
  const wrapped = heap.fixed(object + CACHED_FUNCTION.function);
  const {
    text,
    keys = [],
    values = [],
  }: Partial<Description> = heap.typeOf(wrapped).builtin === "function"
    ? readFunction({ ...subject, object: wrapped })
    : {};
  const cache = heap.fixed(object + CACHED_FUNCTION.cache);
  const kept = dictEntries(heap, cache, room);
  // A cache with a `maxsize` keeps each result in a link of a list.
  const results = kept.values.map((value) =>
    heap.typeOf(value).name === "_lru_list_elem"
      ? heap.word(value + CACHED_FUNCTION.linkResult)
      : value,
  );
  return {
    shape: "function",
    text,
    keys: [...keys, ...kept.keys],
    values: [...Array.from(values), ...results],
    elided: heap.word(cache + DICT.used) - results.length,
  };
}

export const FUNCTION_READERS: Readers = {
  function: readFunction,
  "functools._lru_cache_wrapper": readCachedFunction,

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

  module(subject) {
    const { heap, object } = subject;
    const dict = heap.fixed(object + MODULE.dict);
    const [, name] = namespace(heap, dict).find(([label]) => label === "__name__") ?? [];
    const text = (name && heap.name(name)) || "module";
    // The names of `__main__` are the program's globals, which the trace has already.
    return { shape: "opaque", text, ...(text !== "__main__" && changedNames(subject, dict)) };
  },
};
