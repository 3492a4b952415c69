"""The constructors."""

from array import array as Buffer
from collections.abc import Callable
from math import ceil, prod
from typing import Any

from ._array import (
    UNSET,
    Unfilled,
    build,
    copied,
    from_python,
    is_c,
    is_fortran,
    ndarray,
    order_of,
    owner,
    require_writeable,
    to_array,
    values,
    vector,
    view_of,
)
from ._assigning import assign
from ._dtypes import FLOAT, INT, DType, cast, to_dtype, widest
from ._layout import Order, whole
from ._refusal import refuse
from ._shaping import diagonal, to_shape


def array(object: Any, dtype: Any = None, *, copy: Any = True, order: str = "K") -> ndarray:
    wanted = None if dtype is None else to_dtype(dtype)
    if type(object) is ndarray and not copy and (wanted or object._dtype) is object._dtype:
        fits = {"K": True, "C": is_c(object), "F": is_fortran(object)}[order]
        if fits:
            return object
    if copy is not None and not copy:
        raise ValueError(
            "Unable to avoid copy while creating an array as requested.\nIf using `np.array(obj, "
            "copy=False)` replace it with `np.asarray(obj)` to allow a copy when needed (no "
            "behavior change in NumPy 1.x).\nFor more details, see https://numpy.org/devdocs/"
            "numpy_2_0_migration_guide.html#adapting-to-changes-in-the-copy-keyword."
        )
    if type(object) is ndarray:
        return copied(object, wanted, order)
    made = from_python(object, wanted)
    return made if order == "K" else copied(made, None, order)


def asarray(a: Any, dtype: Any = None, order: str = "K", *, copy: Any = None) -> ndarray:
    return array(a, dtype, copy=copy, order=order)


def copy(a: Any, order: str = "K") -> ndarray:
    return array(a, order=order)


def astype(a: ndarray, dtype: Any, *, copy: bool = True) -> ndarray:
    return array(a, to_dtype(dtype), copy=copy or None)


def _allocate(shape: Any, dtype: DType, fill: Any, order: str | Order) -> ndarray:
    lengths = to_shape(shape)
    if min(lengths, default=0) < 0:
        raise ValueError("negative dimensions are not allowed")
    if prod(lengths) > 2**27:
        raise MemoryError
    if isinstance(order, str):
        order = range(len(lengths))[:: {"C": 1, "F": -1}[order]]
    buffer = Buffer(dtype._code, [UNSET[dtype._code] if fill is None else fill]) * prod(lengths)
    return owner(Unfilled(dtype._code, buffer) if fill is None else buffer, lengths, dtype, order)


def _filled_with(fill: int | None) -> Any:
    def make(shape: Any, dtype: Any = None, order: str = "C") -> ndarray:
        return _allocate(shape, to_dtype(dtype), fill, order)

    def make_like(a: Any, dtype: Any = None) -> ndarray:
        a = to_array(a)
        return _allocate(a._shape, to_dtype(dtype, a._dtype), fill, order_of(a))

    return make, make_like


zeros, zeros_like = _filled_with(0)
ones, ones_like = _filled_with(1)
empty, empty_like = _filled_with(None)


def full(shape: Any, fill_value: Any, dtype: Any = None) -> ndarray:
    made = zeros(shape, to_dtype(dtype, to_array(fill_value)._dtype))
    assign(made, to_array(fill_value))
    return made


def full_like(a: Any, fill_value: Any, dtype: Any = None) -> ndarray:
    made = zeros_like(a, dtype)
    assign(made, to_array(fill_value))
    return made


def _numbers(*given: Any) -> tuple[list[Any], DType]:
    arrays = [to_array(each) for each in given]
    if any(a._shape for a in arrays):
        refuse("a range between arrays")
    return [values(a)[0] for a in arrays], widest(INT, *(a._dtype for a in arrays))


def arange(*args: Any, **keywords: Any) -> ndarray:
    if "start" in keywords and "stop" not in keywords:
        refuse("numpy.arange without a stop")
    return _arange(*args, **keywords)


def _arange(start: Any, stop: Any = None, step: Any = 1, dtype: Any = None) -> ndarray:
    (start, stop, step), natural = _numbers(*((0, start) if stop is None else (start, stop)), step)
    wanted = to_dtype(dtype, natural)
    if wanted._rank < natural._rank:
        refuse(f"numpy.arange of {natural} with dtype={wanted}")
    if natural is INT:
        return vector(range(start, stop, step), wanted)
    # NumPy takes the step from the first two elements, with their rounding error.
    actual_step = (start + step) - start
    return vector([start + n * actual_step for n in range(ceil((stop - start) / step))], FLOAT)


def linspace(start: Any, stop: Any, num: Any = 50, endpoint: bool = True) -> ndarray:
    (start, stop), count = cast(_numbers(start, stop)[0], INT, FLOAT), whole(num)
    if count < 0:
        raise ValueError(f"Number of samples, {count}, must be non-negative.")
    step = (stop - start) / max(1, count - 1 if endpoint else count)
    items = [n * step + start for n in range(count)]
    made = vector([*items[:-1], stop] if endpoint and count > 1 else items, FLOAT)
    return view_of(made, made._shape, made._strides)


def fill_diagonal(a: ndarray, val: Any) -> None:
    require_writeable(a, "underlying array")
    target, source = diagonal(a), array(val, a._dtype)
    if source._shape not in ((), target._shape) or (
        type(val) is ndarray and val._buffer is a._buffer
    ):
        refuse("numpy.fill_diagonal with these values")
    assign(target, source)


def eye(N: int, M: int | None = None, *, dtype: Any = None) -> ndarray:
    made = zeros((N, N if M is None else M), dtype)
    fill_diagonal(made, 1)
    return made


def identity(n: int, dtype: Any = None) -> ndarray:
    return eye(n, dtype=dtype)


def _triangle(m: Any, keeps: Callable[[int], bool]) -> ndarray:
    m = to_array(m)
    (_, width), items = m._shape, enumerate(values(m))
    return build([x if keeps(n % width - n // width) else 0 for n, x in items], m._shape, m._dtype)


def triu(m: Any, k: int = 0) -> ndarray:
    return _triangle(m, lambda above: above >= k)


def tril(m: Any, k: int = 0) -> ndarray:
    return _triangle(m, lambda above: above <= k)


def diag(v: Any) -> ndarray:
    v = to_array(v)
    if v.ndim != 1:
        return diagonal(v)
    made = zeros((v.size, v.size), v._dtype)
    fill_diagonal(made, v)
    return made
