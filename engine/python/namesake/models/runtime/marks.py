"""What a belief has in its picture that no name or object of the program shows."""

from typing import Any

from namesake.models.runtime import places
from namesake.models.runtime.places import Place

type Mark = tuple[Any, ...]
"""Its kind, a text, then objects or places: `engine/diagnosis/marks.ts` reads it from the trace."""

GLOBAL = 0
"""Stands for the holder of a global name. A local name has its serial number there."""


def _where(place: Place) -> tuple[object, object]:
    match place:
        case places.Local():
            return place.serial, place.name
        case places.Attribute():
            return place.holder, place.name
        case places.Item():
            holder: Any = place.container
            is_module = type(holder) is dict and "__builtins__" in holder
            return GLOBAL if is_module else place.container, place.index
        case places.ArrayItem():
            return place.array, ", ".join(map(str, place.index))
        case _:
            return None, None


def tied(first: Place, second: Place) -> Mark:
    """Assigning either changes both."""
    # An array has no slot that could lead to a shared card.
    if isinstance(first, places.ArrayItem):
        return follows(second, first)
    if isinstance(second, places.ArrayItem):
        return follows(first, second)
    return "tied", "", *_where(first), *_where(second)


def follows(follower: Place, leader: Place) -> Mark:
    """Assigning the leader changes the follower, and not the reverse."""
    return "follows", "", *_where(follower), *_where(leader)


def formula(place: Place, text: str) -> Mark:
    """The place holds an expression that is worked out again, and not its value."""
    return "formula", text, *_where(place)


def recipe(function: object, parameter: str, text: str) -> Mark:
    """A default is an expression that each call works out."""
    return "recipe", text, function, parameter


def template(kind: type, attribute: str) -> Mark:
    """A class attribute is only what each instance starts its own from."""
    return "template", "", kind, attribute


def keeps(function: object, name: str, value: object) -> Mark:
    """A function has its own value for an outer name."""
    return "keeps", name, function, value


def view(part: object, whole: object) -> Mark:
    """The slots of one sequence are those of another."""
    return "view", "", part, whole


def snapshot(source: str, copy: object) -> Mark:
    """A loop goes through a copy that no name holds."""
    return "snapshot", source, copy
