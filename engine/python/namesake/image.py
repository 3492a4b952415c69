"""Puts the interpreter into the state that every job starts from."""

import gc
import importlib
import os
import pkgutil
import sys
import traceback
from collections.abc import Iterable

from namesake import numpy_loader
from namesake.program import FILENAME

# Any other module is compiled when a program imports it, on that program's time.
PRELOADED = [
    "abc",
    "array",
    "bisect",
    "collections",
    "collections.abc",
    "contextlib",
    "copy",
    "dataclasses",
    "datetime",
    "decimal",
    "dis",
    "enum",
    "fractions",
    "functools",
    "heapq",
    "io",
    "itertools",
    "json",
    "math",
    "numbers",
    "operator",
    "pickle",
    "pprint",
    "random",
    "re",
    "statistics",
    "string",
    "struct",
    "textwrap",
    "time",
    "types",
    "typing",
    "warnings",
    "weakref",
    "annotationlib",
    "_colorize",
]

# These read and write raw memory, or are the bridge to JavaScript.
WITHHELD = [
    "_ctypes",
    "_pyodide_core",
    "_pyodide",
    "pyodide",
    "js",
    "_remote_debugging",
    "_testbuffer",
    "_testcapi",
    "_testclinic",
    "_testclinic_limited",
    "_testinternalcapi",
    "_testlimitedcapi",
    "_xxtestfuzz",
]

load_failures: dict[str, str] = {}


def _load_package(paths: Iterable[str], prefix: str) -> None:
    for found in pkgutil.iter_modules(paths, prefix):
        try:
            module = importlib.import_module(found.name)
        except Exception:
            load_failures[found.name] = traceback.format_exc()
        else:
            _load_package(getattr(module, "__path__", []), f"{found.name}.")


def load() -> None:
    for name in PRELOADED:
        importlib.import_module(name)
    _load_package(sys.modules["namesake"].__path__, "namesake.")
    sys.__dict__["modules"].update(dict.fromkeys(WITHHELD))
    sys.path[:] = [path for path in sys.path if "python314.zip" in path]
    sys.meta_path.append(numpy_loader.Finder())
    sys.argv = [FILENAME]
    os.environ.clear()
    gc.collect()
    # A program's own gc.collect() then looks only at the program's objects.
    gc.freeze()
