"""Reading and replacing what an object holds, without running any of the program's code."""

from array import array
from collections import ChainMap, UserDict, UserList, deque
from contextlib import suppress
from types import MemberDescriptorType, SimpleNamespace
from typing import Any

from namesake.models.runtime.arrays import is_array
from namesake.models.runtime.calls import is_program_class
from namesake.models.runtime.guard import spend

SEQUENCES: tuple[Any, ...] = (list, deque, bytearray, array)
MUTABLE_CONTAINERS: tuple[Any, ...] = (*SEQUENCES, dict, set)
ATOMS: tuple[Any, ...] = (int, float, complex, str, bytes)

_NEVER_RECORDS = frozenset((*ATOMS, *MUTABLE_CONTAINERS, tuple, bool, type(None)))


def is_record(value: object) -> bool:
    """An instance whose attributes are the program's business."""
    kind = type(value)
    if kind in _NEVER_RECORDS:
        return False
    if kind in (SimpleNamespace, ChainMap, UserDict, UserList) or kind.__module__ == "argparse":
        return True
    is_special = issubclass(kind, (type, BaseException, *ATOMS)) or hasattr(kind, "_member_map_")
    return not is_special and is_program_class(kind)


def is_mutable(value: object) -> bool:
    return isinstance(value, MUTABLE_CONTAINERS) or is_record(value) or is_array(value)


def _slots(kind: type) -> dict[str, Any]:
    members = (item for base in kind.__mro__[:-1] for item in vars(base).items())
    return {name: member for name, member in members if type(member) is MemberDescriptorType}


def own_dict(value: object) -> dict[str, Any]:
    try:
        return object.__getattribute__(value, "__dict__")
    except AttributeError:
        return {}


def attributes(value: object) -> dict[str, Any]:
    if not is_record(value):
        return {}
    found = dict(own_dict(value))
    for name, member in _slots(type(value)).items() if hasattr(type(value), "__slots__") else ():
        with suppress(AttributeError):
            found[name] = member.__get__(value)
    return found


def set_attribute(value: object, name: str, held: object) -> None:
    if isinstance(value, type):
        type.__setattr__(value, name, held)
    elif type(member := getattr(type(value), name, None)) is MemberDescriptorType:
        member.__set__(value, held)
    else:
        own_dict(value)[name] = held


def base_of(value: object) -> Any:
    """The nearest type of a container that is not the program's own."""
    return next(kind for kind in type(value).__mro__ if not is_program_class(kind))


def contents(value: Any) -> list[Any]:
    """A container's elements, or a dict's pairs."""
    if not isinstance(value, (*MUTABLE_CONTAINERS, tuple, frozenset)):
        return []
    base = base_of(value)
    spend(base.__len__(value) // 4)
    return list(base.items(value) if issubclass(base, dict) else base.__iter__(value))


def refill(container: Any, items: list[Any]) -> None:
    """The reverse of `contents`, for a mutable container."""
    base = base_of(container)
    base.clear(container)
    if isinstance(container, dict):
        for key, held in items:
            base.__setitem__(container, key, held)
    else:
        (base.update if isinstance(container, set) else base.extend)(container, items)


def held_by(value: Any) -> list[Any]:
    items = contents(value)
    held = [item for _, item in items] if isinstance(value, dict) else items
    return [*held, *attributes(value).values()]


def are_same(first: list[Any], second: list[Any]) -> bool:
    """Whether two lists hold the very same objects."""
    return [*map(id, first)] == [*map(id, second)]


def value_key(value: Any, depth: int = 8) -> object:
    """Equal for equal numbers, strings and containers. Any other object is equal only to itself."""
    kind: Any = value.__class__
    if isinstance(value, ATOMS) or kind is range:
        return kind, value
    if depth == 0 or not isinstance(value, (*MUTABLE_CONTAINERS, tuple, frozenset)):
        return id(value)
    return kind, [value_key(held, depth - 1) for held in contents(value)]
