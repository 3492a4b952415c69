"""Works out which elements a key such as `[1:, mask]` selects."""

from itertools import compress
from math import prod
from typing import Any, NamedTuple

from . import _layout as layout
from ._array import build, ndarray, places, spread, to_array, values, vector, view_of
from ._dtypes import BOOL, FLOAT, INT, bool_, int64
from ._layout import Order, Shape, shape_text
from ._refusal import refuse

_NOT_AN_INDEX = (
    "only integers, slices (`:`), ellipsis (`...`), numpy.newaxis (`None`) and integer or "
    "boolean arrays are valid indices"
)


class Pick(NamedTuple):
    """An index list for one axis."""

    indices: ndarray
    axis: int


class Selection(NamedTuple):
    rest: ndarray
    """What the slices and integers select."""
    picks: list[Pick]
    place: int
    """Where the axes of the picks go among those of `rest`."""
    is_element: bool
    is_whole_mask: bool


def _term(term: Any) -> Any:
    kind = type(term)
    if kind is int or kind is slice or term is None or term is ...:
        return term
    if kind is int64:
        return term._value
    if kind is bool or kind is bool_ or (kind is ndarray and not term._shape):
        refuse("a single bool or an array with no axes as an index")
    if isinstance(term, float | str):
        raise IndexError(_NOT_AN_INDEX)
    indices = to_array(term)
    if indices._dtype is not FLOAT:
        return indices
    if kind is ndarray:
        raise IndexError("arrays used as indices must be of integer (or boolean) type")
    if indices.size:
        raise IndexError(_NOT_AN_INDEX)
    return build([], indices._shape, INT)


def _width(term: Any) -> int:
    if term is None or term is ...:
        return 0
    return term.ndim if type(term) is ndarray and term._dtype is BOOL else 1


def within(index: int, length: int, axis: int) -> int:
    if not -length <= index < length:
        raise IndexError(f"index {index} is out of bounds for axis {axis} with size {length}")
    return index % length


def _span(term: slice, length: int) -> range:
    for bound in (term.start, term.stop, term.step):
        if not (bound is None or hasattr(bound, "__index__")):
            raise TypeError("slice indices must be integers or None or have an __index__ method")
    if term.step is not None and term.step == 0:
        raise ValueError("slice step cannot be zero")
    return range(length)[term]


def true_indices(a: ndarray) -> list[list[int]]:
    """For each axis, the indices of the elements that are not zero."""
    found = list(compress(range(a.size), values(a)))
    steps = zip(layout.packed_strides(a._shape), a._shape, strict=True)
    return [[flat // step % length for flat in found] for step, length in steps]


def _check_masks(a: ndarray, terms: list[Any], skipped: int) -> None:
    axis = 0
    for term in terms:
        if type(term) is ndarray and term._dtype is BOOL:
            for along, length in enumerate(term._shape, axis):
                if length == 0 != a._shape[along]:
                    refuse("an empty mask of the wrong shape")
                if length != a._shape[along]:
                    raise IndexError(
                        f"boolean index did not match indexed array along axis {along}; size of "
                        f"axis is {a._shape[along]} but size of corresponding boolean axis is "
                        f"{length}"
                    )
        axis += skipped if term is ... else _width(term)


def select(a: ndarray, key: Any) -> Selection:
    terms = [_term(term) for term in (key if isinstance(key, tuple) else (key,))]
    used, ellipses = sum(map(_width, terms)), sum(term is ... for term in terms)
    if ellipses > 1:
        raise IndexError("an index can only have a single ellipsis ('...')")
    if used > a.ndim:
        raise IndexError(
            f"too many indices for array: array is {a.ndim}-dimensional, but {used} were indexed"
        )
    _check_masks(a, terms, a.ndim - used)
    shape, strides, picks = list[int](), list[int](), list[Pick]()
    offset, axis, picking = a._offset, 0, list[tuple[int, int]]()
    for number, term in enumerate(terms if ellipses else [*terms, ...]):
        if term is None:
            shape.append(1)
            strides.append(0)
        elif term is ...:
            shape += a._shape[axis : axis + a.ndim - used]
            strides += a._strides[axis : axis + a.ndim - used]
            axis += a.ndim - used
        elif type(term) is slice:
            span = _span(term, a._shape[axis])
            shape.append(len(span))
            strides.append(a._strides[axis] * span.step)
            offset += a._strides[axis] * span.start if span else 0
        else:
            picking.append((number, len(shape)))
            if type(term) is int:
                offset += a._strides[axis] * within(term, a._shape[axis], axis)
            elif term._dtype is BOOL:
                picks += [Pick(vector(x, INT), n) for n, x in enumerate(true_indices(term), axis)]
            else:
                picks.append(Pick(term, axis))
        axis += _width(term)
    # Picks that stand side by side keep their place. Parted by a slice, they come first.
    are_adjacent = picking and picking[-1][0] - picking[0][0] == len(picking) - 1
    return Selection(
        view_of(a, tuple(shape), tuple(strides), offset),
        picks,
        place=picking[0][1] if are_adjacent else 0,
        is_element=not (shape or picks or ellipses),
        is_whole_mask=len(terms) == 1 and len(picks) == a.ndim > 0 and terms[0]._dtype is BOOL,
    )


def picked_shape(picks: list[Pick]) -> Shape:
    shapes = [pick.indices._shape for pick in picks]
    shape = layout.broadcast_shape(shapes)
    if shape is None:
        listed = "".join(f"{shape_text(each)} " for each in shapes)
        raise IndexError(
            f"shape mismatch: indexing arrays could not be broadcast together with shapes {listed}"
        )
    return shape


def picked_places(a: ndarray, selection: Selection, shape: Shape) -> list[int]:
    """With the picks' axes first."""
    starts = [0] * prod(shape)
    for indices, axis in selection.picks:
        length, stride = a._shape[axis], a._strides[axis]
        pairs = zip(starts, spread(indices, shape, INT), strict=True)
        starts = [start + stride * within(index, length, axis) for start, index in pairs]
    rest = places(selection.rest)
    return [start + place for start in starts for place in rest]


def final_axes(selection: Selection, picked: int) -> Order:
    rest = range(picked, picked + selection.rest.ndim)
    return [*rest[: selection.place], *range(picked), *rest[selection.place :]]


def along(axis: int, term: Any) -> tuple[Any, ...]:
    """The key that applies `term` to one axis."""
    return (*[slice(None)] * axis, term)
