import { ERRNO } from "./errno";
import { Stop } from "./stop";

type Import = (...args: never[]) => unknown;
export type Imports = Partial<Record<string, Import>>;

/** System calls fail as they would under a strict kernel; the bridge to JavaScript ends the run. */
function refuse(name: string): number {
  if (name.startsWith("__syscall_")) return -ERRNO.access;
  if (name.startsWith("fd_")) return ERRNO.badFile;
  if (name === "_abort_js") throw new Error("The interpreter aborted");
  const message = `this needs something outside the sandbox (${name})`;
  throw new Stop(null, { type: "PermissionError", message, line: null });
}

/**
 * Everything that the WebAssembly module imports, and so all that it can do besides compute.
 * Pyodide's own JavaScript is never loaded: a function that is not in `direct` or in the present
 * job's `allowed()` does not exist.
 */
export function gate(
  module: WebAssembly.Module,
  direct: Imports,
  allowed: () => Imports,
): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  for (const { module: group, name, kind } of WebAssembly.Module.imports(module)) {
    const gated: Import = (...args) => {
      const implementation = allowed()[name];
      return implementation ? implementation(...args) : refuse(name);
    };
    // The globals are addresses of graphics functions. Null pointers trap when called.
    (imports[group] ??= {})[name] =
      kind === "function"
        ? (direct[name] ?? gated)
        : new WebAssembly.Global({ value: "i32", mutable: true }, 0);
  }
  return imports;
}
