"""The attributes and methods of arrays and scalars."""

from collections.abc import Iterator
from itertools import product
from math import prod
from operator import attrgetter
from typing import Any

from . import _arithmetic, _creation, _joining, _names, _placing, _reductions, _shaping, _views
from ._array import (
    copied,
    is_c,
    is_fortran,
    ndarray,
    require_writeable,
    result,
    to_array,
    to_list,
    values,
    view_of,
)
from ._assigning import assign
from ._dtypes import generic
from ._indexing import get_item
from ._layout import restrided, type_name
from ._operators import define
from ._refusal import Builtin, public, refuse, refusing
from ._ufuncs import ufunc

FUNCTIONS_AND_METHODS: dict[str, Any] = {
    "sum": _reductions.total,
    "any": _reductions.any_true,
    "all": _reductions.all_true,
    "max": _reductions.amax,
    "min": _reductions.amin,
    "round": _arithmetic.around,
    **{
        name: getattr(module, name)
        for module, names in {
            _reductions: "prod mean var std argmax argmin argsort cumsum cumprod trace",
            _shaping: "ravel squeeze diagonal",
            _joining: "repeat",
            _arithmetic: "dot",
            _placing: "take put nonzero",
            _views: "swapaxes",
        }.items()
        for name in names.split()
    },
}


class flagsobj(metaclass=Builtin):
    __slots__ = ("_array",)

    def __init__(self, array: ndarray) -> None:
        self._array = array

    owndata = property(lambda self: self._array._base is None)
    c_contiguous = contiguous = property(lambda self: is_c(self._array))
    f_contiguous = property(lambda self: is_fortran(self._array))
    writeable = property(
        lambda self: not self._array._locked, lambda self, on: _set_flags(self._array, write=on)
    )
    __setitem__ = __eq__ = refusing("this use of ndarray.flags")

    def __repr__(self) -> str:
        names = ("C_CONTIGUOUS", "F_CONTIGUOUS", "OWNDATA", "WRITEABLE")
        flags = {name: self[name] for name in names} | {"ALIGNED": True, "WRITEBACKIFCOPY": False}
        return "".join(f"  {name} : {value}\n" for name, value in flags.items())

    def __getitem__(self, name: str) -> bool:
        return getattr(self, name.lower()) if name.isupper() else refuse(f"flags[{name!r}]")

    def __getattr__(self, name: str) -> Any:
        refuse(f"ndarray.flags.{name}")


def _set_flags(a: ndarray, write: bool) -> None:
    if write and a._base is not None and a._base._locked:
        raise ValueError("cannot set WRITEABLE flag to True of this array")
    a._locked = not write


def _set_shape(a: ndarray, shape: Any) -> None:
    wanted = _shaping.resolved_shape(a, shape)
    strides = restrided(a._shape, a._strides, wanted)
    if strides is None:
        raise AttributeError(
            "Incompatible shape for in-place modification. Use `.reshape()` to make a copy with "
            "the desired shape."
        )
    a._shape, a._strides = wanted, strides


def _strides(a: ndarray) -> tuple[int, ...]:
    if min(a._shape, default=2) < 2:
        refuse("the strides of an axis shorter than two")  # NumPy's are arbitrary.
    return tuple(a._dtype.itemsize * stride for stride in a._strides)


def _fill(a: ndarray, value: Any) -> None:
    require_writeable(a)
    assign(a, value if not to_array(value)._shape else refuse("ndarray.fill with a sequence"))


def _view(a: ndarray, kind: Any = ndarray) -> ndarray:
    return (
        view_of(a, a._shape, a._strides) if kind is ndarray else refuse("this use of ndarray.view")
    )


def _resize(a: ndarray, *shape: Any) -> None:
    wanted = _shaping.to_shape(_one_or_all(shape))
    if prod(wanted) != a.size or min(wanted) < 1 or not is_c(a):
        refuse("ndarray.resize to another size")  # NumPy then counts the references to the array.
    _set_shape(a, wanted)


def _item(a: ndarray) -> Any:
    if a.size != 1:
        raise ValueError("can only convert an array of size 1 to a Python scalar")
    return values(a)[0]


def _one_or_all(args: Any) -> Any:
    return args[0] if len(args) <= 1 else args


def _lacking(self: object, name: str) -> Any:
    if name in _names.ATTRIBUTES or name.startswith(("__array", "__dlpack")):
        refuse(f"{type(self).__name__}.{name}")
    raise AttributeError(f"'{type_name(self)}' object has no attribute '{name}'")


def _scalar_attribute(x: generic, name: str) -> Any:
    if name in ("shape", "ndim", "size", "base", "item", "tolist", "sum", "mean", "max", "min"):
        return getattr(to_array(x), name)
    return _lacking(x, name)


def ndenumerate(arr: Any) -> Iterator[tuple[tuple[int, ...], Any]]:
    a = to_array(arr)
    return ((index, get_item(a, index)) for index in ndindex(a._shape))


def ndindex(*shape: Any) -> Iterator[tuple[int, ...]]:
    return product(*map(range, _shaping.to_shape(_one_or_all(shape))))


define(
    ndarray,
    **FUNCTIONS_AND_METHODS,
    astype=_creation.astype,
    clip=lambda a, min=None, max=None, out=None: _arithmetic.clip(a, min, max, out),
    copy=lambda a, order="C": copied(a, order=order),
    fill=_fill,
    flatten=_shaping.flatten,
    item=_item,
    reshape=lambda a, *shape, order="C": _shaping.reshape(a, _one_or_all(shape), order),
    resize=_resize,
    setflags=_set_flags,
    sort=_reductions.sort_in_place,
    tolist=to_list,
    transpose=lambda a, *axes: _shaping.transpose(a, _one_or_all(axes or (None,))),
    view=_view,
    __getattr__=_lacking,
)
define(ufunc, at=_placing.at)
define(
    generic,
    astype=lambda x, dtype: result(_creation.astype(to_array(x), dtype)),
    copy=lambda x: result(to_array(x)),
    round=_arithmetic.around,
    __getattr__=_scalar_attribute,
)
_PROPERTIES = {
    "shape": property(attrgetter("_shape"), public("ndarray.shape", _set_shape)),
    "dtype": property(attrgetter("_dtype"), refusing("setting ndarray.dtype")),
    "strides": property(_strides, refusing("setting ndarray.strides")),
    "base": property(attrgetter("_base")),
    "T": property(_shaping.transpose),
    "flags": property(flagsobj),
    "flat": property(_views.flatiter, refusing("setting ndarray.flat")),
    "itemsize": property(lambda a: a._dtype.itemsize),
    "nbytes": property(lambda a: a._dtype.itemsize * a.size),
    **{
        name: property(refusing(f"ndarray.{name}"), refusing(f"ndarray.{name}"))
        for name in ("real", "imag")
    },
}
for _name, _property in _PROPERTIES.items():
    setattr(ndarray, _name, _property)
