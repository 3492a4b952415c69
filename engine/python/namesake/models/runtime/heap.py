"""Everything that a running program can reach, and changes to all holders of one object."""

import gc
import sys
from collections.abc import Iterable, Iterator, MappingView, MutableMapping
from contextlib import suppress
from functools import partial
from types import CellType, FrameType, FunctionType, MethodType
from typing import Any

from namesake.models.runtime import objects
from namesake.models.runtime.calls import CACHED, is_program_class
from namesake.models.runtime.guard import spend
from namesake.program import FILENAME

GONE: Any = object()
_MOST_SEARCHED = 100
_HOLD_OUT_OF_SIGHT: tuple[Any, ...] = (CACHED, partial, Iterator, MappingView)
_HOLD_OWN_TUPLES: tuple[Any, ...] = (map, zip, enumerate, partial)
"""These keep their parts in tuples that the program never made."""


def module_names() -> dict[str, Any]:
    return vars(sys.modules["__main__"])


def namespaces() -> list[MutableMapping[str, Any]]:
    """The module's names, and those of each call in progress."""
    found: list[MutableMapping[str, Any]] = []
    frame: FrameType | None = sys._getframe()
    while frame:
        if frame.f_code.co_filename == FILENAME:
            spend(2)
            found.append(frame.f_locals)
        frame = frame.f_back
    return found


def _named(namespace: Any) -> list[tuple[str, Any]]:
    return [(name, held) for name, held in namespace.items() if not name.startswith(("__", "_ns_"))]


def _neighbours(value: Any) -> list[Any]:
    if type(value) is FunctionType:
        defaults = [*(value.__defaults__ or ()), *(value.__kwdefaults__ or {}).values()]
        is_own = value.__code__.co_filename == FILENAME
        return [*defaults, *(value.__closure__ or ())] if is_own else []
    if type(value) is CellType:
        with suppress(ValueError):
            return [value.cell_contents]
    if type(value) is MethodType:
        return [value.__self__]
    if is_program_class(value):
        return [held for _, held in _named(vars(value))]
    if isinstance(value, _HOLD_OUT_OF_SIGHT) and not objects.is_record(value):
        # A generator's frame may refer to the module's names, which are looked at anyway.
        inside: list[Any] = gc.get_referents(value)
        inside = [held for held in inside if type(held) is not dict or "__builtins__" not in held]
        if isinstance(value, _HOLD_OWN_TUPLES):
            return [part for held in inside for part in (held if type(held) is tuple else (held,))]
        return inside
    return objects.held_by(value)


def reachable_from(roots: Iterable[Any]) -> Iterator[Any]:
    """Each object once, leaving out numbers and strings."""
    seen: set[int] = set()
    pending = list(roots)
    while pending:
        value = pending.pop()
        if value is not None and not isinstance(value, objects.ATOMS) and id(value) not in seen:
            seen.add(id(value))
            spend()
            yield value
            pending += _neighbours(value)


def reachable() -> Iterator[Any]:
    return reachable_from(held for names in namespaces() for _, held in _named(names))


def held_within(roots: Iterable[Any]) -> list[Any]:
    """What each slot holds, at any depth. Two such lists show whether anything was mutated."""
    return [held for each in reachable_from(roots) for held in objects.held_by(each)]


def is_held(value: object) -> bool:
    """False for an object that has just been made, which nobody would think of as copied."""
    if isinstance(value, objects.ATOMS):
        return False
    # In a large heap the search would use up the trial, so the object is taken to be held.
    return any(each is value or seen == _MOST_SEARCHED for seen, each in enumerate(reachable()))


def like(old: Any, items: list[Any]) -> Any:
    """A tuple of the type of `old`."""
    kind: Any = old.__class__
    return tuple.__new__(kind, items)


def _substitute_within(holder: Any, old: object, new: object) -> None:
    if type(holder) is CellType:
        if any(held is old for held in _neighbours(holder)):
            if new is GONE:
                del holder.cell_contents
            else:
                holder.cell_contents = new
        return
    if type(holder) is FunctionType and holder.__defaults__ and new is not GONE:
        holder.__defaults__ = tuple(new if held is old else held for held in holder.__defaults__)
    named = _named(vars(holder)) if is_program_class(holder) else objects.attributes(holder).items()
    for name in [name for name, held in named if held is old]:
        if new is GONE:
            delattr(holder, name)
        else:
            objects.set_attribute(holder, name, new)
    is_dict = isinstance(holder, dict)
    items = objects.contents(holder)
    values = [held for _, held in items] if is_dict else items
    if not any(held is old for held in values) or isinstance(holder, frozenset):
        return
    values = [new if held is old else held for held in values]
    pairs = zip(items, values, strict=True)
    kept = [(item[0], held) if is_dict else held for item, held in pairs if held is not GONE]
    if isinstance(holder, tuple):
        substitute(holder, like(holder, kept))
    else:
        objects.refill(holder, kept)


def substitute(old: object, new: object) -> None:
    """Whatever held `old` now holds `new`, or with GONE has lost it. Tuples are rebuilt."""
    for holder in list(reachable()):
        _substitute_within(holder, old, new)
    for names in namespaces():
        for name in [name for name, held in _named(names) if held is old]:
            if new is not GONE:
                names[name] = new
            elif isinstance(names, dict):
                del names[name]
