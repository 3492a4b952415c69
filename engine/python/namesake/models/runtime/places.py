"""Anything that can be made to hold another object: a variable, a slot, an attribute."""

import sys
from collections.abc import Hashable
from itertools import count
from types import CellType, FunctionType
from typing import Any

from namesake.models.runtime import arrays, heap, objects
from namesake.models.runtime.calls import is_program_class

EMPTY: Any = object()

_rebuilt: dict[int, tuple[Any, Any]] = {}
"""Each tuple whose slot was set, by its id, and the tuple that took its place."""


def forget_rebuilt() -> None:
    _rebuilt.clear()


class Place:
    key: Hashable

    def get(self) -> Any:
        """EMPTY if it holds nothing."""
        raise NotImplementedError

    def set(self, value: object) -> None:
        raise NotImplementedError

    def holds(self, value: object) -> bool:
        return self.get() is value

    def unbind(self) -> None:
        """For a variable that is bound."""
        raise NotImplementedError

    def is_abandoned(self) -> bool:
        """The program can no longer reach it."""
        return False


class Local(Place):
    _serials = count(1)

    def __init__(self, cell: CellType, name: str) -> None:
        self.key, self.cell, self.name = id(cell), cell, name
        self.serial = next(self._serials)
        """Tells the picture which of several locals of one name this is."""

    def get(self) -> Any:
        try:
            return self.cell.cell_contents
        except ValueError:
            return EMPTY

    def set(self, value: object) -> None:
        self.cell.cell_contents = value

    def unbind(self) -> None:
        del self.cell.cell_contents

    def is_abandoned(self) -> bool:
        return sys.getrefcount(self.cell) <= 2


class Item(Place):
    """A global variable is one too: an entry of the module's dict."""

    def __init__(self, container: Any, index: Any) -> None:
        self.key, self.container, self.index = (id(container), index), container, index

    def get(self) -> Any:
        while id(self.container) in _rebuilt:
            self.container = _rebuilt[id(self.container)][1]
        container: Any = self.container
        if isinstance(container, dict):
            return dict.get(container, self.index, EMPTY)
        base = objects.base_of(container)
        is_there = self.index < base.__len__(container)
        return base.__getitem__(container, self.index) if is_there else EMPTY

    def set(self, value: object) -> None:
        self.get()
        old = self.container
        if isinstance(old, tuple | str):
            items = [*self.container]
            items[self.index] = value
            joined = isinstance(old, str)
            self.container = "".join(map(str, items)) if joined else heap.like(old, items)
            heap.substitute(old, self.container)
            if not joined:
                _rebuilt[id(old)] = old, self.container
        else:
            objects.base_of(old).__setitem__(old, self.index, value)

    def unbind(self) -> None:
        names: Any = self.container
        del names[self.index]


class Key(Item):
    """The key of a dict's entry, by its position."""

    def __init__(self, container: Any, index: int) -> None:
        super().__init__(container, index)
        self.key = id(container), "key", index

    def get(self) -> Any:
        pairs = objects.contents(self.container)
        return pairs[self.index][0] if 0 <= self.index < len(pairs) else EMPTY

    def set(self, value: object) -> None:
        pairs = objects.contents(self.container)
        pairs[self.index] = value, pairs[self.index][1]
        objects.refill(self.container, pairs)


class ArrayItem(Place):
    """An element or a row. NumPy makes a new object at each reading, so the last one is kept."""

    def __init__(self, array: Any, index: tuple[int, ...]) -> None:
        self.key, self.array, self.index = (id(array), index), array, index
        self._last = array[index]

    def get(self) -> Any:
        if not self.holds(self._last):
            self._last = self.array[self.index]
        return self._last

    def set(self, value: object) -> None:
        self.array[self.index] = value

    def holds(self, value: object) -> bool:
        now = self.array[self.index]
        return arrays.is_view(value, now) if arrays.is_array(now) else repr(value) == repr(now)


class Attribute(Place):
    def __init__(self, holder: Any, name: str) -> None:
        self.key, self.holder, self.name = (id(holder), ".", name), holder, name

    def get(self) -> Any:
        own = objects.attributes(self.holder)
        if self.name in own:
            return own[self.name]
        kind = self.holder if isinstance(self.holder, type) else type(self.holder)
        return next((vars(b)[self.name] for b in kind.__mro__ if self.name in vars(b)), EMPTY)

    def set(self, value: object) -> None:
        objects.set_attribute(self.holder, self.name, value)


def variable(reader: FunctionType) -> Place:
    """The variable that `lambda: name` reads."""
    if reader.__closure__:
        return Local(reader.__closure__[0], reader.__code__.co_freevars[0])
    return Item(reader.__globals__, reader.__code__.co_names[0])


def item(container: Any, index: Any) -> Place | None:
    if isinstance(container, dict):
        return Item(container, index) if isinstance(index, Hashable) else None
    if isinstance(container, (*objects.SEQUENCES, tuple, str)) and isinstance(index, int):
        position = index + len(container) if index < 0 else index
        return Item(container, position) if position >= 0 else None
    if arrays.is_array(container) and (indexes := arrays.plain_index(container, index)):
        return ArrayItem(container, indexes)
    return None


def attribute(holder: object, name: str) -> Place | None:
    return (
        Attribute(holder, name) if objects.is_record(holder) or is_program_class(holder) else None
    )
