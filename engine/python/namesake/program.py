"""A program, from its source to its last output, as `python program.py` would treat it."""

import ast
import atexit
import builtins
import gc
import linecache
import sys
import traceback
import weakref
from contextlib import suppress
from dataclasses import dataclass, field
from types import CodeType, ModuleType
from typing import TypedDict

FILENAME = "<program>"
MAX_MESSAGE = 2000


class PythonError(TypedDict):
    type: str
    message: str
    line: int | None


@dataclass
class Rewritten:
    """A syntax tree to run in place of the source, and the names that it needs as builtins."""

    tree: ast.Module
    support: dict[str, object] = field(default_factory=dict[str, object])
    located: bool = False
    """Every node has its position, which saves a slow pass over the tree."""


def compile_program(source: str, rewritten: Rewritten | None) -> CodeType:
    linecache.cache[FILENAME] = (len(source), None, source.splitlines(keepends=True), FILENAME)
    if rewritten is None:
        return compile(source, FILENAME, "exec", dont_inherit=True)
    builtins.__dict__.update(rewritten.support)
    tree = rewritten.tree if rewritten.located else ast.fix_missing_locations(rewritten.tree)
    return compile(tree, FILENAME, "exec", dont_inherit=True)


def describe_refusal(error: Exception) -> PythonError:
    """Why a program did not compile."""
    message, line = (error.msg, error.lineno) if isinstance(error, SyntaxError) else (str(error), 0)
    return {"type": type(error).__name__, "message": message, "line": line or None}


def describe_uncaught(error: BaseException) -> PythonError | None:
    """None for a clean `sys.exit()`. The line is the deepest that belongs to the program."""
    if isinstance(error, SystemExit) and error.code in (None, 0):
        return None
    steps = traceback.walk_tb(error.__traceback__)
    lines = [line for frame, line in steps if frame.f_code.co_filename == FILENAME]
    message = "<exception str() failed>"
    with suppress(BaseException):
        message = str(error)[:MAX_MESSAGE]
    return {"type": type(error).__name__, "message": message, "line": lines[-1] if lines else None}


def main_namespace() -> dict[str, object]:
    main = sys.modules["__main__"] = ModuleType("__main__")
    vars(main).update(__builtins__=builtins, __file__=FILENAME, __cached__=None)
    return vars(main)


def _flush() -> None:
    for stream in (sys.stdout, sys.__stdout__):
        with suppress(Exception):
            stream.flush()  # pyright: ignore[reportOptionalMemberAccess]


def shut_down() -> None:
    """What a program can see of Python's shutdown, without the cost of unloading every module."""
    atexit._run_exitfuncs()
    _flush()
    if gc.isenabled():
        gc.collect()
    sys.stdout = sys.__stdout__
    main = weakref.ref(sys.modules.pop("__main__"))
    builtins.__dict__.update(_BUILTINS)
    gc.collect()
    if survivor := main():
        vars(survivor).clear()
    _flush()


_BUILTINS = dict(builtins.__dict__)
