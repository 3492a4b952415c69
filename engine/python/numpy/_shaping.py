"""The same elements in another shape: as a view wherever NumPy gives one."""

from math import prod
from typing import Any, cast

from . import _layout as layout
from ._array import (
    SEQUENCES,
    copied,
    is_c,
    named_order,
    ndarray,
    overlaps,
    permuted,
    places,
    to_array,
    values,
    vector,
    view_of,
)
from ._indexing import get_item
from ._keys import along
from ._layout import Shape, one_axis, to_axis, whole
from ._refusal import refuse


def to_shape(shape: Any) -> Shape:
    is_sequence = isinstance(shape, SEQUENCES) or (type(shape) is ndarray and shape._shape)
    if not (is_sequence or hasattr(shape, "__index__")):
        refuse(f"a {type(shape).__name__} as a shape")
    return tuple(map(whole, shape if is_sequence else [shape]))


def resolved_shape(a: ndarray, shape: Any) -> Shape:
    wanted = to_shape(shape)
    known = prod(length for length in wanted if length >= 0)
    unknowns = sum(length < 0 for length in wanted)
    if unknowns > 1:
        raise ValueError("can only specify one unknown dimension")
    if (not known or a.size % known) if unknowns else known != a.size:
        shown = wanted[1:] if unknowns and wanted[0] < 0 else wanted
        text = ",".join("newaxis" if length < 0 else str(length) for length in shown)
        text += "," * (len(wanted) == 1)
        raise ValueError(f"cannot reshape array of size {a.size} into shape ({text})")
    return tuple(a.size // known if length < 0 else length for length in wanted)


def reshape(a: Any, /, shape: Any, order: str = "C") -> ndarray:
    a = to_array(a)
    wanted, way = resolved_shape(a, shape), {"C": 1, "F": -1}[order]
    strides = layout.restrided(a._shape[::way], a._strides[::way], wanted[::way])
    if strides is None:
        return reshape(copied(a, order=order), wanted, order)
    return view_of(a, wanted, strides[::way])


def flatten(a: ndarray, order: str = "C") -> ndarray:
    return vector(values(permuted(a, named_order(order, a))), a._dtype)


def ravel(a: Any, order: str = "C") -> ndarray:
    a = to_array(a)
    is_view = is_c(permuted(a, named_order(order, a)))
    return view_of(a, (a.size,), (1,)) if is_view else flatten(a, order)


def flat_axis(a: Any, axis: Any) -> tuple[ndarray, int]:
    """For functions that work on the flattened array unless they are given an axis."""
    a = to_array(a)
    if axis is None or not a._shape:
        a = ravel(a)
    return a, to_axis(0 if axis is None else axis, a.ndim)


def with_axes(a: Any, ndim: int) -> ndarray:
    a = to_array(a)
    return a if a.ndim >= ndim else reshape(a, (1,) * (ndim - a.ndim) + a._shape)


def transpose(a: Any, axes: Any = None) -> ndarray:
    a = to_array(a)
    if axes is None:
        return permuted(a, range(a.ndim)[::-1])
    if len(to_shape(axes)) != a.ndim:
        raise ValueError("axes don't match array")
    order = [to_axis(axis, a.ndim) for axis in to_shape(axes)]
    if len(set(order)) != a.ndim:
        raise ValueError("repeated axis in transpose")
    return permuted(a, order)


def squeeze(a: ndarray) -> ndarray:
    kept = [axis for axis, length in enumerate(a._shape) if length != 1]
    return a if len(kept) == a.ndim else permuted(a, kept)


def expand_dims(a: Any, axis: int) -> ndarray:
    a = to_array(a)
    axis = one_axis(axis, a.ndim + 1)
    return reshape(a, (*a._shape[:axis], 1, *a._shape[axis:]))


def flip(m: Any, axis: int | None = None) -> Any:
    m, backwards = to_array(m), slice(None, None, -1)
    if axis is None:
        return get_item(m, (backwards,) * m.ndim)
    return get_item(m, along(one_axis(axis, m.ndim), backwards))


def fliplr(m: Any) -> ndarray:
    if to_array(m).ndim < 2:
        raise ValueError("Input must be >= 2-d.")
    return flip(m, 1)


def flipud(m: Any) -> ndarray:
    if to_array(m).ndim < 1:
        raise ValueError("Input must be >= 1-d.")
    return flip(m, 0)


def diagonal(a: Any) -> ndarray:
    a = to_array(a)
    if a.ndim != 2:
        refuse("the diagonal of an array that has not two axes")
    view = view_of(a, (min(a._shape),), (sum(a._strides),))
    view._locked = True
    return view


def array_split(ary: ndarray, indices_or_sections: Any, axis: int = 0) -> list[ndarray]:
    length, cuts = ary._shape[axis], indices_or_sections
    if not isinstance(cuts, (*SEQUENCES, ndarray)):
        if cuts <= 0:
            refuse("splitting into no parts")
        size, longer = divmod(length, int(cuts))
        cuts = [part * size + min(part, longer) for part in range(1, cuts)]
    points = cast("Any", cuts)
    bounds = zip([0, *points], [*points, length], strict=True)
    return [get_item(ary, along(axis % ary.ndim, slice(*each))) for each in bounds]


def split(ary: ndarray, indices_or_sections: Any, axis: int = 0) -> list[ndarray]:
    is_count = not isinstance(indices_or_sections, (*SEQUENCES, ndarray))
    if is_count and ary._shape[axis] % indices_or_sections:
        raise ValueError("array split does not result in an equal division")
    return array_split(ary, indices_or_sections, axis)


def hsplit(ary: ndarray, indices_or_sections: Any) -> list[ndarray]:
    return split(ary, indices_or_sections, 1 if ary.ndim > 1 else 0)


def vsplit(ary: ndarray, indices_or_sections: Any) -> list[ndarray]:
    if ary.ndim < 2:
        raise ValueError("vsplit only works on arrays of 2 or more dimensions")
    return split(ary, indices_or_sections)


def shares_memory(a: Any, b: Any, /) -> bool:
    return overlaps(to_array(a), to_array(b))


def may_share_memory(a: Any, b: Any, /) -> bool:
    """Only the two ends of each are compared."""
    a, b = to_array(a), to_array(b)
    if a._buffer is not b._buffer or 0 in (a.size, b.size):
        return False
    return min(places(a)) <= max(places(b)) and min(places(b)) <= max(places(a))
