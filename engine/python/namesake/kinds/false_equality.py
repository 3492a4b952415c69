"""Finds an object that passes a check by claiming to equal anything."""

from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from types import WrapperDescriptorType
from typing import Any, cast

MOST_OBJECTS = 2000
MOST_DECOYS = 20

_COLLECTIONS: tuple[Any, ...] = (list, tuple, set, frozenset, deque)


def _held(value: Any) -> Iterable[object]:
    """Read through the built-in type, since a subclass may hide its items."""
    if isinstance(value, dict):
        entries: Any = cast("Any", dict).items(value)
        return [each for entry in entries for each in entry]
    for kind in _COLLECTIONS:
        if isinstance(value, kind):
            return list(kind.__iter__(value))
    if type(value).__module__ == "__main__":
        slots = [getattr(value, name, None) for name in getattr(value, "__slots__", ())]
        return [*getattr(value, "__dict__", {}).values(), *slots]
    return []


def _reachable(roots: list[object]) -> list[object]:
    found: dict[int, object] = {}
    waiting = deque(roots)
    while waiting and len(found) < MOST_OBJECTS:
        value = waiting.popleft()
        if id(value) not in found:
            found[id(value)] = value
            with suppress(Exception):
                waiting.extend(_held(value))
    return list(found.values())


def _has_own_equality(value: object) -> bool:
    method: Any = type(value).__eq__
    # An array compares item by item, and gives no single answer.
    is_numpy = "numpy" in getattr(getattr(method, "__code__", None), "co_filename", "")
    return not (isinstance(method, WrapperDescriptorType) or is_numpy)


def _decoy(value: Any) -> object:
    """A plain value of the same type that differs from this one."""
    kind = cast("type[object]", type(value))
    if kind is bool:
        return not value
    if kind in (int, float):
        return abs(value) * 2 + 1001
    if kind is str:
        return f"{value}?!"
    if kind in (list, tuple, set, frozenset):
        return cast("Any", kind)([*value, object()])
    return {**value, object(): 0} if kind is dict else object()


def _equals(one: object, other: object) -> bool:
    with suppress(Exception):
        return bool(one == other)
    return False


def find_equal_to_anything(learners: list[object], authors: list[object]) -> str | None:
    """The type's name, if the learner's values hold such an object."""
    given = _reachable(learners)
    suspects = [value for value in given if _has_own_equality(value)]
    if not suspects:
        return None
    plain = [value for value in [*_reachable(authors), *given] if not _has_own_equality(value)]
    pairs = [(value, _decoy(value)) for value in plain[:MOST_DECOYS]]
    for suspect in suspects:
        if _equals(suspect, object()) or any(
            _equals(suspect, value) and _equals(suspect, decoy) for value, decoy in pairs
        ):
            return type(suspect).__name__
    return None
