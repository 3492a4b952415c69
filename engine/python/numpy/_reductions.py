"""Functions that work along an axis: sums and the like, running totals and sorting."""

from collections.abc import Callable
from functools import reduce
from itertools import accumulate
from math import prod as product
from operator import add as plus
from operator import mul
from typing import Any

from ._array import (
    build,
    copied,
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
)
from ._dtypes import BOOL, FLOAT, INT, DType, to_dtype, widest
from ._indexing import get_item
from ._keys import along
from ._layout import to_axis
from ._refusal import refuse
from ._shaping import diagonal, flat_axis
from ._ufuncs import UFUNCS, divide, larger, multiply, smaller, subtract

type Lane = list[Any]


def _pairwise(items: Lane) -> float:
    """Floats are added in NumPy's order, since the last digit of a printed sum depends on it."""
    count = len(items)
    if count < 8:
        return reduce(plus, items, -0.0)
    if count > 128:
        half = count // 2 - count // 2 % 8
        return _pairwise(items[:half]) + _pairwise(items[half:])
    end = count - count % 8
    a, b, c, d, e, f, g, h = (reduce(plus, items[start:end:8]) for start in range(8))
    return reduce(plus, items[end:], ((a + b) + (c + d)) + ((e + f) + (g + h)))


def _axes(a: ndarray, axis: Any) -> list[int]:
    """The axes to reduce, as they lie in memory."""
    if axis is None:
        return list(order_of(a))
    if not a._shape:
        refuse("an axis of a single number")
    chosen = [to_axis(each, a.ndim) for each in (axis if type(axis) is tuple else (axis,))]
    if len(set(chosen)) < len(chosen):
        raise ValueError("duplicate value in 'axis'")
    return [each for each in order_of(a) if each in chosen]


def _lanes(a: ndarray, axes: list[int], dtype: DType) -> tuple[ndarray, list[Lane]]:
    """A view with `axes` last, and its elements for each place on the other axes."""
    kept = [axis for axis in range(a.ndim) if axis not in axes]
    moved = permuted(a, kept + axes)
    items, length = spread(moved, moved._shape, dtype), product(moved._shape[len(kept) :])
    count = product(moved._shape[: len(kept)])
    return moved, [items[lane * length : (lane + 1) * length] for lane in range(count)]


def _reduce(
    a: ndarray, axis: Any, keepdims: bool, dtype: DType, fold: Callable[[Lane], Any]
) -> Any:
    axes = _axes(a, axis)
    kept = [each for each in range(a.ndim) if keepdims or each not in axes]
    shape = tuple(1 if each in axes else a._shape[each] for each in kept)
    order = [kept.index(each) for each in order_of(a) if each in kept]
    return result(build(list(map(fold, _lanes(a, axes, dtype)[1])), shape, dtype, order))


def _float_sum(a: ndarray, axis: Any) -> Callable[[Lane], float]:
    """Only elements that are reduced along the innermost axes in memory are added pairwise."""
    run, axes = 1, _axes(a, axis)
    for each in reversed(order_of(a)):
        if each not in axes and a._shape[each] > 1:
            break
        run *= a._shape[each] if each in axes else 1
    step = run or 1
    return lambda lane: reduce(
        plus, (_pairwise(lane[start : start + step]) for start in range(0, len(lane), step)), 0.0
    )


def _total_dtype(a: ndarray, dtype: Any) -> DType:
    wanted = to_dtype(dtype, widest(a._dtype, INT))
    return refuse("totals with dtype=bool") if wanted is BOOL else wanted


def total(a: Any, axis: Any = None, dtype: Any = None, *, keepdims: bool = False) -> Any:
    a = to_array(a)
    dtype = _total_dtype(a, dtype)
    return _reduce(a, axis, keepdims, dtype, _float_sum(a, axis) if dtype is FLOAT else sum)


def prod(a: Any, axis: Any = None, *, keepdims: bool = False) -> Any:
    a = to_array(a)
    return _reduce(a, axis, keepdims, _total_dtype(a, None), product)


def _count(a: ndarray, axis: Any) -> int:
    return product(a._shape[each] for each in _axes(a, axis))


def mean(a: Any, axis: Any = None, *, keepdims: bool = False) -> Any:
    a = to_array(a)
    return divide(total(a, axis, FLOAT, keepdims=keepdims), _count(a, axis))


def var(a: Any, axis: Any = None, *, ddof: int = 0, keepdims: bool = False) -> Any:
    a = to_array(a)
    distance = subtract(a, mean(a, axis, keepdims=True))
    squares = total(multiply(distance, distance), axis, keepdims=keepdims)
    return divide(squares, max(_count(a, axis) - ddof, 0))


def std(a: Any, axis: Any = None, *, ddof: int = 0, keepdims: bool = False) -> Any:
    return UFUNCS["sqrt"](var(a, axis, ddof=ddof, keepdims=keepdims))


def _extreme(name: str, choose: Callable[[Any, Any], Any]) -> Any:
    def find(a: Any, axis: Any = None, *, keepdims: bool = False) -> Any:
        a = to_array(a)
        if _count(a, axis) == 0:
            raise ValueError(f"zero-size array to reduction operation {name} which has no identity")
        return _reduce(a, axis, keepdims, a._dtype, lambda lane: reduce(choose, lane))

    def locate(a: Any, axis: Any = None) -> Any:
        a, axis = flat_axis(a, axis)
        if a._shape[axis] == 0:
            raise ValueError(f"attempt to get arg{name[:3]} of an empty sequence")
        moved, lanes = _lanes(a, [axis], a._dtype)
        # `index` finds nan too, since it is the very object that `choose` kept.
        found = [lane.index(reduce(choose, lane)) for lane in lanes]
        return result(build(found, moved._shape[:-1], INT))

    return find, locate


amax, argmax = _extreme("maximum", larger)
amin, argmin = _extreme("minimum", smaller)


def any_true(a: Any, axis: Any = None, *, keepdims: bool = False) -> Any:
    return _reduce(to_array(a), axis, keepdims, BOOL, any)


def all_true(a: Any, axis: Any = None, *, keepdims: bool = False) -> Any:
    return _reduce(to_array(a), axis, keepdims, BOOL, all)


def count_nonzero(a: Any, axis: Any = None) -> Any:
    return total(copied(to_array(a), BOOL), axis)


def _rewrite_lanes(a: ndarray, axis: int, change: Callable[[Lane], Any]) -> ndarray:
    moved, lanes = _lanes(a, [axis], a._dtype)
    store(moved, places(moved), [item for lane in lanes for item in change(lane)])
    return a


def cumsum(a: Any, axis: Any = None) -> ndarray:
    a, axis = flat_axis(a, axis)
    return _rewrite_lanes(copied(a, _total_dtype(a, None)), axis, accumulate)


def cumprod(a: Any, axis: Any = None) -> ndarray:
    a, axis = flat_axis(a, axis)
    return _rewrite_lanes(
        copied(a, _total_dtype(a, None)), axis, lambda lane: accumulate(lane, mul)
    )


def trace(a: Any) -> Any:
    return total(diagonal(a))


def median(a: Any) -> Any:
    items = sorted(values(to_array(a)), key=_nan_last)
    middle = items[(len(items) - 1) // 2 : len(items) // 2 + 1]
    return mean(middle if items[-1] == items[-1] else items[-1:])


def diff(a: Any, n: int = 1, axis: int = -1) -> Any:
    if n == 0:
        return a
    a = to_array(a)
    if n < 0 or not a._shape:
        refuse("numpy.diff of a negative order, or of one number")
    axis = to_axis(axis, a.ndim)
    later, earlier = (get_item(a, along(axis, part)) for part in (slice(1, None), slice(-1)))
    return diff(
        (UFUNCS["not_equal"] if a._dtype is BOOL else subtract)(later, earlier), n - 1, axis
    )


def _nan_last(item: Any) -> tuple[bool, Any]:
    return (False, item) if item == item else (True, 0)


def sort_in_place(a: ndarray, axis: int = -1) -> None:
    axis = to_axis(axis, a.ndim)
    require_writeable(a, "sort array")
    _rewrite_lanes(a, axis, lambda lane: sorted(lane, key=_nan_last))


def sort(a: Any, axis: Any = -1) -> ndarray:
    made = vector(values(to_array(a)), to_array(a)._dtype) if axis is None else copied(to_array(a))
    sort_in_place(made, -1 if axis is None else axis)
    return made


def argsort(a: Any, axis: Any = -1, kind: str | None = None) -> ndarray:
    a, axis = flat_axis(a, axis)
    ranks = build([0] * a.size, a._shape, INT)
    lanes = iter(_lanes(a, [axis], a._dtype)[1])

    def rank(_zeros: Lane) -> list[int]:
        keys = list(map(_nan_last, next(lanes)))
        if kind not in ("stable", "mergesort") and len(set(keys)) < len(keys):
            refuse('argsort of equal elements without kind="stable"')  # Processors differ in this.
        return sorted(range(len(keys)), key=keys.__getitem__)

    return _rewrite_lanes(ranks, axis, rank)


def unique(ar: Any) -> ndarray:
    a = to_array(ar)
    distinct = {_nan_last(item): item for item in reversed(values(a))}
    return vector([distinct[key] for key in sorted(distinct)], a._dtype)
