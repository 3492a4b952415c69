"""Item assignments that a model has stepped into."""

from collections.abc import Callable


class ItemTarget:
    """Stands for `x` in `x[i] = v` and `del x[i]`. `change` gets the method's name first."""

    def __init__(self, change: Callable[..., object]) -> None:
        self._change = change

    def __setitem__(self, index: object, value: object) -> None:
        self._change("__setitem__", index, value)

    def __delitem__(self, index: object) -> None:
        self._change("__delitem__", index)
