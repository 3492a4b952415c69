"""Views that exist only in a learner's mind."""

import sys
from dataclasses import dataclass
from typing import Any

from namesake.models.runtime.guard import perform, spend
from namesake.models.runtime.links import Cause


def _elements(array: Any) -> list[Any]:
    spend(1 + array.size // 8)
    return array.flatten().tolist()


def _differ(first: object, second: object) -> bool:
    return first != second and (first == first or second == second)


def _write(array: Any, number: int, value: object) -> None:
    index: list[int] = []
    for length in reversed(array.shape):
        number, last = divmod(number, length)
        index.insert(0, last)
    perform(array.__setitem__, tuple(index), value)


@dataclass
class ImaginedView:
    """A copy that is kept the same as the elements that it was taken from."""

    cause: Cause
    part: Any
    whole: Any
    numbers: list[int]
    """For each element of `part`, its number in `whole`."""

    def __post_init__(self) -> None:
        self._last = _elements(self.part)

    def write_back(self) -> None:
        for number, now, last in zip(self.numbers, _elements(self.part), self._last, strict=True):
            if _differ(now, last):
                self.cause.fire()
                _write(self.whole, number, now)

    def catch_up(self) -> None:
        whole = _elements(self.whole)
        for own, (number, now) in enumerate(zip(self.numbers, _elements(self.part), strict=True)):
            if _differ(whole[number], now):
                self.cause.fire()
                _write(self.part, own, whole[number])
        self._last = _elements(self.part)

    def is_abandoned(self) -> bool:
        """Neither the copy nor a view of it is held by the program."""
        # One count is this object's, or the copy's hold on its base, and one is the call's own.
        return sys.getrefcount(self.part) <= 2 and (
            self.part.base is None or sys.getrefcount(self.part.base) <= 2
        )


def settle(views: list[ImaginedView]) -> list[ImaginedView]:
    """Gives those that the program still holds. One may be a view of an older one."""
    for view in reversed(views):
        view.write_back()
    held = [view for view in views if not view.is_abandoned()]
    for view in held:
        view.catch_up()
    return held
