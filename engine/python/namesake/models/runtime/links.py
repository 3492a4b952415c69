"""Places that follow one another, brought up to date after each statement."""

from collections.abc import Container, Hashable, Iterator
from dataclasses import dataclass, field
from typing import Any, Protocol

from namesake.models.runtime import lazy, marks
from namesake.models.runtime.guard import spend
from namesake.models.runtime.places import EMPTY, Item, Place, forget_rebuilt


class Cause(Protocol):
    def fire(self) -> None: ...


@dataclass(eq=False)
class _End:
    place: Place
    last: Any
    anchored: bool = False
    """A list's slot that stands for its element: it moves when the list shifts."""
    length: int = 0
    lasting: bool = False
    followers: dict[_End, Cause] = field(default_factory=lambda: {})
    leaders: dict[_End, None] = field(default_factory=lambda: {})


class Links:
    def __init__(self) -> None:
        self._ends: dict[Hashable, _End] = {}

    def clear(self) -> None:
        self._ends.clear()
        forget_rebuilt()

    def _end(self, place: Place) -> _End:
        if place.key not in self._ends:
            self._ends[place.key] = _End(place, place.get())
        return self._ends[place.key]

    def follow(self, follower: Place, leader: Place, cause: Cause, lasting: bool = False) -> None:
        """Assigning the follower itself ends the link, unless it runs both ways or is lasting."""
        if follower.key != leader.key:
            self._end(follower).lasting = lasting
            self._end(leader).followers[self._end(follower)] = cause
            self._end(follower).leaders[self._end(leader)] = None

    def connect(self, newer: Place, older: Place, direction: str, cause: Cause) -> None:
        """
        `direction` is "follows" (the newer follows the older), "always-follows" (even once it has
        been assigned itself), "writes-back", or "both".
        """
        if direction != "writes-back":
            self.follow(newer, older, cause, lasting=direction == "always-follows")
        if direction in ("writes-back", "both"):
            self.follow(older, newer, cause)

    def anchor(self, slot: Place) -> None:
        if isinstance(slot, Item) and isinstance(slot.container, list):
            end = self._end(slot)
            end.anchored, end.length = True, len(slot.container)

    def forget(self, place: Place) -> None:
        if end := self._ends.pop(place.key, None):
            for leader in end.leaders:
                del leader.followers[end]
            for follower in end.followers:
                del follower.leaders[end]

    def marks_of(self, causes: Container[Cause]) -> Iterator[marks.Mark]:
        seen: set[_End] = set()
        for leader in self._ends.values():
            seen.add(leader)
            for follower, cause in leader.followers.items():
                if cause not in causes:
                    continue
                if leader not in follower.followers:
                    yield marks.follows(follower.place, leader.place)
                elif follower not in seen:
                    yield marks.tied(leader.place, follower.place)

    def settle(self) -> None:
        spend(len(self._ends) // 2)
        changed = [end for end in self._ends.values() if end.place.get() is not end.last]
        changed = self._without_moved(changed)
        for end in changed:
            new = end.place.get()
            end.last = lazy.settled(new, end.last) if end.followers else new
            if end.last is not new:
                end.place.set(end.last)
        for end in changed:
            if end.last is EMPTY:
                self.forget(end.place)
                continue
            for leader in list(end.leaders):
                if leader not in end.followers and not end.lasting:
                    del leader.followers[end], end.leaders[leader]
            self._spread(end, set(changed))
        for end in list(self._ends.values()):
            if end.place.is_abandoned() and len(end.leaders | end.followers) < 2:
                self.forget(end.place)

    def _spread(self, source: _End, done: set[_End]) -> None:
        pending = [source]
        while pending:
            for follower, cause in pending.pop().followers.items():
                if follower not in done:
                    done.add(follower)
                    pending.append(follower)
                    follower.place.set(source.last)
                    follower.last = follower.place.get()
                    cause.fire()

    def _without_moved(self, changed: list[_End]) -> list[_End]:
        """An element that an insertion or a removal has shifted was not assigned."""
        anchored: list[Any] = [end for end in self._ends.values() if end.anchored]
        moved = [e for e in anchored if e in changed and len(e.place.container) != e.length]
        for end in anchored:
            end.length = len(end.place.container)
        for end in moved:
            self.forget(end.place)
        return [end for end in changed if end not in moved]
