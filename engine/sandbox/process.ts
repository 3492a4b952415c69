import { createHash } from "node:crypto";
import { LIMITS } from "../limits";
import type { Imports } from "./gate";
import type { Memory } from "./memory";
import { Stop } from "./stop";

const GROWTH = 1.25;

/** What a process asks of its system besides files and time: memory, entropy and an end. */
export function processImports(memory: Memory, randomSeed: number): Imports {
  let draws = 0;

  function exit(status: number): never {
    throw new Stop(
      null,
      status ? { type: "SystemExit", message: String(status), line: null } : null,
    );
  }

  return {
    exit,
    proc_exit: exit,
    emscripten_get_heap_max: () => LIMITS.memoryBytes,
    emscripten_resize_heap(requested: number) {
      const bytes = requested >>> 0;
      if (bytes > LIMITS.memoryBytes) return 0;
      memory.growTo(Math.min(bytes * GROWTH, LIMITS.memoryBytes));
      return 1;
    },
    random_get(buffer: number, length: number) {
      const hash = createHash("shake128", {
        outputLength: Math.min(length >>> 0, memory.bytes.length),
      });
      memory.bytes.set(hash.update(`${randomSeed}:${draws++}`).digest(), buffer);
      return 0;
    },
    environ_sizes_get(count: number, bytes: number) {
      memory.setWord(count, 0);
      memory.setWord(bytes, 0);
      return 0;
    },
    environ_get: () => 0,
    _Py_emscripten_runtime: () => 0,
  };
}
