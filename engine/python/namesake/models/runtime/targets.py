"""Assignments to items and fields that a model has stepped into."""

from collections.abc import Callable
from typing import Any

from namesake.models.runtime.guard import perform


class ItemTarget:
    """Stands for `x` in `x[i] = v` and `del x[i]`. `change` gets the method's name first."""

    def __init__(self, change: Callable[..., object]) -> None:
        self._change = change

    def __setitem__(self, index: object, value: object) -> None:
        self._change("__setitem__", index, value)

    def __delitem__(self, index: object) -> None:
        self._change("__delitem__", index)


class FieldTarget:
    """Stands for the named tuple `x` in `x.name = v`. `change` gets the index and the value."""

    def __init__(self, whole: Any, change: Callable[[int, object], object]) -> None:
        vars(self).update(_whole=whole, _change=change)

    def __getattr__(self, name: str) -> Any:
        return perform(getattr, self._whole, name)

    def __setattr__(self, name: str, value: object) -> None:
        if name not in getattr(self._whole, "_fields", ()):
            perform(setattr, self._whole, name, value)
        self._change(self._whole._fields.index(name), value)
