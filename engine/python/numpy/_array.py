"""An array is a window on a flat buffer: an offset, a shape and strides."""

from array import array as Buffer
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from math import prod
from typing import Any

from . import _layout as layout
from ._dtypes import (
    BOOL,
    FLOAT,
    INT,
    INT_LIMIT,
    OF_SCALAR,
    DType,
    cast,
    convert,
    generic,
    scalar,
    widest,
    wrapped,
)
from ._layout import Order, Shape
from ._refusal import Builtin, refuse

SEQUENCES = (list, tuple, range, deque)

UNSET = {"B": 0xA5, "q": -0x5A5A5A5A5A5A5A5B, "d": -2.4983353906949635e-127}
"""What `empty` leaves in a buffer: every byte is A5, by which the tracer knows it too."""


class Unfilled(Buffer):
    """The buffer of `empty`. NumPy's holds whatever was in memory, so reading that is refused."""

    __slots__ = ()


class ndarray(metaclass=Builtin):
    """The tracer reads these slots by name. Methods and operators are added in `_methods`."""

    __slots__ = (
        "__weakref__",
        "_base",
        "_buffer",
        "_dtype",
        "_locked",
        "_offset",
        "_shape",
        "_strides",
    )
    _base: ndarray | None
    _buffer: Buffer[Any]
    _dtype: DType
    _locked: bool
    _offset: int
    _shape: Shape
    _strides: Shape
    __iter__: Callable[[Any], Iterator[Any]]

    @property
    def ndim(self) -> int:
        return len(self._shape)

    @property
    def size(self) -> int:
        return prod(self._shape)


def view_of(a: ndarray, shape: Shape, strides: Shape, offset: int | None = None) -> ndarray:
    """Its base is the owner of the buffer, never another view."""
    view = object.__new__(ndarray)
    view._base = a if a._base is None else a._base
    view._buffer, view._dtype, view._locked = a._buffer, a._dtype, a._locked
    view._shape, view._strides = shape, strides
    view._offset = a._offset if offset is None else offset
    return view


def owner(buffer: Buffer[Any], shape: Shape, dtype: DType, order: Order | None = None) -> ndarray:
    made = object.__new__(ndarray)
    made._base, made._buffer, made._dtype, made._locked = None, buffer, dtype, False
    made._shape, made._strides, made._offset = shape, layout.packed_strides(shape, order), 0
    return made


def permuted(a: ndarray, axes: Order) -> ndarray:
    shape, strides = (tuple(sizes[axis] for axis in axes) for sizes in (a._shape, a._strides))
    return view_of(a, shape, strides)


def _pack(items: Sequence[Any], dtype: DType) -> Buffer[Any]:
    try:
        return Buffer(dtype._code, items)
    except OverflowError:
        return Buffer(dtype._code, map(wrapped, items))


def build(items: Sequence[Any], shape: Shape, dtype: DType, order: Order | None = None) -> ndarray:
    """A new array. `items` are in row order, whatever the order in memory."""
    made = owner(_pack(items, dtype), shape, dtype, order)
    if order and not is_c(made):
        store(made, places(made), items)
    return made


def vector(items: Sequence[Any], dtype: DType) -> ndarray:
    return build(items, (len(items),), dtype)


def places(a: ndarray) -> Sequence[int]:
    return layout.positions(a._shape, a._strides, a._offset)


def _as_slice(run: range) -> slice:
    return slice(run.start, run.stop if run.stop >= 0 else None, run.step) if run else slice(0)


def fetch(a: ndarray, where: Sequence[int]) -> list[Any]:
    buffer = a._buffer
    items = (
        buffer[_as_slice(where)].tolist() if type(where) is range else [buffer[p] for p in where]
    )
    if type(buffer) is Unfilled and UNSET[buffer.typecode] in items:
        refuse("reading what numpy.empty left unset")
    return list(map(bool, items)) if a._dtype is BOOL else items


def store(a: ndarray, where: Sequence[int], items: Sequence[Any]) -> None:
    buffer, packed = a._buffer, _pack(items, a._dtype)
    if type(where) is range:
        buffer[_as_slice(where)] = packed
    else:
        for position, item in zip(where, packed, strict=True):
            buffer[position] = item


def values(a: ndarray) -> list[Any]:
    return fetch(a, places(a))


def spread(a: ndarray, shape: Shape, dtype: DType) -> list[Any]:
    """The elements, cast, and repeated to fill a shape that they broadcast to."""
    if a._shape == shape:
        return cast(values(a), a._dtype, dtype)
    if a.size == 1:
        return cast(values(a), a._dtype, dtype) * prod(shape)
    strides = layout.spread_strides(a._shape, a._strides, len(shape))
    return cast(fetch(a, layout.positions(shape, strides, a._offset)), a._dtype, dtype)


def order_of(*arrays: ndarray) -> Order:
    ndim = max(a.ndim for a in arrays)
    if ndim < 2:
        return range(ndim)
    return layout.shared_order([layout.spread_strides(a._shape, a._strides, ndim) for a in arrays])


def is_c(a: ndarray) -> bool:
    return layout.is_packed(a._shape, a._strides)


def is_fortran(a: ndarray) -> bool:
    return layout.is_packed(a._shape[::-1], a._strides[::-1])


def named_order(name: Any, a: ndarray) -> Order:
    rows = range(a.ndim)
    if name == "A":
        name = "F" if is_fortran(a) and not is_c(a) else "C"
    return order_of(a) if name == "K" else {"C": rows, "F": rows[::-1]}[name]


def copied(a: ndarray, dtype: DType | None = None, order: str = "K") -> ndarray:
    dtype = dtype or a._dtype
    if type(a._buffer) is Unfilled and dtype is a._dtype:
        made = build([a._buffer[p] for p in places(a)], a._shape, dtype, named_order(order, a))
        made._buffer = Unfilled(dtype._code, made._buffer)
        return made
    return build(spread(a, a._shape, dtype), a._shape, dtype, named_order(order, a))


def result(a: ndarray) -> Any:
    """Most operations give a scalar in place of an array with no axes."""
    return a if a._shape else scalar(values(a)[0], a._dtype)


def overlaps(a: ndarray, b: ndarray) -> bool:
    return a._buffer is b._buffer and not set(places(a)).isdisjoint(places(b))


def require_writeable(a: ndarray, role: str = "assignment destination") -> None:
    if a._locked:
        raise ValueError(f"{role} is read-only")


def to_list(a: ndarray) -> Any:
    nested = values(a)
    for axis in reversed(range(a.ndim)):
        length = a._shape[axis]
        nested = [nested[n * length : (n + 1) * length] for n in range(prod(a._shape[:axis]))]
    return nested[0]


def _unwrap(item: Any, dtypes: list[DType], target: DType | None) -> Any:
    if isinstance(item, ndarray):
        if 0 in item._shape[:-1]:
            refuse("a list of empty arrays")
        dtypes.append(item._dtype)
        return to_list(copied(item, target))
    if isinstance(item, SEQUENCES):
        return item
    dtypes.append(OF_SCALAR.get(type(item)) or refuse(f"arrays of {type(item).__name__}"))
    return item._value if isinstance(item, generic) else item


def from_python(source: Any, dtype: DType | None = None) -> ndarray:
    """A new array from a number or from nested sequences."""
    level, shape, dtypes = [source], (), list[DType]()
    while True:
        kinds = set(map(type, level))
        if kinds <= {int, float, bool}:
            dtypes += [OF_SCALAR[kind] for kind in kinds]
            break
        level = [_unwrap(item, dtypes, dtype) for item in level]
        lengths = {len(item) if isinstance(item, SEQUENCES) else -1 for item in level}
        if len(lengths) > 1:
            raise ValueError(
                "setting an array element with a sequence. The requested array has an "
                f"inhomogeneous shape after {len(shape)} dimensions. The detected shape was "
                f"{shape} + inhomogeneous part."
            )
        if lengths == {-1}:
            break
        if len(shape) == 32:
            refuse("more than 32 dimensions")
        shape, level = (*shape, *lengths), [part for item in level for part in item]
    is_huge = (type(item) is int and not -INT_LIMIT <= item < INT_LIMIT for item in level)
    if dtype is None and any(is_huge):
        refuse("integers beyond int64")
    target = dtype or (widest(*dtypes) if dtypes else FLOAT)
    if dtype is INT or dtype is BOOL:
        level = [convert(item, target) for item in level]
    return build(level, shape, target)


def to_array(source: Any) -> ndarray:
    return source if type(source) is ndarray else from_python(source)
