"""Python's operators and conversions, for arrays and scalars."""

import numbers
from collections.abc import Callable, Iterator
from typing import Any

from . import _assigning, _creation, _indexing, _printing
from ._arithmetic import around, matmul
from ._array import SEQUENCES, copied, from_python, ndarray, result, to_array, values
from ._dtypes import BOOL, INT, OF_SCALAR, bool_, float64, floating, generic, int64, integer, number
from ._layout import type_name
from ._reductions import any_true
from ._refusal import Builtin, public, refuse, refusing
from ._ufuncs import COMPARISONS, UFUNCS

type Method = Callable[..., Any]

_BINARY = [
    ("+", "add", "add"),
    ("-", "sub", "subtract"),
    ("*", "mul", "multiply"),
    ("/", "truediv", "divide"),
    ("//", "floordiv", "floor_divide"),
    ("%", "mod", "remainder"),
    ("**", "pow", "power"),
    ("&", "and", "bitwise_and"),
    ("|", "or", "bitwise_or"),
    ("^", "xor", "bitwise_xor"),
]
_REFUSED = "lshift rlshift rshift rrshift divmod rdivmod buffer sizeof reduce_ex dir"
_UNARY = {"neg": "negative", "pos": "positive", "abs": "absolute", "invert": "invert"}
_OPERANDS = (ndarray, *OF_SCALAR, *SEQUENCES)


def define(kind: Any, **methods: Method) -> None:
    for name, method in methods.items():
        setattr(kind, name, public(f"{kind.__name__}.{name}", method))


def _binary(name: str, sign: str, is_reflected: bool) -> Method:
    apply = UFUNCS[name]._apply

    def operate(self: Any, other: Any) -> Any:
        if isinstance(self, generic) and isinstance(other, (*SEQUENCES, str)):
            # Python then repeats the sequence, or fails to join the string, as for its own numbers.
            is_joining = isinstance(other, str) and sign == "+" and is_reflected
            if is_joining or (sign == "*" and type(other) is not range):
                return NotImplemented
        if not isinstance(other, _OPERANDS):
            refuse(f"{sign} between {type_name(self)} and {type_name(other)}")
        operands = [other, self] if is_reflected else [self, other]
        if sign == "**" and to_array(operands[0])._dtype is BOOL:
            refuse("powers of bool")
        return apply(operands)

    return operate


def _in_place(name: str) -> Method:
    def operate(self: ndarray, other: Any) -> ndarray:
        if name == "power" and (
            self._dtype is BOOL or (self._dtype is INT and to_array(other)._shape)
        ):
            refuse(f"**= on {self._dtype} with this exponent")
        return UFUNCS[name]._apply([self, other], self)

    return operate


def _comparison(name: str) -> Method:
    def compare(self: Any, other: Any) -> Any:
        if name in ("equal", "not_equal") and (other is None or type(other) is str):
            return result(_creation.full_like(self, name == "not_equal", BOOL))
        if not isinstance(other, _OPERANDS):
            refuse(f"comparing {type_name(self)} with {type_name(other)}")
        return UFUNCS[name]._apply([self, other])

    return compare


def _truth(a: ndarray) -> bool:
    if a.size == 0:
        raise ValueError(
            "The truth value of an empty array is ambiguous. Use `array.size > 0` to check that "
            "an array is not empty."
        )
    if a.size > 1:
        raise ValueError(
            "The truth value of an array with more than one element is ambiguous. Use a.any() or "
            "a.all()"
        )
    return bool(values(a)[0])


def _number(a: ndarray) -> Any:
    if a._shape:
        raise TypeError("only 0-dimensional arrays can be converted to Python scalars")
    return values(a)[0]


def _index(a: ndarray) -> int:
    if a._shape or a._dtype is not INT:
        raise TypeError("only integer scalar arrays can be converted to a scalar index")
    return values(a)[0]


def _length(a: ndarray) -> int:
    if not a._shape:
        raise TypeError("len() of unsized object")
    return a._shape[0]


class rows(metaclass=Builtin):
    """Python iterates over this by index, with the same kind of iterator as NumPy's."""

    __slots__ = ("array",)

    def __init__(self, array: ndarray) -> None:
        self.array = array

    def __getitem__(self, index: int) -> Any:
        return _indexing.get_item(self.array, index)


def _iterate(a: ndarray) -> Iterator[Any]:
    if not a._shape:
        raise TypeError("iteration over a 0-d array")
    return iter(rows(a))


def _format(a: ndarray, spec: str) -> str:
    if a._shape and spec:
        raise TypeError("unsupported format string passed to numpy.ndarray.__format__")
    return str(a) if a._shape else format(values(a)[0], spec)


def _delete(_a: ndarray, _key: object) -> None:
    raise ValueError("cannot delete array elements")


def _index_scalar(_x: generic, key: object) -> None:
    if type(key) not in (int, int64, slice):
        refuse("this index on a scalar")
    raise IndexError("invalid index to scalar variable.")


def _assign_scalar(x: generic, _key: object, _value: object) -> None:
    raise TypeError(f"'{type_name(x)}' object does not support item assignment")


def _new_scalar(kind: Any, value: Any = 0) -> Any:
    return result(
        copied(value, kind.dtype) if type(value) is ndarray else from_python(value, kind.dtype)
    )


def _round(x: Any, ndigits: int | None = None) -> Any:
    return round(x._value) if ndigits is None else around(x, ndigits)


for _kind in (ndarray, generic):
    for _sign, _short, _name in _BINARY:
        define(_kind, **{f"__{'r' * n}{_short}__": _binary(_name, _sign, n == 1) for n in (0, 1)})
        if _kind is ndarray:
            define(_kind, **{f"__i{_short}__": _in_place(_name)})
    define(_kind, **{f"__{short}__": _comparison(name) for short, name in COMPARISONS.items()})
    for _short, _name in _UNARY.items():
        define(_kind, **{f"__{_short}__": lambda x, name=_name: UFUNCS[name]._apply([x])})
    for _short in _REFUSED.split():
        setattr(_kind, f"__{_short}__", refusing(f"{_kind.__name__}.__{_short}__"))
    _kind.__new__ = refusing(f"calling numpy.{_kind.__name__}")

define(
    ndarray,
    __getitem__=_indexing.get_item,
    __setitem__=_assigning.set_item,
    __delitem__=_delete,
    __len__=_length,
    __iter__=_iterate,
    __contains__=lambda a, item: bool(any_true(a == item)),
    __matmul__=matmul,
    __rmatmul__=lambda a, other: matmul(other, a),
    __imatmul__=lambda a, other: (
        matmul(a, other, a) if to_array(other).ndim == 2 else refuse("@= by a vector")
    ),
    __bool__=_truth,
    __index__=_index,
    __int__=lambda a: int(_number(a)),
    __float__=lambda a: float(_number(a)),
    __str__=_printing.array_str,
    __repr__=_printing.array_repr,
    __format__=_format,
    __copy__=copied,
    __deepcopy__=lambda a, _memo: copied(a),
)
define(
    generic,
    __getitem__=_index_scalar,
    __setitem__=_assign_scalar,
    __bool__=lambda x: bool(x._value),
    __float__=lambda x: float(x._value),
    __str__=lambda x: str(x._value),
    __repr__=lambda x: f"np.{x._value}_" if x.dtype is BOOL else f"np.{x.dtype}({x._value})",
    __copy__=lambda x: _new_scalar(type(x), x),
    __deepcopy__=lambda x, _memo: _new_scalar(type(x), x),
)
define(int64, __index__=lambda x: x._value)
# These are not guarded, since Python's own errors for a number are NumPy's too.
_UNGUARDED: list[tuple[Any, str, Any]] = [
    (ndarray, "__hash__", None),
    (ndarray, "__class_getitem__", refusing("ndarray[…]")),
    (generic, "__iter__", None),
    (generic, "__hash__", lambda x: hash(x._value)),
    (generic, "__int__", lambda x: int(x._value)),
    (generic, "__format__", lambda x, spec: format(x._value, spec)),
    (number, "__round__", _round),
    *(
        (kind, "__new__", public(f"numpy.{kind.__name__}", _new_scalar))
        for kind in (bool_, int64, float64)
    ),
]
for _kind, _name, _method in _UNGUARDED:
    setattr(_kind, _name, _method)
numbers.Integral.register(integer)
numbers.Real.register(floating)
