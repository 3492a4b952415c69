"""Shapes and strides. Strides and offsets count elements, not bytes."""

from collections.abc import Iterable, Sequence
from math import prod
from operator import index
from typing import Any

from ._refusal import AxisError, refuse

type Shape = tuple[int, ...]
type Order = Sequence[int]
"""The axes as they lie in memory, outermost first."""


def shape_text(shape: Iterable[int]) -> str:
    return str(tuple(shape)).replace(" ", "")


def whole(value: Any) -> int:
    if not hasattr(value, "__index__"):
        raise TypeError(f"'{type_name(value)}' object cannot be interpreted as an integer")
    return index(value)


def type_name(value: object) -> str:
    return vars(type)["__name__"].__get__(type(value))


def to_axis(axis: Any, ndim: int) -> int:
    number = whole(axis)
    if not -ndim <= number < ndim:
        raise AxisError(f"axis {number} is out of bounds for array of dimension {ndim}")
    return number % ndim


def one_axis(axis: Any, ndim: int) -> int:
    """For functions that in NumPy also take a tuple of axes."""
    return to_axis(axis if hasattr(axis, "__index__") else refuse(f"axis={axis!r} here"), ndim)


def replaced(shape: Shape, axis: int, *lengths: int) -> Shape:
    return (*shape[:axis], *lengths, *shape[axis + 1 :])


def packed_strides(shape: Shape, order: Order | None = None) -> Shape:
    strides, step = [0] * len(shape), 1
    for axis in reversed(order or range(len(shape))):
        strides[axis] = step
        step *= shape[axis] or 1
    return tuple(strides)


def is_packed(shape: Shape, strides: Shape) -> bool:
    """Whether the elements lie side by side in row order: NumPy's "C-contiguous"."""
    step = 1
    for length, stride in zip(reversed(shape), reversed(strides), strict=True):
        if length != 1 and stride != step:
            return 0 in shape
        step *= length
    return True


def positions(shape: Shape, strides: Shape, offset: int) -> Sequence[int]:
    """Where each element lies in the buffer, in row order."""
    if is_packed(shape, strides):
        return range(offset, offset + prod(shape))
    if len(shape) == 1 and strides[0]:
        return range(offset, offset + shape[0] * strides[0], strides[0])
    found = [offset]
    for length, stride in zip(shape, strides, strict=True):
        steps = [stride * count for count in range(length)]
        found = [start + step for start in found for step in steps]
    return found


def broadcast_shape(shapes: Sequence[Shape]) -> Shape | None:
    lengths = [1] * max(map(len, shapes))
    for shape in shapes:
        for axis, length in enumerate(shape, len(lengths) - len(shape)):
            if length != 1 and lengths[axis] not in (1, length):
                return None
            lengths[axis] = lengths[axis] if length == 1 else length
    return tuple(lengths)


def spread_strides(shape: Shape, strides: Shape, ndim: int) -> Shape:
    """The strides that repeat an array along the axes that it lacks."""
    own = [0 if length == 1 else stride for length, stride in zip(shape, strides, strict=True)]
    return (0,) * (ndim - len(shape)) + tuple(own[max(0, len(own) - ndim) :])


def shared_order(all_strides: Sequence[Shape], from_inside: bool = True) -> Order:
    """
    The order in memory of a result that follows its operands. It decides whether a later `reshape`
    or `ravel` is a view. Axes leave row order only if every operand with an opinion agrees.
    """
    axes = range(len(all_strides[0]))
    sign = -1 if from_inside else 1
    order: list[int] = []
    for axis in axes[::sign]:
        place = len(order)
        for earlier in reversed(range(len(order))):
            pairs = [(abs(strides[axis]), abs(strides[order[earlier]])) for strides in all_strides]
            votes = [sign * (own - other) > 0 for own, other in pairs if own and other]
            if not all(votes):
                break
            place = earlier if votes else place
        order.insert(place, axis)
    return order[::sign]


def restrided(shape: Shape, strides: Shape, wanted: Shape) -> Shape | None:
    """The strides that show the same elements in another shape, or None if that takes a copy."""
    if is_packed(shape, strides):
        return packed_strides(wanted)
    # Evenly spaced runs of elements, innermost last. A new axis may not cross from one to the next.
    runs: list[tuple[int, int]] = []
    for length, stride in zip(shape, strides, strict=True):
        if length > 1:
            joins = runs and runs[-1][1] == length * stride
            runs.append((length * runs.pop()[0] if joins else length, stride))
    found: list[int] = []
    left, step = runs.pop()
    for length in reversed(wanted):
        if left == 1 and runs:
            left, step = runs.pop()
        if left % length:
            return None
        found.append(step)
        left, step = left // length, step * length
    return tuple(reversed(found))
