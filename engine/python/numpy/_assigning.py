"""Assigning by index, also where the value is a view of its target."""

from collections.abc import Sequence
from typing import Any

from . import _layout as layout
from ._array import (
    SEQUENCES,
    build,
    from_python,
    ndarray,
    overlaps,
    permuted,
    places,
    require_writeable,
    spread,
    store,
    values,
)
from ._dtypes import BOOL
from ._keys import final_axes, picked_places, picked_shape, select
from ._layout import Shape, shape_text
from ._refusal import refuse


def _fits(source: ndarray, shape: Shape) -> bool:
    return (
        layout.broadcast_shape([source._shape, shape]) == (1,) * (source.ndim - len(shape)) + shape
    )


def _holds_view(value: Any, target: ndarray) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds_view(item, target) for item in value)
    return type(value) is ndarray and overlaps(value, target)


def _depth(value: Any) -> int:
    if isinstance(value, SEQUENCES):
        return 1 + (_depth(value[0]) if value else 0)
    return value.ndim if type(value) is ndarray else 0


def _copy_along(target: ndarray, source: ndarray) -> None:
    """
    NumPy takes no copy of one axis that runs the same way as its target: it only chooses the end to
    start from. With different steps, as in `a[::2] = a[:3]`, it then reads what it has written.
    """
    pairs = sorted(zip(places(target), places(source), strict=True))
    (start, first), beyond = pairs[0], pairs[-1][1] + abs(source._strides[-1])
    for to, origin in pairs[:: -1 if first < start < beyond else 1]:
        target._buffer[to] = target._buffer[origin]


def assign(target: ndarray, value: Any) -> None:
    if isinstance(value, SEQUENCES) and _depth(value) > target.ndim:
        raise ValueError(
            "setting an array element with a sequence. The requested array would exceed the "
            f"maximum number of dimension of {target.ndim}."
        )
    source = value if type(value) is ndarray else from_python(value, target._dtype)
    if not _fits(source, target._shape):
        shape = source._shape
        while len(shape) > target.ndim and shape[0] == 1:
            shape = shape[1:]
        raise ValueError(
            f"could not broadcast input array from shape {shape_text(shape)} into shape "
            f"{shape_text(target._shape)}"
        )
    if source is not value and source._shape == target._shape and _holds_view(value, target):
        # A list of rows is copied row by row, so `a[:] = [a[1], a[0]]` loses one.
        for index, row in enumerate(value):
            set_item(target, index, row)
    elif (
        target.ndim == 1 < source.size
        and target._strides[0] * source._strides[-1] > 0
        and overlaps(target, source)
    ):
        _copy_along(target, source)
    else:
        store(target, places(target), spread(source, target._shape, target._dtype))


def _assign_element(a: ndarray, place: int, value: Any) -> None:
    if type(value) is a._dtype.type:
        return store(a, (place,), [value._value])
    source = value if type(value) is ndarray else from_python(value, a._dtype)
    if source._shape and (a._dtype is BOOL or type(value) is not ndarray):
        refuse("assigning a sequence to one element")
    if source._shape:
        raise ValueError("setting an array element with a sequence.")
    return store(a, (place,), spread(source, (), a._dtype))


def _check_mask_value(a: ndarray, source: ndarray, count: int) -> None:
    if source.ndim > 1:
        raise TypeError(
            "NumPy boolean array indexing assignment requires a 0 or 1-dimensional input, input "
            f"has {source.ndim} dimensions"
        )
    if source.size not in (1, count):
        raise ValueError(
            f"NumPy boolean array indexing assignment cannot assign {source.size} input values "
            f"to the {count} output values where the mask is true"
        )
    if overlaps(a, source):
        refuse("assigning part of an array to itself through a mask")


def set_item(a: ndarray, key: Any, value: Any) -> None:
    require_writeable(a)
    selection = select(a, key)
    rest = selection.rest
    if selection.is_element:
        return _assign_element(a, rest._offset, value)
    if not selection.picks:
        return assign(rest, value)
    source = value if type(value) is ndarray else from_python(value, a._dtype)
    picked = picked_shape(selection.picks)
    axes = final_axes(selection, len(picked))
    shape = tuple((picked + rest._shape)[axis] for axis in axes)
    if selection.is_whole_mask:
        _check_mask_value(a, source, picked[0])
    if not _fits(source, shape):
        if source.size == 0 or 0 in shape:
            refuse("assigning to an empty selection of another shape")
        raise ValueError(
            f"shape mismatch: value array of shape {shape_text(source._shape)} could not be "
            f"broadcast to indexing result of shape {shape_text(shape)}"
        )
    items: Sequence[Any] = spread(source, shape, a._dtype)
    if selection.place:
        undo = sorted(range(len(axes)), key=axes.__getitem__)
        items = values(permuted(build(items, shape, a._dtype), undo))
    return store(a, picked_places(a, selection, picked), items)
