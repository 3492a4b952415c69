"""Iterators, as seen by someone who takes them for the values that they give."""

from collections.abc import Iterator
from itertools import groupby, islice
from typing import Any

from namesake.models.runtime.guard import give_up, perform

MAX_ITEMS = 1000


def computed(iterator: Any, inner: Any = list) -> list[Any]:
    """All its values. `inner` makes each group of a `groupby` from the list of its values."""
    values: list[Any] = []
    if type(iterator) is groupby:
        while (pair := perform(next, iterator, None)) and len(values) < MAX_ITEMS:
            values.append((pair[0], inner(computed(pair[1]))))
    else:
        values = perform(list, islice(iterator, MAX_ITEMS))
    if len(values) == MAX_ITEMS:
        give_up()
    return values


def settled(new: Any, old: object) -> Any:
    """Whoever thinks that `row = reversed(row)` changes a list expects to find a list there."""
    if not isinstance(new, Iterator) or type(old) not in (list, tuple, str):
        return new
    values = computed(new)
    if type(old) is str and all(type(each) is str for each in values):
        return "".join(values)
    return tuple(values) if type(old) is tuple else values
