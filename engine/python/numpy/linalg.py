"""Of linear algebra there is only the length of a vector."""

from math import inf
from typing import Any

from . import _namespace
from ._arithmetic import dot
from ._array import copied, to_array
from ._dtypes import FLOAT
from ._reductions import amax, total
from ._refusal import refuse
from ._shaping import ravel
from ._ufuncs import UFUNCS, multiply


def _norm(x: Any, ord: float | None = None, axis: int | None = None) -> Any:
    a = copied(to_array(x), FLOAT)
    if axis is None and (ord is None or (ord == 2 and a.ndim == 1)):
        return UFUNCS["sqrt"](dot(ravel(a, "K"), ravel(a, "K")))
    if not (type(axis) is int or a.ndim == 1) or ord not in (None, 1, 2, inf) or a.size == 0:
        refuse("this kind of numpy.linalg.norm")
    if ord in (1, inf):
        return (total if ord == 1 else amax)(UFUNCS["absolute"](a), axis)
    return UFUNCS["sqrt"](total(multiply(a, a), axis))


_namespace.publish(globals(), norm=_norm)
