"""Reading by index. Slices and integers give views; masks and index lists copy."""

from typing import Any

from ._array import build, fetch, ndarray, order_of, permuted
from ._dtypes import scalar
from ._keys import final_axes, picked_places, picked_shape, select, within


def get_item(a: ndarray, key: Any) -> Any:
    if type(key) is int and len(a._shape) == 1:
        place = a._offset + a._strides[0] * within(key, a._shape[0], 0)
        return scalar(fetch(a, (place,))[0], a._dtype)
    selection = select(a, key)
    rest, picks = selection.rest, selection.picks
    if not picks:
        return scalar(fetch(a, (rest._offset,))[0], a._dtype) if selection.is_element else rest
    shape = picked_shape(picks)
    order = order_of(*(pick.indices for pick in picks))
    order = [*order, *(len(shape) + axis for axis in order_of(rest))]
    items = fetch(a, picked_places(a, selection, shape))
    gathered = build(items, shape + rest._shape, a._dtype, order)
    # NumPy then moves the axes by a view, so this copy has a base that the program never saw.
    return permuted(gathered, final_axes(selection, len(shape))) if selection.place else gathered
