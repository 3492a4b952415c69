"""Two instances with equal attributes are `==`."""

import ast

from namesake.models.comparing import EQUALITY, MEMBERSHIP, ComparingModel
from namesake.models.runtime import heap, objects

_CONTAINERS = (list, tuple, dict)
_DEEPEST = 6


def _has_no_equality(value: object) -> bool:
    """An instance whose class leaves `==` to `object`, which compares identity."""
    return objects.is_record(value) and type(value).__eq__ is object.__eq__


def _by_value(value: object, depth: int = _DEEPEST) -> object:
    if depth > 0 and _has_no_equality(value):
        attributes = objects.attributes(value).items()
        return type(value), {name: _by_value(held, depth - 1) for name, held in attributes}
    if depth > 0 and type(value) in _CONTAINERS:
        return type(value), [_by_value(held, depth - 1) for held in objects.contents(value)]
    return objects.value_key(value)


class InstancesEqualByValue(ComparingModel):
    def plan(self) -> None:
        if not self.outline.all(ast.ClassDef):
            return
        for node in (*self.comparisons(*EQUALITY, *MEMBERSHIP), *self.searches()):
            clause = f"{self.quote(node)} counted two instances with equal attributes as equal"
            self.take_over(self.site(node, clause), node)

    def equal(self, left: object, right: object) -> bool | None:
        inside = heap.reachable_from([left]) if type(left) in _CONTAINERS else [left]
        if type(left) is not type(right) or not any(map(_has_no_equality, inside)):
            return None
        # The belief makes more things equal than Python does, and never fewer.
        return _by_value(left) == _by_value(right) or None
