"""`x = x + y` changes the old object."""

import ast
from collections.abc import Iterator
from typing import Any

from namesake.models.model import Model, Site
from namesake.models.runtime import arrays, heap, objects
from namesake.models.syntax.forms import bindings, is_reference


def _operands(node: ast.expr) -> Iterator[ast.expr]:
    if isinstance(node, ast.BinOp):
        yield from _operands(node.left)
        yield from _operands(node.right)
    else:
        yield node


class PlusMutates(Model):
    readings = ("same-name", "any-sum", "then-rebinds")
    """In the second, `c = a + b` changes `a`. In the third, `x` still moves to a new object."""

    def reset(self) -> None:
        self._olds: list[Any] = []

    def plan(self) -> None:
        planned: set[ast.AST] = set()
        for node, target, value in bindings(self.outline):
            if isinstance(value, ast.BinOp) and value not in planned:
                name = ast.unparse(target)
                if old := next((o for o in _operands(value) if ast.unparse(o) == name), None):
                    planned.add(value)
                    self._plan_sum(node, value, old)
        for node in self.outline.all(ast.BinOp) if self.reading == "any-sum" else ():
            is_whole = not isinstance(self.outline.parent(node), ast.BinOp)
            first = next(_operands(node))
            joins = isinstance(node.op, ast.Add | ast.BitOr)
            if joins and is_whole and node not in planned and is_reference(first):
                self._plan_sum(node, node, first)

    def _plan_sum(self, node: ast.stmt | ast.expr, value: ast.BinOp, old: ast.expr) -> None:
        site = self.site(
            node, f"{self.quote(node)} changed the object that {self.quote(old)} already named"
        )
        site.filter(old, self._note)
        site.filter(value, self._overwrite)

    def _note(self, _site: Site, old: object) -> object:
        self._olds.append(old)
        return old

    def _overwrite(self, site: Site, new: object) -> object:
        old = self._olds.pop()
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
