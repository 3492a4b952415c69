"""The three element types, their scalars, and conversions between them."""

import math
from typing import Any, ClassVar

from ._refusal import Builtin, refuse

INT_LIMIT = 2**63


class generic(metaclass=Builtin):
    """A scalar. Its methods and operators are added in `_methods`."""

    __slots__ = ()
    dtype: ClassVar[DType]
    _value: Any


class number(generic):
    __slots__ = ()


class integer(number):
    __slots__ = ()


class floating(number):
    __slots__ = ()


class int64(integer):
    __slots__ = ("_value",)


class float64(floating, float):
    __slots__ = ()
    _value = property(float.__float__)


class bool_(generic):
    __slots__ = ("_value",)


class dtype(metaclass=Builtin):
    __slots__ = ("_code", "_python", "_rank", "itemsize", "kind", "name", "type")
    _code: str
    _python: Any
    _rank: int
    itemsize: int
    kind: str
    name: str
    type: Any

    def __new__(cls, description: object) -> DType:
        return to_dtype(description)

    def __eq__(self, other: object) -> bool:
        return self is to_dtype(other)

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return f"dtype('{self.name}')"

    def __str__(self) -> str:
        return self.name

    def __getattr__(self, name: str) -> Any:
        refuse(f"dtype.{name}")


type DType = dtype


def _define(rank: int, scalar: Any, python: type, code: str, kind: str, itemsize: int) -> DType:
    name = scalar.__name__
    names = {"__module__": "numpy.dtypes", "__slots__": ()}
    made: Any = object.__new__(type.__new__(Builtin, f"{name.title()}DType", (dtype,), names))
    made._rank, made._python, made._code = rank, python, code
    made.name, made.type, made.kind, made.itemsize = name, scalar, kind, itemsize
    scalar.dtype = made
    return made


BOOL = _define(0, bool_, bool, "B", "b", 1)
INT = _define(1, int64, int, "q", "i", 8)
FLOAT = _define(2, float64, float, "d", "f", 8)

OF_SCALAR: dict[type, DType] = {
    kind: each for each in (BOOL, INT, FLOAT) for kind in (each._python, each.type)
}
_SPELLINGS = {"bool": BOOL, "?": BOOL, "int": INT, "int64": INT, "i8": INT}
_SPELLINGS |= {"float": FLOAT, "float64": FLOAT, "f8": FLOAT, "d": FLOAT, "double": FLOAT}


def to_dtype(description: Any, default: DType = FLOAT) -> DType:
    if description is None:
        return default
    if isinstance(description, dtype):
        return description
    if isinstance(description, type):
        return OF_SCALAR.get(description) or refuse(f"dtype={description.__name__}")
    is_known = isinstance(description, str) and description in _SPELLINGS
    return _SPELLINGS[description] if is_known else refuse(f"dtype={description!r}")


def widest(*dtypes: DType) -> DType:
    return FLOAT if any(each is FLOAT for each in dtypes) else max(dtypes, key=lambda d: d._rank)


def _holding(kind: Any, value: object) -> Any:
    made = object.__new__(kind)
    made._value = value
    return made


FALSE, TRUE = _holding(bool_, False), _holding(bool_, True)


def wrapped(value: int) -> int:
    return (value + INT_LIMIT) % (2 * INT_LIMIT) - INT_LIMIT


def scalar(value: Any, kind: DType) -> Any:
    if kind is FLOAT:
        return float.__new__(float64, value)
    if kind is INT:
        return _holding(int64, value if -INT_LIMIT <= value < INT_LIMIT else wrapped(value))
    return TRUE if value else FALSE


def cast(values: list[Any], source: DType, target: DType) -> list[Any]:
    """An array's elements, as C converts them."""
    if source is target:
        return values
    if source is FLOAT and target is INT and not all(abs(each) < INT_LIMIT for each in values):
        refuse("casting nan, inf or a huge float to int64")  # Processors differ in this.
    return list(map(target._python, values))


def convert(value: Any, target: DType) -> Any:
    """A Python number, which is checked as an array's elements are not."""
    if target is not INT:
        return target._python(value)
    if value != value:
        raise ValueError("cannot convert float NaN to integer")
    if abs(value) == math.inf:
        raise OverflowError("cannot convert float infinity to integer")
    if not -INT_LIMIT <= value < INT_LIMIT:
        raise OverflowError("Python int too large to convert to C long")
    return int(value)
