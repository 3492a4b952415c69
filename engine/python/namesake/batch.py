"""Runs many short programs inside one job, each as `__main__`, without a reset between them."""

import builtins
import gc
import io
import os
import random
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from types import CodeType
from typing import NoReturn, TypedDict

from namesake import program, unsupported
from namesake.program import PythonError, Rewritten

TOOL = 3
MAX_OUTPUT = 64 * 1024

_monitoring = sys.monitoring
_COUNTED = (_monitoring.events.JUMP, _monitoring.events.PY_START)
_monitoring.use_tool_id(TOOL, "namesake.batch")


class Run(TypedDict):
    stdout: str
    error: PythonError | None
    limit: str | None


class _Exhausted(BaseException):
    pass


class _Budget(io.StringIO):
    """Standard output, and a count of jumps and calls. Once spent, it raises at every turn."""

    def __init__(self, steps: int) -> None:
        super().__init__()
        self.steps = steps
        self.limit: str | None = None

    def count(self, *_event: object) -> None:
        self.steps -= 1
        if self.steps < 0:
            self.limit = self.limit or "time"
            raise _Exhausted

    def write(self, text: str, /) -> int:
        if self.tell() + len(text) > MAX_OUTPUT:
            self.limit, self.steps = "output", 0
            raise _Exhausted
        return super().write(text)

    def refuse(self) -> NoReturn:
        self.limit, self.steps = "unsupported", 0
        raise _Exhausted

    def close(self) -> None:
        """What was printed stays readable."""


@cache
def _typed_lines() -> str:
    """The job's input can be read only once, and every program of the batch needs it."""
    return b"".join(iter(lambda: os.read(0, MAX_OUTPUT), b"")).decode()


class _Keyboard(io.StringIO):
    """Standard input. What is read shows in the output, as it does in a run of its own."""

    def __init__(self, output: _Budget) -> None:
        super().__init__(_typed_lines())
        self._output = output

    def read(self, size: int | None = -1, /) -> str:
        return self._echo(super().read(size))

    def readline(self, size: int = -1, /) -> str:
        return self._echo(super().readline(size))

    def _echo(self, text: str) -> str:
        self._output.write(text)
        return text


def _nested(code: CodeType) -> Iterator[CodeType]:
    yield code
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _nested(constant)


def run(source: str, rewritten: Rewritten | None = None, max_steps: int = 20_000) -> Run:
    """
    What `engine.run` would give. Builtins, `sys.stdout` and `random` are put back afterwards; other
    modules that the program patches are not. Past `max_steps` jumps and calls, `limit` is "time".
    """
    saved = dict(builtins.__dict__), sys.stdout, sys.__stdout__, sys.modules["__main__"]
    depth, collecting = sys.getrecursionlimit(), gc.isenabled()
    chance = random.getstate() if "random" in source else None
    budget = _Budget(max_steps)
    stdin = sys.stdin
    sys.__dict__.update(stdin=_Keyboard(budget), stdout=budget, __stdout__=budget)
    unsupported.in_batch = budget.refuse
    try:
        error = _execute(source, rewritten, budget)
        # Only finalizers and exit handlers can print after the last line.
        if any(word in source for word in ("__del__", "finally", "weakref", "atexit", "yield")):
            with suppress(_Exhausted):
                program.shut_down()
    finally:
        unsupported.in_batch = None
        names = builtins.__dict__
        names.clear()
        names.update(saved[0])
        sys.__dict__.update(stdin=stdin, stdout=saved[1], __stdout__=saved[2])
        sys.modules["__main__"] = saved[3]
        sys.setrecursionlimit(depth)
        (gc.enable if collecting else gc.disable)()
        if chance:
            random.setstate(chance)
        if numpy := sys.modules.get("numpy"):
            numpy._reset()
    limit = budget.limit or ("memory" if error and error["type"] == "MemoryError" else None)
    return {"stdout": budget.getvalue(), "error": None if budget.limit else error, "limit": limit}


def _execute(source: str, rewritten: Rewritten | None, budget: _Budget) -> PythonError | None:
    try:
        code = program.compile_program(source, rewritten)
    except Exception as error:
        return program.describe_refusal(error)
    for event in _COUNTED:
        _monitoring.register_callback(TOOL, event, budget.count)
    for part in _nested(code):
        _monitoring.set_local_events(TOOL, part, sum(_COUNTED))
    try:
        exec(code, program.main_namespace())
    except BaseException as error:
        return program.describe_uncaught(error)
    return None
