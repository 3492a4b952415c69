"""Functions that find the places of elements, and read or write by them."""

from itertools import cycle
from typing import Any

from ._array import (
    build,
    fetch,
    ndarray,
    order_of,
    permuted,
    places,
    require_writeable,
    result,
    spread,
    store,
    to_array,
    values,
    vector,
    view_of,
)
from ._assigning import assign, set_item
from ._creation import array, ones, tril, triu
from ._dtypes import BOOL, INT, scalar, widest
from ._indexing import get_item
from ._keys import along, true_indices
from ._layout import packed_strides, replaced, to_axis
from ._refusal import refuse
from ._shaping import ravel, reshape, to_shape
from ._ufuncs import common_shape, ufunc


def _indices(name: str, given: Any, length: int) -> ndarray:
    indices = to_array(given)
    if indices._dtype is not INT or not all(-length <= each < length for each in values(indices)):
        refuse(f"numpy.{name} with indices that are out of bounds or no integers")
    return indices


def take(a: Any, indices: Any, axis: Any = None) -> Any:
    a = to_array(a)
    if axis is None:
        indices, where = _indices("take", indices, a.size), places(a)
        return result(
            build(fetch(a, [where[n] for n in values(indices)]), indices._shape, a._dtype)
        )
    axis = to_axis(axis, a.ndim)
    picked = to_array(get_item(a, along(axis, result(_indices("take", indices, a._shape[axis])))))
    return result(build(values(picked), picked._shape, a._dtype))


def _source(name: str, a: ndarray, given: Any) -> list[Any]:
    is_array = type(given) is ndarray
    if a._locked or (is_array and (given._buffer is a._buffer or given._dtype is not a._dtype)):
        refuse(f"this use of numpy.{name}")
    return values(array(given, a._dtype)) or refuse(f"numpy.{name} without values")


def put(a: ndarray, ind: Any, v: Any) -> None:
    where = [places(a)[number] for number in values(_indices("put", ind, a.size))]
    store(a, where, [item for item, _ in zip(cycle(_source("put", a, v)), where, strict=False)])


def putmask(a: ndarray, /, mask: Any, values: Any) -> None:
    source, mask = _source("putmask", a, values), to_array(mask)
    if mask.size != a.size:
        raise ValueError("putmask: mask and data must be the same size")
    chosen, where = true_indices(ravel(mask))[0], places(a)
    store(a, [where[n] for n in chosen], [source[n % len(source)] for n in chosen])


def at(function: ufunc, a: ndarray, indices: Any, b: Any, /) -> None:
    """Unlike `a[indices] += b`, it applies a repeated index each time."""
    indices, operand = _indices(f"{function.__name__}.at", indices, a._shape[0]), to_array(b)
    is_plain = indices.ndim == 1 and operand._shape in ((), indices._shape if a.ndim == 1 else ())
    if a._locked or not is_plain or operand._buffer is a._buffer or a._dtype is BOOL:
        refuse(f"this use of numpy.{function.__name__}.at")
    for index, item in zip(
        values(indices), spread(operand, indices._shape, operand._dtype), strict=True
    ):
        set_item(a, index, to_array(function(get_item(a, index), item)))


def nonzero(a: Any) -> tuple[ndarray, ...]:
    a = to_array(a)
    if not a._shape:
        refuse("numpy.nonzero of one number")
    columns = true_indices(a)
    flat = [index for row in zip(*columns, strict=True) for index in row]
    table = build(flat, (len(columns[0]), a.ndim), INT)
    return tuple(view_of(table, table._shape[:1], (a.ndim,), axis) for axis in range(a.ndim))


def where(condition: Any, /, *choices: Any) -> Any:
    if not choices:
        return nonzero(condition)
    if len(choices) == 1:
        raise ValueError("either both or neither of x and y should be given")
    test, x, y = arrays = [to_array(each) for each in (condition, *choices)]
    shape, dtype = common_shape(arrays), widest(x._dtype, y._dtype)
    rows = zip(spread(test, shape, BOOL), *(spread(a, shape, dtype) for a in (x, y)), strict=True)
    return build([yes if holds else no for holds, yes, no in rows], shape, dtype, order_of(*arrays))


def ix_(*args: Any) -> tuple[ndarray, ...]:
    lists = [to_array(each) for each in args]
    if any(each.ndim != 1 or each._dtype is not INT for each in lists):
        refuse("numpy.ix_ of anything but index lists")
    ones = (1,) * len(lists)
    return tuple(reshape(each, replaced(ones, axis, each.size)) for axis, each in enumerate(lists))


def copyto(dst: ndarray, src: Any) -> None:
    source = to_array(src)
    require_writeable(dst)
    if source._dtype._rank > dst._dtype._rank:
        raise TypeError(
            f"Cannot cast {'array data' if source._shape else 'scalar'} from {source._dtype!r} to "
            f"{dst._dtype!r} according to the rule 'same_kind'"
        )
    assign(dst, source)


def argwhere(a: Any) -> ndarray:
    columns = nonzero(a)
    table = build(
        [n for each in columns for n in values(each)], (len(columns), columns[0].size), INT
    )
    return permuted(table, (1, 0))


def flatnonzero(a: Any) -> ndarray:
    return nonzero(ravel(a))[0]


def isin(element: Any, test_elements: Any) -> ndarray:
    a, wanted = to_array(element), values(to_array(test_elements))
    return reshape(vector([any(x == y for y in wanted) for x in values(a)], BOOL), a._shape)


def triu_indices(n: int, k: int = 0) -> tuple[ndarray, ...]:
    return tuple(vector(each, INT) for each in true_indices(triu(ones((n, n)), k)))


def tril_indices(n: int, k: int = 0) -> tuple[ndarray, ...]:
    return tuple(vector(each, INT) for each in true_indices(tril(ones((n, n)), k)))


def diag_indices(n: int) -> tuple[ndarray, ...]:
    return (vector(range(n), INT),) * 2


def unravel_index(indices: Any, shape: Any) -> tuple[Any, ...]:
    lengths = to_shape(shape)
    steps = packed_strides(lengths)
    if to_array(indices)._shape or not 0 <= indices < steps[0] * lengths[0] or 0 in lengths:
        refuse("numpy.unravel_index of anything but one index inside the shape")
    pairs = zip(steps, lengths, strict=True)
    return tuple(scalar(indices.__index__() // step % length, INT) for step, length in pairs)
