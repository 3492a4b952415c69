import { limitMessage } from "../limit-messages";
import type { PythonError, Run } from "../types";
import { bareCode } from "./segments";

const PYTHON_2_SYNTAX: [RegExp, string][] = [
  [/(?:^|[:;])\s*print(?:\s+[\w"[{-]|\s*>>|")/, "write `print(x)` for `print x`"],
  [/(?:^|[:;])\s*exec\s+[\w"]/, "write `exec(code)` for `exec code`"],
  [/^\s*raise\s+[\w.]+\s*,/, "write `raise Error(message)` for `raise Error, message`"],
  [/<>/, "write `!=` for `<>`"],
  [/`[^`]+`/, "write `repr(x)` for backticks"],
  [/\b\d+L\b/, "leave out the `L` after a number"],
  [/(?<![\w.])0+[1-7][0-7]*\b(?![.e])/, "write `0o17` for the octal number `017`"],
  [/\bur"/i, "write `r` for `ur` before a string"],
];

const PYTHON_2_NAMES: Record<string, string> = {
  xrange: "range",
  raw_input: "input",
  unicode: "str",
  basestring: "str",
  unichr: "chr",
  long: "int",
  reduce: "functools.reduce",
  cmp: "(a > b) - (a < b)",
};
const PYTHON_2_ATTRIBUTES: Record<string, string> = {
  iteritems: "items()",
  iterkeys: "keys()",
  itervalues: "values()",
  viewitems: "items()",
  viewkeys: "keys()",
  has_key: "key in d",
  maxint: "sys.maxsize",
  izip: "zip",
  imap: "map",
  func_defaults: "__defaults__",
};
const PYTHON_2_MODULES: Record<string, string> = {
  cPickle: "pickle",
  StringIO: "io",
  cStringIO: "io",
  Queue: "queue",
  __builtin__: "builtins",
  UserDict: "collections",
};

const python2 = (advice: string): string =>
  `This is Python 2, and Namesake runs Python 3: ${advice}.`;

function renamed(table: Record<string, string>, name = ""): string | null {
  return Object.hasOwn(table, name) ? python2(`write \`${table[name]}\` for \`${name}\``) : null;
}

function explainSyntax(lines: string[], { line }: PythonError): string | null {
  const [, advice] =
    PYTHON_2_SYNTAX.find(([pattern]) => pattern.test(lines[(line ?? 0) - 1] ?? "")) ?? [];
  return advice ? python2(advice) : null;
}

function explainIndentation(lines: string[], { message, line }: PythonError): string {
  if (!message.startsWith("expected an indented block")) {
    return `The indentation of line ${line} matches no block above it. Lines of one block must start in the same column.`;
  }
  const lost = lines.every((text) => !/^[ \t]+\S/.test(text));
  const cause = lost
    ? "The program has lost its indentation, which often happens in copying"
    : "Some indentation is missing";
  return `${cause}. Indent the lines that belong under each line that ends in a colon, starting at line ${line}.`;
}

function explainModule({ message }: PythonError): string | null {
  const name = /(?:named '|import of )([\w]+)/.exec(message)?.[1];
  if (!name) return null;
  if (name === "_ctypes") {
    return "The module `ctypes` is not available, because it reads and writes raw memory. `sys.getrefcount(x)` counts an object's references, and `weakref.ref(x)` shows when it is freed.";
  }
  return (
    renamed(PYTHON_2_MODULES, name) ??
    `The module \`${name.replace(/^_/, "")}\` is not available. Programs here can import only a subset of NumPy, and the parts of Python's standard library that need no files, network or screen.`
  );
}

function explainError(lines: string[], error: PythonError): string | null {
  const { type, message } = error;
  const quoted = [...message.matchAll(/'(\w+)'/g)].at(-1)?.[1];
  switch (type) {
    case "SyntaxError":
      return explainSyntax(lines, error);
    case "IndentationError":
      return explainIndentation(lines, error);
    case "TabError":
      return `Line ${error.line} mixes tabs and spaces in its indentation. Use spaces only.`;
    case "ModuleNotFoundError":
      return explainModule(error);
    case "NameError":
      return lines.some((text) => text.includes(`${quoted}(`) || quoted === "basestring")
        ? renamed(PYTHON_2_NAMES, quoted)
        : null;
    case "AttributeError":
      return renamed(PYTHON_2_ATTRIBUTES, quoted);
    case "EOFError":
      return message.includes("reading a line")
        ? "Programs here have no keyboard, and `input()` found no line left to read. Give one line for each `input()` before the run (under “Typed lines” in the playground, or with `--input` in a terminal), or put the value in the program."
        : null;
    case "FileNotFoundError":
    case "PermissionError":
      if (!/^\[Errno|sandbox/.test(message)) return null;
      return /\basyncio\.|run_until_complete/.test(lines[(error.line ?? 0) - 1] ?? "")
        ? "Programs here have no `asyncio` event loop, which needs a socket. A coroutine can be driven by hand with `send(None)`."
        : "Programs here run in a sandbox, without files, network or other processes. Put the data in the program instead.";
    case "RecursionError":
      return "The program reached Python's recursion limit: a function keeps calling itself, or objects are nested too deeply.";
    default:
      return /can't start new thread/.test(message) ? "Programs here cannot start threads." : null;
  }
}

/** The cause of a failure where Python's own message does not name it. Backticks mark code. */
export function explainFailure(source: string, run: Run): string | null {
  const { error, limit, unsupported } = run;
  if (unsupported?.kind === "numpy") {
    return `Namesake has a subset of NumPy, and \`${unsupported.name}\` is outside it. The program was stopped there; with NumPy itself it may well run.`;
  }
  if (limit && limit !== "steps") return limitMessage(limit);
  return error && explainError(bareCode(source).split("\n"), error);
}
