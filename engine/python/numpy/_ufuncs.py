"""Operations that work element by element, with broadcasting and `out=`."""

import math
import operator as op
from collections.abc import Callable
from typing import Any

from . import _layout as layout
from ._array import (
    build,
    ndarray,
    order_of,
    places,
    require_writeable,
    result,
    spread,
    store,
    to_array,
)
from ._dtypes import BOOL, FLOAT, INT, INT_LIMIT, OF_SCALAR, DType, cast, generic, scalar, widest
from ._layout import Shape, shape_text
from ._refusal import Builtin, UFuncTypeError, public, refuse

type Function = Callable[..., Any]
type Loop = Function | DType | str | None
"""For operands of one dtype: what to do, the dtype to do it in, NumPy's TypeError, or a refusal."""

UFUNCS: dict[str, ufunc] = {}


def common_shape(arrays: list[ndarray], out: ndarray | None = None) -> Shape:
    shapes = [a._shape for a in (arrays if out is None else [*arrays, out])]
    shape = layout.broadcast_shape(shapes)
    if shape is None:
        listed = "".join(f"{shape_text(each)} " for each in shapes)
        raise ValueError(f"operands could not be broadcast together with shapes {listed}")
    if out is not None and shape != out._shape:
        if math.prod(shape) == out.size:
            refuse("an output with fewer axes than its inputs")
        raise ValueError(
            f"non-broadcastable output operand with shape {shape_text(out._shape)} doesn't match "
            f"the broadcast shape {shape_text(shape)}"
        )
    return shape


def check_output(name: str, dtype: DType, out: Any) -> None:
    if type(out) is not ndarray:
        raise TypeError("return arrays must be of ArrayType")
    require_writeable(out, "output array")
    if dtype._rank > out._dtype._rank:
        raise UFuncTypeError(
            f"Cannot cast ufunc '{name}' output from {dtype!r} to {out._dtype!r} with casting "
            "rule 'same_kind'"
        )


def deliver(items: list[Any], dtype: DType, out: ndarray) -> ndarray:
    """Every input has been read by now, so an overlap with `out` cannot change the result."""
    exact = spread(build(items, out._shape, dtype), out._shape, dtype) if dtype is INT else items
    store(out, places(out), cast(exact, dtype, out._dtype))
    return out


class ufunc(metaclass=Builtin):
    def __init__(self, name: str, nin: int, *loops: Loop, gives: DType | None = None) -> None:
        self.__name__, self.nin, self._loops, self._gives = name, nin, loops, gives
        self._guarded = public(f"numpy.{name}", self._call)
        UFUNCS[name] = self

    def __call__(self, *args: Any, **keywords: Any) -> Any:
        return self._guarded(*args, **keywords)

    def __repr__(self) -> str:
        return f"<ufunc '{self.__name__}'>"

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(f"'numpy.ufunc' object has no attribute '{name}'")
        refuse(f"numpy.{self.__name__}.{name}")

    def _call(self, *args: Any, out: Any = None) -> Any:
        if len(args) == self.nin + 1 and out is None:
            *operands, out = args
            return self._apply(operands, out)
        if len(args) != self.nin:
            refuse(f"numpy.{self.__name__} with {len(args)} arguments")
        return self._apply(list(args), out[0] if type(out) is tuple else out)

    def _loop(self, dtype: DType) -> tuple[Function, DType]:
        loop = self._loops[dtype._rank]
        if isinstance(loop, str):
            raise TypeError(loop)
        if loop is None:
            refuse(f"numpy.{self.__name__} of {dtype}")
        return (loop, dtype) if callable(loop) else self._loop(loop)

    def _apply(self, operands: list[Any], out: Any = None) -> Any:
        kinds = [OF_SCALAR.get(type(each)) for each in operands]
        if out is None and all(kinds):
            numbers = [each._value if isinstance(each, generic) else each for each in operands]
            if all(type(each) is not int or abs(each) < INT_LIMIT for each in numbers):
                function, dtype = self._loop(widest(*filter(None, kinds)))
                return scalar(function(*map(dtype._python, numbers)), self._gives or dtype)
        arrays = [to_array(each) for each in operands]
        if type(out) is ndarray:
            require_writeable(out, "output array")
        function, dtype = self._loop(widest(*(a._dtype for a in arrays)))
        gives = self._gives or dtype
        if out is not None:
            check_output(self.__name__, gives, out)
        shape = common_shape(arrays, out)
        items = list(map(function, *(spread(a, shape, dtype) for a in arrays), strict=False))
        if out is None:
            return result(build(items, shape, gives, order_of(*arrays)))
        return deliver(items, gives, out)


def _divide(x: float, y: float) -> float:
    return x / y if y else x * math.copysign(math.inf, y)


def _int_power(x: int, y: int) -> int:
    if y < 0:
        raise ValueError("Integers to negative integer powers are not allowed.")
    return pow(x, y, 2 * INT_LIMIT)


def _power(x: float, y: float) -> float:
    if y == 2:
        return x * x
    try:
        return math.sqrt(x) if y == 0.5 and x > 0 else math.pow(x, y)
    except OverflowError, ValueError:
        if x < 0 and not y.is_integer():
            return math.nan
        return math.copysign(math.inf, x) if y % 2 == 1 else math.inf


def _total(function: Callable[[float], float], at_zero: float = math.nan) -> Function:
    """Gives nan or inf where `math` raises."""

    def compute(x: float) -> float:
        try:
            return function(x)
        except OverflowError:
            return math.inf
        except ValueError:
            return at_zero if x == 0 else math.nan

    return compute


def _rounding(function: Callable[[float], int]) -> Function:
    return lambda x: math.copysign(function(x), x) if math.isfinite(x) else x


def larger(x: Any, y: Any) -> Any:
    return x if x > y or x != x else y


def smaller(x: Any, y: Any) -> Any:
    return x if x < y or x != x else y


def _unsupported_types(name: str) -> str:
    return (
        f"ufunc '{name}' not supported for the input types, and the inputs could not be safely "
        "coerced to any supported types according to the casting rule ''safe''"
    )


_NO_MINUS = (
    "numpy boolean subtract, the `-` operator, is not supported, use the bitwise_xor, the `^` "
    "operator, or the logical_xor function instead."
)
_NO_NEGATIVE = (
    "The numpy boolean negative, the `-` operator, is not supported, use the `~` operator or the "
    "logical_not function instead."
)

rint = _rounding(round)

add = ufunc("add", 2, op.or_, op.add, op.add)
subtract = ufunc("subtract", 2, _NO_MINUS, op.sub, op.sub)
multiply = ufunc("multiply", 2, op.and_, op.mul, op.mul)
divide = ufunc("divide", 2, FLOAT, FLOAT, _divide)
ufunc(
    "floor_divide", 2, None, lambda x, y: y and x // y, lambda x, y: x // y if y else _divide(x, y)
)
ufunc("remainder", 2, None, lambda x, y: y and x % y, lambda x, y: x % y if y else math.nan)
ufunc("power", 2, None, _int_power, _power)
ufunc("maximum", 2, larger, larger, larger)
ufunc("minimum", 2, smaller, smaller, smaller)
ufunc("negative", 1, _NO_NEGATIVE, op.neg, op.neg)
ufunc("positive", 1, None, op.pos, op.pos)
ufunc("absolute", 1, bool, abs, abs)
ufunc("square", 1, None, lambda x: x * x, lambda x: x * x)
ufunc("sign", 1, None, *[lambda x: (x > 0) - (x < 0) if x == x else x] * 2)
ufunc("invert", 1, op.not_, op.invert, _unsupported_types("invert"))
ufunc("floor", 1, bool, int, _rounding(math.floor))
ufunc("ceil", 1, bool, int, _rounding(math.ceil))
ufunc("rint", 1, None, FLOAT, rint)
ufunc("logical_not", 1, op.not_, BOOL, BOOL)
for _name in ("and", "or", "xor"):
    _bitwise = getattr(op, f"__{_name}__")
    ufunc(f"bitwise_{_name}", 2, _bitwise, _bitwise, _unsupported_types(f"bitwise_{_name}"))
    ufunc(f"logical_{_name}", 2, _bitwise, BOOL, BOOL)
for _name in ("sqrt", "exp", "log", "log2", "log10", "sin", "cos", "tan", "tanh"):
    ufunc(_name, 1, None, FLOAT, _total(getattr(math, _name), at_zero=-math.inf))
for _name in ("isnan", "isinf", "isfinite"):
    ufunc(_name, 1, FLOAT, FLOAT, getattr(math, _name), gives=BOOL)

COMPARISONS = {"eq": "equal", "ne": "not_equal", "lt": "less", "le": "less_equal"}
COMPARISONS |= {"gt": "greater", "ge": "greater_equal"}
for _short, _name in COMPARISONS.items():
    ufunc(_name, 2, *[getattr(op, _short)] * 3, gives=BOOL)
