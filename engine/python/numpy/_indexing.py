"""Reading and assigning by index. Slices and integers give views; masks and index lists copy."""

from collections.abc import Sequence
from itertools import compress
from math import prod
from typing import Any, NamedTuple

from . import _layout as layout
from ._array import (
    SEQUENCES,
    build,
    fetch,
    from_python,
    ndarray,
    order_of,
    overlaps,
    permuted,
    places,
    require_writeable,
    spread,
    store,
    to_array,
    values,
    vector,
    view_of,
)
from ._dtypes import BOOL, FLOAT, INT, bool_, int64, scalar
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


def _select(a: ndarray, key: Any) -> Selection:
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


def _picked_shape(picks: list[Pick]) -> Shape:
    shapes = [pick.indices._shape for pick in picks]
    shape = layout.broadcast_shape(shapes)
    if shape is None:
        listed = "".join(f"{shape_text(each)} " for each in shapes)
        raise IndexError(
            f"shape mismatch: indexing arrays could not be broadcast together with shapes {listed}"
        )
    return shape


def _picked_places(a: ndarray, selection: Selection, shape: Shape) -> list[int]:
    """With the picks' axes first."""
    starts = [0] * prod(shape)
    for indices, axis in selection.picks:
        length, stride = a._shape[axis], a._strides[axis]
        pairs = zip(starts, spread(indices, shape, INT), strict=True)
        starts = [start + stride * within(index, length, axis) for start, index in pairs]
    rest = places(selection.rest)
    return [start + place for start in starts for place in rest]


def _final_axes(selection: Selection, picked: int) -> Order:
    rest = range(picked, picked + selection.rest.ndim)
    return [*rest[: selection.place], *range(picked), *rest[selection.place :]]


def get_item(a: ndarray, key: Any) -> Any:
    if type(key) is int and len(a._shape) == 1:
        place = a._offset + a._strides[0] * within(key, a._shape[0], 0)
        return scalar(fetch(a, (place,))[0], a._dtype)
    selection = _select(a, key)
    rest, picks = selection.rest, selection.picks
    if not picks:
        return scalar(fetch(a, (rest._offset,))[0], a._dtype) if selection.is_element else rest
    shape = _picked_shape(picks)
    order = order_of(*(pick.indices for pick in picks))
    order = [*order, *(len(shape) + axis for axis in order_of(rest))]
    items = fetch(a, _picked_places(a, selection, shape))
    gathered = build(items, shape + rest._shape, a._dtype, order)
    # NumPy then moves the axes by a view, so this copy has a base that the program never saw.
    return permuted(gathered, _final_axes(selection, len(shape))) if selection.place else gathered


def _fits(source: ndarray, shape: Shape) -> bool:
    return (
        layout.broadcast_shape([source._shape, shape]) == (1,) * (source.ndim - len(shape)) + shape
    )


def _holds_view(value: Any, target: ndarray) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds_view(item, target) for item in value)
    return type(value) is ndarray and overlaps(value, target)


def _depth(value: Any) -> int:
    if isinstance(value, SEQUENCES):
        return 1 + (_depth(value[0]) if value else 0)
    return value.ndim if type(value) is ndarray else 0


def _copy_along(target: ndarray, source: ndarray) -> None:
    """
    NumPy takes no copy of one axis that runs the same way as its target: it only chooses the end to
    start from. With different steps, as in `a[::2] = a[:3]`, it then reads what it has written.
    """
    pairs = sorted(zip(places(target), places(source), strict=True))
    (start, first), beyond = pairs[0], pairs[-1][1] + abs(source._strides[-1])
    for to, origin in pairs[:: -1 if first < start < beyond else 1]:
        target._buffer[to] = target._buffer[origin]


def assign(target: ndarray, value: Any) -> None:
    if isinstance(value, SEQUENCES) and _depth(value) > target.ndim:
        raise ValueError(
            "setting an array element with a sequence. The requested array would exceed the "
            f"maximum number of dimension of {target.ndim}."
        )
    source = value if type(value) is ndarray else from_python(value, target._dtype)
    if not _fits(source, target._shape):
        shape = source._shape
        while len(shape) > target.ndim and shape[0] == 1:
            shape = shape[1:]
        raise ValueError(
            f"could not broadcast input array from shape {shape_text(shape)} into shape "
            f"{shape_text(target._shape)}"
        )
    if source is not value and source._shape == target._shape and _holds_view(value, target):
        # A list of rows is copied row by row, so `a[:] = [a[1], a[0]]` loses one.
        for index, row in enumerate(value):
            set_item(target, index, row)
    elif (
        target.ndim == 1 < source.size
        and target._strides[0] * source._strides[-1] > 0
        and overlaps(target, source)
    ):
        _copy_along(target, source)
    else:
        store(target, places(target), spread(source, target._shape, target._dtype))


def _assign_element(a: ndarray, place: int, value: Any) -> None:
    if type(value) is a._dtype.type:
        return store(a, (place,), [value._value])
    source = value if type(value) is ndarray else from_python(value, a._dtype)
    if source._shape and (a._dtype is BOOL or type(value) is not ndarray):
        refuse("assigning a sequence to one element")
    if source._shape:
        raise ValueError("setting an array element with a sequence.")
    return store(a, (place,), spread(source, (), a._dtype))


def _check_mask_value(a: ndarray, source: ndarray, count: int) -> None:
    if source.ndim > 1:
        raise TypeError(
            "NumPy boolean array indexing assignment requires a 0 or 1-dimensional input, input "
            f"has {source.ndim} dimensions"
        )
    if source.size not in (1, count):
        raise ValueError(
            f"NumPy boolean array indexing assignment cannot assign {source.size} input values "
            f"to the {count} output values where the mask is true"
        )
    if overlaps(a, source):
        refuse("assigning part of an array to itself through a mask")


def set_item(a: ndarray, key: Any, value: Any) -> None:
    require_writeable(a)
    selection = _select(a, key)
    rest = selection.rest
    if selection.is_element:
        return _assign_element(a, rest._offset, value)
    if not selection.picks:
        return assign(rest, value)
    source = value if type(value) is ndarray else from_python(value, a._dtype)
    picked = _picked_shape(selection.picks)
    axes = _final_axes(selection, len(picked))
    shape = tuple((picked + rest._shape)[axis] for axis in axes)
    if selection.is_whole_mask:
        _check_mask_value(a, source, picked[0])
    if not _fits(source, shape):
        if source.size == 0 or 0 in shape:
            refuse("assigning to an empty selection of another shape")
        raise ValueError(
            f"shape mismatch: value array of shape {shape_text(source._shape)} could not be "
            f"broadcast to indexing result of shape {shape_text(shape)}"
        )
    items: Sequence[Any] = spread(source, shape, a._dtype)
    if selection.place:
        undo = sorted(range(len(axes)), key=axes.__getitem__)
        items = values(permuted(build(items, shape, a._dtype), undo))
    return store(a, _picked_places(a, selection, picked), items)


def along(axis: int, term: Any) -> tuple[Any, ...]:
    """The key that applies `term` to one axis."""
    return (*[slice(None)] * axis, term)
