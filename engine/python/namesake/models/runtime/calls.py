"""Calls that a model has stepped into."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from types import FunctionType, MethodType
from typing import Any

from namesake.models.runtime.guard import perform
from namesake.program import FILENAME

CACHED: Any = type(cache(int))
"""The type of a function under `functools.cache` or `lru_cache`."""


@dataclass
class Call:
    callee: Any
    """As the program gave it."""
    next: Any
    """The callee, or another model's interception of it."""
    args: list[Any]
    keywords: dict[str, Any]

    @property
    def receiver(self) -> Any:
        """The `v` of `v.append(1)`. None or a module, if the callee is no method."""
        return getattr(self.callee, "__self__", None)

    def proceed(self) -> Any:
        return perform(self.next, *self.args, **self.keywords)


def intercepted(callee: Any, handler: Callable[[Call], object]) -> Callable[..., object]:
    original = vars(callee).get("_ns_callee", callee) if type(callee) is FunctionType else callee

    def interception(*args: Any, **keywords: Any) -> object:
        return handler(Call(original, callee, list(args), keywords))

    vars(interception)["_ns_callee"] = original
    return interception


def is_program_class(value: object) -> bool:
    return isinstance(value, type) and value.__module__ == "__main__"


def program_function(callee: Any) -> tuple[FunctionType, int] | None:
    """The program's function that a call reaches, and how many arguments it is already given."""
    if type(callee) is FunctionType:
        return (callee, 0) if callee.__code__.co_filename == FILENAME else None
    if type(callee) is MethodType:
        inner, given = callee.__func__, 1
    elif type(callee) is CACHED:
        inner, given = callee.__wrapped__, 0
    elif isinstance(callee, partial):
        bound: Any = callee
        inner, given = bound.func, len(bound.args)
    elif is_program_class(callee):
        inner, given = callee.__init__, 1
    elif is_program_class(callee.__class__) and callable(callee):
        inner, given = type(callee).__call__, 1
    else:
        return None
    found = program_function(inner)
    return found and (found[0], found[1] + given)


def unwrapped(function: FunctionType) -> FunctionType:
    """The function to which a decorator's `wrapper(*args, **kwargs)` hands its arguments."""
    inner: list[FunctionType] = []
    for cell in function.__closure__ or () if function.__code__.co_argcount == 0 else ():
        with suppress(ValueError):
            held = cell.cell_contents
            inner += [held] if type(held) is FunctionType and held is not function else []
    return inner[0] if len(inner) == 1 else function
