"""The copies that learners imagine. None of the program's code runs, not even `__copy__`."""

import copy
from collections import deque
from contextlib import suppress
from types import CellType, FunctionType
from typing import Any

from namesake.models.runtime import arrays, objects
from namesake.models.runtime.guard import spend

DEPTHS = ("deep", "shallow")
"""The readings of any belief that something is copied."""

_COPYABLE_ITERATORS = frozenset(type(iter(each)) for each in ([], (), "", "é", range(0), {}))
_COPIED_BY_LIBRARY = frozenset(
    ("_io.StringIO", "_io.BytesIO", "random.Random", "xml.etree.ElementTree.Element")
)

# CPython has one object for each small value of these. Stand-ins print, and are drawn, like them.
_STAND_INS: dict[type, Any] = {
    kind: type(kind.__name__, (kind,), {"__slots__": (), "__module__": "builtins"})
    for kind in (int, str, tuple)
}


def _blank(value: Any) -> Any:
    base = objects.base_of(value)
    if type(value) is base and isinstance(value, objects.MUTABLE_CONTAINERS):
        return copy.copy(value)
    twin = base.__new__(value.__class__)
    if isinstance(value, deque):
        base.__init__(twin, (), value.maxlen)
    return twin


def _duplicate(value: Any, depth: float, seen: dict[int, Any], apart: bool) -> Any:
    if depth == 0 or isinstance(value, objects.ATOMS):
        return value
    if id(value) in seen:
        return seen[id(value)]
    spend()

    def inner(held: object) -> Any:
        return _duplicate(held, depth - 1, seen, apart)

    kind: Any = value.__class__
    if isinstance(value, tuple):
        return tuple.__new__(kind, [inner(held) for held in objects.contents(value)])
    if kind in _COPYABLE_ITERATORS:
        return copy.copy(value)
    if f"{kind.__module__}.{kind.__name__}" in _COPIED_BY_LIBRARY:
        return seen.setdefault(id(value), copy.deepcopy(value))
    if not objects.is_mutable(value):
        return value
    twin = seen[id(value)] = arrays.copy_of(value) if arrays.is_array(value) else _blank(value)
    if isinstance(value, dict):
        objects.refill(twin, [(key, inner(held)) for key, held in objects.contents(value)])
    elif isinstance(value, set):
        objects.refill(twin, objects.contents(value))
    elif isinstance(value, objects.SEQUENCES):
        objects.refill(twin, [inner(held) for held in objects.contents(value)])
    for name, held in objects.attributes(value).items():
        objects.set_attribute(twin, name, inner(held))
    if apart:
        del seen[id(value)]
    return twin


def duplicate(value: Any, reading: str = "deep") -> Any:
    """
    "shallow" copies one level. "deep" copies all levels and keeps their sharing, and "apart" also
    separates an object that is held twice. Numbers, strings and functions are returned as they are.
    """
    return _duplicate(value, 1 if reading == "shallow" else float("inf"), {}, reading == "apart")


def duplicate_parts(container: Any, reading: str) -> Any:
    """A container of a copy of each element."""
    return _duplicate(container, 2 if reading == "shallow" else float("inf"), {}, True)


def duplicate_class(kind: type) -> type:
    named = (each for each in vars(kind).items() if each[0] not in ("__dict__", "__weakref__"))
    return type(kind.__name__, (), {name: duplicate(held) for name, held in named})


def duplicate_closure(function: FunctionType) -> FunctionType:
    """The function with its own copy of each variable that it has captured."""
    cells = [CellType() for _ in function.__closure__ or ()]
    for own, shared in zip(cells, function.__closure__ or (), strict=True):
        with suppress(ValueError):
            own.cell_contents = duplicate(shared.cell_contents)
    code, defaults = function.__code__, function.__defaults__
    twin = FunctionType(code, function.__globals__, None, defaults, tuple(cells))
    twin.__kwdefaults__ = function.__kwdefaults__
    return twin


def equal_twin(value: Any) -> Any:
    """An equal number, string or tuple that is another object. Anything else is left as it is."""
    kind: Any = value.__class__
    if kind is float:
        return value * 1.0
    if kind not in _STAND_INS:
        return value
    twin = (*value,) if kind is tuple else "".join([value, ""]) if kind is str else value + 0
    return _STAND_INS[kind](value) if twin is value else twin
