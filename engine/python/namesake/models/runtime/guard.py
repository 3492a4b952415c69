"""Tells an error that a belief predicts from a model's own failure, and bounds a model's work."""

import sys
from collections.abc import Callable
from dataclasses import dataclass
from types import CodeType
from typing import Any, NoReturn

from namesake.program import FILENAME

TOOL = 2
_PACKAGE = __file__.rpartition("runtime")[0]


class Void(BaseException):
    """The belief gives this program no result."""


@dataclass
class Watch:
    work: float = float("inf")
    broken: bool = False


_watch = Watch()


def give_up() -> NoReturn:
    _watch.broken = True
    raise Void


def spend(work: int = 1) -> None:
    _watch.work -= work
    if _watch.work < 0:
        give_up()


def perform(operation: Callable[..., Any], /, *args: Any, **keywords: Any) -> Any:
    """Does something on the program's behalf: what this raises is the program's error."""
    return operation(*args, **keywords)


def fail(error: Exception) -> NoReturn:
    """Raises the error that a belief predicts."""
    raise error


def fail_undefined(name: str) -> NoReturn:
    fail(NameError(f"name {name!r} is not defined"))


def _on_raise(code: CodeType, _offset: int, error: BaseException) -> None:
    if code.co_filename != FILENAME:
        return
    culprit, step = None, error.__traceback__
    while step := step and step.tb_next:
        inner = step.tb_frame.f_code
        if inner.co_filename == FILENAME:
            # The rest was looked at when it passed through that frame.
            break
        if inner.co_filename.startswith(_PACKAGE):
            culprit = inner
    if culprit not in (None, perform.__code__, fail.__code__):
        _watch.broken = True


def watch(work: int) -> Watch:
    """Begins a run."""
    _watch.work, _watch.broken = work, False
    return _watch


def start() -> None:
    """From now on a model's failure is noticed even if the program catches it."""
    sys.monitoring.use_tool_id(TOOL, "namesake.models")
    sys.monitoring.register_callback(TOOL, sys.monitoring.events.RAISE, _on_raise)
    sys.monitoring.set_events(TOOL, sys.monitoring.events.RAISE)
