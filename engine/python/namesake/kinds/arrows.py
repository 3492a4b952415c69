"""Describes the names and objects as they are once the line marked `# arrows` has first run."""

import ast
import inspect
from collections import deque
from collections.abc import Iterable, Iterator
from types import FrameType, ModuleType
from typing import Any, cast

from namesake.kinds.marks import find_marks
from namesake.kinds.scaffold import is_first_time, planned, record, statement
from namesake.program import FILENAME, Rewritten

MARKER = r"#\s*arrows\s*$"
MOST_OBJECTS = 40
MOST_SLOTS = 40

_ATOMS = (int, float, complex, str, bytes, range, type(None))
_BUILT_IN = (list, tuple, dict, set, frozenset, deque, bytearray, *_ATOMS)


def _is_atom(value: Any) -> bool:
    """Whether CPython is free to make equal values one object. Their identity is not asked."""
    if isinstance(value, tuple | frozenset):
        return all(map(_is_atom, cast("Iterable[object]", value)))
    is_numpy_scalar = type(value).__module__ == "numpy" and not hasattr(type(value), "__len__")
    return isinstance(value, _ATOMS) or is_numpy_scalar


def _type_name(value: object) -> str:
    """A model's stand-in for a built-in type goes by that type's name."""
    kind = type(value)
    if kind.__module__.startswith("namesake."):
        kind = next((base for base in _BUILT_IN if isinstance(value, base)), kind)
    return kind.__name__


def _is_shown(name: str) -> bool:
    return not name.startswith(("_ns_", "__"))


def _slots(value: Any) -> list[tuple[str, object]] | None:
    if _is_atom(value) or inspect.isroutine(value) or isinstance(value, type | ModuleType):
        return None
    if isinstance(value, list | tuple | deque):
        return [(str(at), each) for at, each in enumerate(cast("Iterable[object]", value))]
    if isinstance(value, dict):
        entries = cast("dict[object, object]", value).items()
        return [(repr(key) if _is_atom(key) else _type_name(key), each) for key, each in entries]
    if type(value).__module__ == "__main__":
        names = [*getattr(value, "__slots__", ()), *getattr(value, "__dict__", ())]
        return [(n, getattr(value, n)) for n in names if _is_shown(n) and hasattr(value, n)]
    return None


def _text(value: Any) -> str:
    if isinstance(value, set):
        members = cast("set[object]", value)
        shown = sorted(repr(each) if _is_atom(each) else _type_name(each) for each in members)
        return f"{{{', '.join(shown)}}}" if shown else "set()"
    if type(value).__name__ == "ndarray":
        return " ".join(repr(value).split())
    if _is_atom(value) or isinstance(value, bytearray):
        return repr(value)
    return getattr(value, "__name__", "")


def _names(frame: FrameType | None) -> Iterator[tuple[str, object]]:
    if frame is None:
        return
    yield from _names(frame.f_back)
    code = frame.f_code
    if code.co_filename != FILENAME or not _is_shown(code.co_name.strip("_")):
        return
    suffix = "" if code.co_name == "<module>" else f" in {code.co_name}"
    for name, value in dict(frame.f_locals).items():
        is_data = not (inspect.isroutine(value) or isinstance(value, type | ModuleType))
        if is_data and _is_shown(name) and name not in code.co_freevars:
            yield name + suffix, value


def _describe() -> None:
    if not is_first_time(0):
        return
    numbers: dict[int, int] = {}
    found: list[object] = []

    def number(value: object) -> int:
        if id(value) not in numbers:
            numbers[id(value)] = len(found)
            found.append(value)
        return numbers[id(value)]

    names = [{"name": name, "to": number(value)} for name, value in _names(inspect.currentframe())]
    objects: list[object] = []
    while len(objects) < min(len(found), MOST_OBJECTS):
        value = found[len(objects)]
        slots = _slots(value)
        described = [
            {"label": label, "text": repr(each), "to": None}
            if _is_atom(each)
            else {"label": label, "text": None, "to": number(each)}
            for label, each in (slots or [])[:MOST_SLOTS]
        ]
        text = _text(value) if slots is None else None
        objects.append(
            {"type": _type_name(value), "atom": _is_atom(value), "text": text, "slots": described}
        )
    record(at=0, graph={"names": names, "objects": objects})


def plan(source: str) -> dict[str, object]:
    def describe() -> object:
        marks = find_marks(source, ast.parse(source), MARKER)
        return [{"line": mark.line, "column": mark.column} for mark in marks]

    return planned(describe)


def rewrite(source: str, _args: None) -> Rewritten:
    tree = ast.parse(source)
    for mark in find_marks(source, tree, MARKER):
        mark.follow_with([statement("_ns_describe()", mark.line)])
    return Rewritten(tree, {"_ns_describe": _describe})
