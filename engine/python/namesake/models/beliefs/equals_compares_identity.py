"""`==` asks whether two things are one object."""

import ast

from namesake.models.comparing import EQUALITY, MEMBERSHIP, ComparingModel
from namesake.models.model import FAR_FETCHED, STRAINED
from namesake.models.runtime import objects
from namesake.models.syntax.forms import is_reference


def _has_identity(value: object) -> bool:
    """People who hold the belief still expect `1 + 1 == 2`."""
    return objects.is_mutable(value) or isinstance(value, tuple | frozenset)


class EqualsComparesIdentity(ComparingModel):
    doubt = STRAINED
    rare_readings = ("searches-too", "atoms-too")
    """`in`, `index` and `remove` look for the very object; or numbers and strings count as well."""

    def plan(self) -> None:
        is_searching = self.reading == "searches-too"
        for node in self.comparisons(*(MEMBERSHIP if is_searching else EQUALITY)):
            # `v == [1, 2]` is how people look at a value.
            is_display = isinstance(node.comparators[0], ast.List | ast.Dict)
            doubt = FAR_FETCHED if is_display and is_reference(node.left) else None
            clause = f"{self.quote(node)} compared objects, not values"
            self.take_over(self.site(node, clause, doubt), node)
        for call in self.searches() if is_searching else ():
            clause = f"{self.quote(call)} looked for that very object, not for an equal one"
            self.take_over(self.site(call, clause), call)

    def equal(self, left: object, right: object) -> bool | None:
        applies = self.reading == "atoms-too" or (_has_identity(left) and _has_identity(right))
        return left is right if applies else None
