"""Further ways to a view: exchanged axes, a turn, and `flat`."""

from collections.abc import Iterator
from typing import Any

from ._array import build, ndarray, permuted, require_writeable, to_array, values
from ._creation import array, asarray
from ._dtypes import INT
from ._indexing import get_item
from ._layout import to_axis
from ._operators import define
from ._placing import put, take
from ._refusal import AxisError, Builtin, refuse, refusing
from ._shaping import flip, reshape


def _axes(a: ndarray, **axes: int) -> list[int]:
    for name, axis in axes.items():
        if not -a.ndim <= axis < a.ndim:
            raise AxisError(f"{name}: axis {axis} is out of bounds for array of dimension {a.ndim}")
    return [to_axis(axis, a.ndim) for axis in axes.values()]


def swapaxes(a: Any, axis1: int, axis2: int) -> ndarray:
    a = to_array(a)
    one, other = _axes(a, axis1=axis1, axis2=axis2)
    return permuted(a, [{one: other, other: one}.get(axis, axis) for axis in range(a.ndim)])


def moveaxis(a: Any, source: int, destination: int) -> ndarray:
    a = to_array(a)
    moved, place = _axes(a, source=source, destination=destination)
    others = [axis for axis in range(a.ndim) if axis != moved]
    return permuted(a, [*others[:place], moved, *others[place:]])


def rot90(m: Any, k: int = 1) -> ndarray:
    m = to_array(m)
    if m.ndim < 2:
        refuse("numpy.rot90 of fewer than two axes")
    if k % 2 == 0:
        return flip(flip(m, 0), 1) if k % 4 else get_item(m, slice(None))
    return swapaxes(flip(m, 1), 0, 1) if k % 4 == 1 else flip(swapaxes(m, 0, 1), 1)


def atleast_1d(a: Any, /) -> ndarray:
    return a if (a := to_array(a))._shape else reshape(a, 1)


def atleast_2d(a: Any, /) -> ndarray:
    return a if (a := to_array(a)).ndim > 1 else get_item(atleast_1d(a), None)


def ascontiguousarray(a: Any, dtype: Any = None) -> ndarray:
    return asarray(atleast_1d(a), dtype, "C")


def asfortranarray(a: Any, dtype: Any = None) -> ndarray:
    return asarray(atleast_1d(a), dtype, "F")


class flatiter(metaclass=Builtin):
    """Only to index, or to go through once. In NumPy, indexing also resets its position."""

    __slots__ = ("_array", "_used")

    def __init__(self, array: ndarray) -> None:
        self._array, self._used = array, False

    def __getattr__(self, name: str) -> Any:
        refuse(f"ndarray.flat.{name}")


def _numbers(flat: flatiter, key: Any) -> Any:
    size = flat._array.size
    if type(key) is slice:
        return build(range(size)[key], (len(range(size)[key]),), INT)
    numbers = array(key)
    is_inside = numbers._dtype is INT and all(-size <= each < size for each in values(numbers))
    if flat._used or type(key) is tuple or not is_inside:
        refuse("this index on ndarray.flat")
    return numbers


def _set_flat(flat: flatiter, key: Any, value: Any) -> None:
    require_writeable(flat._array, "underlying array")
    numbers = _numbers(flat, key)
    if type(value) is ndarray and value._buffer is flat._array._buffer:
        refuse("assigning part of an array to itself through flat")
    if to_array(value)._shape and not numbers._shape:
        refuse("assigning a sequence to one element")
    put(flat._array, numbers, value)


def _iterate(flat: flatiter) -> Iterator[Any]:
    if flat._used:
        refuse("going through one ndarray.flat twice")
    flat._used = True
    return (take(flat._array, number) for number in range(flat._array.size))


define(
    flatiter,
    __getitem__=lambda flat, key: take(flat._array, _numbers(flat, key)),
    __setitem__=_set_flat,
    __iter__=_iterate,
    __len__=lambda flat: flat._array.size,
)
for _name in ("next", "repr", "eq", "ne", "lt", "le", "gt", "ge", "delitem"):
    setattr(flatiter, f"__{_name}__", refusing("this use of ndarray.flat"))


class IndexExpression(metaclass=Builtin):
    """`s_[1:, ::2]` gives the key itself."""

    def __getitem__(self, key: Any) -> Any:
        return key


s_ = IndexExpression()
