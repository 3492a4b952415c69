"""`x = x + y` changes the old object."""

import ast
from functools import partial
from typing import Any

from namesake.models.model import PLAIN, POINTED, Model, Site, Watched
from namesake.models.runtime import arrays, heap, objects
from namesake.models.syntax.forms import contrasted_targets, is_reference, operands, sums_into_self


class PlusMutates(Model):
    readings = ("same-name", "any-sum", "then-rebinds")
    """In the second, `c = a + b` changes `a`. In the third, `x` still moves to a new object."""

    def plan(self) -> None:
        sums, contrasted = sums_into_self(self.outline), contrasted_targets(self.outline)
        for node, value, old in sums:
            self._plan_sum(node, value, old, POINTED if ast.unparse(old) in contrasted else PLAIN)
        planned = {value for _, value, _ in sums}
        for node in self.outline.all(ast.BinOp) if self.reading == "any-sum" else ():
            is_whole = not isinstance(self.outline.parent(node), ast.BinOp)
            first = operands(node)[0]
            joins = isinstance(node.op, ast.Add | ast.BitOr)
            if joins and is_whole and node not in planned and is_reference(first):
                self._plan_sum(node, node, first, PLAIN)

    def _plan_sum(
        self, node: ast.stmt | ast.expr, value: ast.BinOp, old: ast.expr, doubt: float
    ) -> None:
        clause = f"{self.quote(node)} changed the object that {self.quote(old)} already named"
        site = self.site(node, clause, doubt)
        site.filter(value, partial(self._overwrite, site.watch(old)))

    def _overwrite(self, watched: Watched, site: Site, new: object) -> object:
        old = watched()
        if old is new or type(old) is not type(new) or not objects.is_mutable(old):
            return new
        site.fire()
        if arrays.is_array(old):
            return self._overwrite_array(old, new)
        if isinstance(old, objects.MUTABLE_CONTAINERS):
            objects.refill(old, objects.contents(new))
        for name, held in objects.attributes(new).items():
            objects.set_attribute(old, name, held)
        return new if self.reading == "then-rebinds" else old

    def _overwrite_array(self, old: Any, new: Any) -> object:
        if (old.shape, old.dtype) != (new.shape, new.dtype) or not old.flags.writeable:
            # The old array cannot take these elements, so whatever held it gets the new one.
            heap.substitute(old, new)
            return new
        old[...] = new
        return new if self.reading == "then-rebinds" else old
