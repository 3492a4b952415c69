"""Functions that put elements together in a new array."""

from math import prod
from typing import Any

from . import _layout as layout
from ._array import (
    build,
    copied,
    named_order,
    ndarray,
    permuted,
    spread,
    to_array,
    values,
    vector,
)
from ._assigning import assign
from ._creation import array, zeros_like
from ._dtypes import BOOL, INT, int64, widest
from ._indexing import get_item
from ._keys import along, true_indices, within
from ._layout import Order, one_axis, replaced, to_axis
from ._refusal import refuse
from ._shaping import expand_dims, flat_axis, ravel, reshape, to_shape, with_axes


def _arrays(sequence: Any) -> list[ndarray]:
    if not issubclass(type(sequence), list | tuple | ndarray):
        refuse(f"joining the items of a {type(sequence).__name__}")
    return [to_array(each) for each in sequence]


def _join(parts: list[ndarray], axis: int, order: Order) -> ndarray:
    shape = replaced(parts[0]._shape, axis, sum(part._shape[axis] for part in parts))
    joined = build([0] * prod(shape), shape, widest(*(part._dtype for part in parts)), order)
    start = 0
    for part in parts:
        assign(get_item(joined, along(axis, slice(start, start + part._shape[axis]))), part)
        start += part._shape[axis]
    return joined


def concatenate(arrays: Any, /, axis: Any = 0) -> ndarray:
    parts = _arrays(arrays)
    if not parts:
        raise ValueError("need at least one array to concatenate")
    if axis is None:
        parts, axis = [ravel(part) for part in parts], 0
    first = parts[0]
    if not first._shape:
        raise ValueError("zero-dimensional arrays cannot be concatenated")
    axis = to_axis(axis, first.ndim)
    for index, part in enumerate(parts):
        if part.ndim != first.ndim:
            raise ValueError(
                "all the input arrays must have same number of dimensions, but the array at index "
                f"0 has {first.ndim} dimension(s) and the array at index {index} has {part.ndim} "
                "dimension(s)"
            )
        for other, (wanted, length) in enumerate(zip(first._shape, part._shape, strict=True)):
            if other != axis and length != wanted:
                raise ValueError(
                    "all the input array dimensions except for the concatenation axis must match "
                    f"exactly, but along dimension {other}, the array at index 0 has size "
                    f"{wanted} and the array at index {index} has size {length}"
                )
    strides = [layout.spread_strides(part._shape, part._strides, part.ndim) for part in parts]
    order = layout.shared_order(strides, from_inside=False)
    if any(part.size == 0 for part in parts) and list(order) != sorted(order):
        refuse("joining an empty array to a transposed one")
    return _join(parts, axis, order)


def stack(arrays: Any, axis: int = 0) -> ndarray:
    parts = _arrays(arrays)
    if not parts:
        raise ValueError("need at least one array to stack")
    if len({part._shape for part in parts}) > 1:
        raise ValueError("all input arrays must have the same shape")
    return concatenate([expand_dims(part, axis) for part in parts], axis)


def vstack(tup: Any) -> ndarray:
    return concatenate([with_axes(part, 2) for part in _arrays(tup)])


def hstack(tup: Any) -> ndarray:
    parts = [with_axes(part, 1) for part in _arrays(tup)]
    return concatenate(parts, 0 if parts and parts[0].ndim == 1 else 1)


def column_stack(tup: Any) -> ndarray:
    return concatenate([a if a.ndim > 1 else reshape(a, (a.size, 1)) for a in _arrays(tup)], 1)


def append(arr: Any, values: Any, axis: Any = None) -> ndarray:
    return concatenate([arr, values], axis)


def delete(arr: Any, obj: Any, axis: Any = None) -> ndarray:
    source, axis = flat_axis(arr, axis)
    length = source._shape[axis]
    indices = vector(range(length)[obj], INT) if type(obj) is slice else to_array(obj)
    is_mask = indices._dtype is BOOL and indices._shape == (length,)
    if indices._dtype is not INT and not is_mask and (indices.size or indices is obj):
        refuse("numpy.delete with these indices")
    # One index or a slice gives a plain new array, and several go through a mask.
    is_plain = type(obj) is slice or (indices.size == 1 and not is_mask)
    listed = true_indices(indices)[0] if is_mask else values(indices)
    gone = {within(index, length, axis if is_plain else 0) for index in listed}
    kept = get_item(source, along(axis, [index for index in range(length) if index not in gone]))
    return (
        build(values(kept), kept._shape, kept._dtype, named_order("A", source))
        if is_plain
        else kept
    )


def insert(arr: Any, obj: Any, values: Any, axis: Any = None) -> ndarray:
    source, axis = flat_axis(arr, axis)
    length = source._shape[axis]
    if type(obj) not in (int, int64):
        refuse("numpy.insert at several places")
    index = length if obj == length else within(int(obj), length, axis)
    new = with_axes(array(values, source._dtype), source.ndim)
    new = permuted(new, [*range(1, axis + 1), 0, *range(axis + 1, new.ndim)])
    shape = replaced(source._shape, axis, new._shape[axis])
    middle = build([0] * prod(shape), shape, source._dtype)
    assign(middle, new)
    before, after = (get_item(source, along(axis, s)) for s in (slice(index), slice(index, None)))
    return _join([before, middle, after], axis, named_order("A", source))


def _taken(a: ndarray, axis: int, indices: list[int]) -> ndarray:
    return copied(get_item(a, along(axis, indices)), order="C")


def repeat(a: Any, repeats: Any, axis: Any = None) -> ndarray:
    a, axis = flat_axis(a, axis)
    counts = to_shape(repeats) * (a._shape[axis] if len(to_shape(repeats)) == 1 else 1)
    if min(counts, default=0) < 0:
        refuse("a negative count of repeats")
    pairs = zip(range(a._shape[axis]), counts, strict=True)
    return _taken(a, axis, [index for index, count in pairs for _ in range(count)])


def tile(A: Any, reps: Any) -> ndarray:
    counts = to_shape(reps)
    tiled = with_axes(A, len(counts))
    if tiled.size == 0 or set(counts) <= {1}:
        refuse("numpy.tile that repeats nothing")
    counts = (1,) * (tiled.ndim - len(counts)) + counts
    shape = tiled._shape
    for axis, count in enumerate(counts):
        if count != 1:
            tiled = repeat(reshape(tiled, (-1, prod(shape[axis:]))), count, 0)
    return reshape(tiled, [length * count for length, count in zip(shape, counts, strict=True)])


def roll(a: Any, shift: int, axis: Any = None) -> ndarray:
    a = to_array(a)
    if axis is None:
        return reshape(roll(ravel(a), shift, 0), a._shape)
    axis, rolled = one_axis(axis, a.ndim), zeros_like(a)
    length = a._shape[axis]
    assign(rolled, _taken(a, axis, [(index - shift) % length for index in range(length)]))
    return rolled


def pad(array: Any, pad_width: Any, mode: str = "constant", *, constant_values: Any = 0) -> ndarray:
    a, widths = to_array(array), to_array(pad_width)
    fits = widths._shape in ((), (1,), (2,), (1, 2), (a.ndim, 2)) and widths._dtype is INT
    if (
        mode != "constant"
        or not fits
        or min(values(widths)) < 0
        or to_array(constant_values)._shape
    ):
        refuse("this kind of numpy.pad")
    flat = spread(widths, (a.ndim, 2), INT)
    edges = list(zip(flat[::2], a._shape, flat[1::2], strict=True))
    shape = tuple(map(sum, edges))
    padded = build([0] * prod(shape), shape, a._dtype, named_order("A", a))
    assign(padded, constant_values)
    assign(get_item(padded, tuple(slice(start, start + length) for start, length, _ in edges)), a)
    return padded


def meshgrid(x: Any, y: Any, /, *, indexing: str = "xy") -> tuple[ndarray, ...]:
    way = {"ij": 1, "xy": -1}[indexing]
    rows, columns = (ravel(x), ravel(y))[::way]
    shape = rows.size, columns.size
    lines = reshape(rows, (rows.size, 1)), columns
    return tuple(build(spread(each, shape, each._dtype), shape, each._dtype) for each in lines)[
        ::way
    ]


def dstack(tup: Any) -> ndarray:
    parts = [with_axes(part, 2) for part in _arrays(tup)]
    return concatenate([part if part.ndim > 2 else expand_dims(part, 2) for part in parts], 2)
