"""NumPy's arrays, for the models. Only NumPy's public names are used, and it is never imported."""

import sys
from typing import Any, cast

from namesake.models.runtime.guard import spend


def is_array(value: object) -> bool:
    numpy = sys.modules.get("numpy")
    return numpy is not None and type(value) is numpy.ndarray


def is_numpy_function(callee: object) -> bool:
    return str(getattr(callee, "__module__", "")).partition(".")[0] == "numpy"


def is_view(value: object, source: object) -> bool:
    """Whether both are arrays, and the first shows the memory of the second."""
    are_arrays = is_array(value) and is_array(source)
    return are_arrays and sys.modules["numpy"].may_share_memory(value, source)


def plain_index(array: Any, key: object) -> tuple[int, ...] | None:
    """A key of integers that lie inside the array, counted from the start. None for any other."""
    parts = cast("tuple[Any, ...]", key if isinstance(key, tuple) else (key,))
    pairs = list(zip(parts, array.shape, strict=False))
    integers = (int, sys.modules["numpy"].integer)
    is_plain = all(isinstance(part, integers) and -size <= part < size for part, size in pairs)
    if not is_plain or len(parts) > array.ndim:
        return None
    return tuple(int(part) % size for part, size in pairs)


def copy_of(array: Any) -> Any:
    spend(array.size // 8)
    return array.copy("K")


def numbered(array: Any) -> Any:
    """An array of the same shape, whose elements count up in row order."""
    spend(array.size // 8)
    return sys.modules["numpy"].arange(array.size).reshape(array.shape)
