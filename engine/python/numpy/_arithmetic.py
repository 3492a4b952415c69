"""Matrix products, rounding, clipping and comparing whole arrays."""

from math import fma, inf
from math import prod as product
from typing import Any

from ._array import (
    build,
    copied,
    named_order,
    ndarray,
    order_of,
    permuted,
    result,
    spread,
    to_array,
    values,
)
from ._dtypes import BOOL, FLOAT, INT, DType, widest
from ._indexing import get_item
from ._layout import shape_text, whole
from ._reductions import all_true
from ._refusal import refuse
from ._shaping import ravel, reshape
from ._ufuncs import (
    UFUNCS,
    check_output,
    common_shape,
    deliver,
    larger,
    multiply,
    rint,
    smaller,
    ufunc,
)

_SIGNATURE = "(n?,k),(k,m?)->(n?,m?)"
_CLIP = ufunc("clip", 3, *[lambda x, low, high: smaller(high, larger(low, x))] * 3)


def _inner(row: list[Any], column: list[Any], dtype: DType) -> Any:
    pairs = zip(row, column, strict=True)
    if dtype is not FLOAT:
        return (any if dtype is BOOL else sum)(x * y for x, y in pairs)
    # One rounding for each term, as in most of the libraries to which NumPy leaves this.
    running = 0.0
    for x, y in pairs:
        try:
            running = fma(x, y, running)
        except OverflowError, ValueError:
            running += x * y
    return running


def _rows(a: ndarray, dtype: DType) -> list[list[Any]]:
    items, length = spread(a, a._shape, dtype), a._shape[-1]
    return [items[row * length : (row + 1) * length] for row in range(product(a._shape[:-1]))]


def _product(a: ndarray, b: ndarray) -> ndarray:
    if max(a.ndim, b.ndim) > 2:
        refuse("products of arrays with more than two axes")
    dtype = widest(a._dtype, b._dtype)
    columns = _rows(permuted(b, range(b.ndim)[::-1]), dtype)
    items = [_inner(row, column, dtype) for row in _rows(a, dtype) for column in columns]
    return build(items, a._shape[:-1] + b._shape[1:], dtype)


def matmul(x1: Any, x2: Any, /, out: Any = None) -> Any:
    a, b = to_array(x1), to_array(x2)
    if out is not None:
        check_output("matmul", widest(a._dtype, b._dtype), out)
    if not (a._shape and b._shape):
        raise ValueError(
            f"matmul: Input operand {int(bool(a._shape))} does not have enough dimensions (has 0, "
            f"gufunc core with signature {_SIGNATURE} requires 1)"
        )
    if (length := b._shape[-min(2, b.ndim)]) != a._shape[-1]:
        raise ValueError(
            "matmul: Input operand 1 has a mismatch in its core dimension 0, with gufunc "
            f"signature {_SIGNATURE} (size {length} is different from {a._shape[-1]})"
        )
    made = _product(a, b)
    if out is None:
        return result(made)
    if out._shape != made._shape:
        refuse("a matrix product into an array of another shape")
    return deliver(values(made), made._dtype, out)


def dot(a: Any, b: Any) -> Any:
    a, b = to_array(a), to_array(b)
    if not (a._shape and b._shape):
        refuse("numpy.dot with a single number")
    if b.ndim <= 2 and a._shape[-1] != b._shape[0]:
        raise ValueError(
            f"shapes {shape_text(a._shape)} and {shape_text(b._shape)} not aligned: "
            f"{a._shape[-1]} (dim {a.ndim - 1}) != {b._shape[0]} (dim 0)"
        )
    return result(_product(a, b))


def outer(a: Any, b: Any) -> ndarray:
    return multiply(reshape(ravel(a), (to_array(a).size, 1)), ravel(b))


def around(a: Any, decimals: int = 0, out: Any = None) -> Any:
    a, places = to_array(a), whole(decimals)
    if a._dtype is BOOL or (a._dtype is INT and (places < 0 or out is not None)):
        refuse(f"this rounding of {a._dtype}")
    if a._dtype is INT:
        return result(copied(a))
    scale = 10.0 ** abs(places)
    items = [rint(x * scale) / scale if places >= 0 else rint(x / scale) * scale for x in values(a)]
    if out is None:
        return result(build(items, a._shape, FLOAT, named_order("A" if places else "K", a)))
    if out._shape != a._shape or out._dtype is not FLOAT:
        refuse("rounding into an array of another shape or dtype")
    check_output("rint", FLOAT, out)
    return deliver(items, FLOAT, out)


def clip(a: Any, a_min: Any = None, a_max: Any = None, out: Any = None) -> Any:
    if a_min is None or a_max is None:
        name, bound = ("minimum", a_max) if a_min is None else ("maximum", a_min)
        return UFUNCS[name](a, bound, out=out)
    return _CLIP(a, a_min, a_max, out=out)


def array_equal(a1: Any, a2: Any) -> bool:
    a, b = to_array(a1), to_array(a2)
    return a._shape == b._shape and bool(all_true(UFUNCS["equal"](a, b)))


def isclose(a: Any, b: Any, rtol: float = 1e-5, atol: float = 1e-8) -> Any:
    arrays = [to_array(a), to_array(b)]
    shape = common_shape(arrays)
    pairs = zip(*(spread(each, shape, FLOAT) for each in arrays), strict=True)
    items = [x == y or (abs(y) < inf and abs(x - y) <= atol + rtol * abs(y)) for x, y in pairs]
    return get_item(build(items, shape, BOOL, order_of(*arrays)), ())


def allclose(a: Any, b: Any, rtol: float = 1e-5, atol: float = 1e-8) -> bool:
    return bool(all_true(isclose(a, b, rtol, atol)))
