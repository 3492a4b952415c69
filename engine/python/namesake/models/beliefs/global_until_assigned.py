"""Inside a function, a name means the outer one until it has been assigned."""

import ast
import builtins
from functools import partial
from types import FunctionType

from namesake.models.model import Model, Site
from namesake.models.outer_names import Outer, outer_value, outer_variable
from namesake.models.runtime import places
from namesake.models.runtime.guard import fail
from namesake.models.syntax.build import assign, variable


class GlobalUntilAssigned(Model):
    def plan(self) -> None:
        outline = self.outline
        outers: dict[tuple[ast.AST, str], ast.expr] = {}
        for name in outline.all(ast.Name):
            owner, parent = outline.owner(name), outline.parent(name)
            is_updated = isinstance(parent, ast.AugAssign) and parent.target is name
            if not owner or not (is_updated or isinstance(name.ctx, ast.Load)):
                continue
            function = owner.node
            if not isinstance(function, ast.FunctionDef) or not outline.is_variable(name):
                continue
            hides = owner.owner_outside(name.id) or hasattr(builtins, name.id)
            if not hides or isinstance(owner.bound[name.id], ast.arg):
                continue
            if (function, name.id) not in outers:
                outers[function, name.id] = outer_variable(outline, self.shared, function, name.id)
            effect = f"meant the outer `{name.id}` until the call had assigned its own"
            site = self.site(name, f"`{name.id}` in `{function.name}` {effect}")
            read = site.call(self._read, variable(name.id), outers[function, name.id])
            if is_updated:
                site.before(parent, assign(name.id, read))
            else:
                site.replace(name, partial(_instead, read))

    def _read(self, site: Site, reader: FunctionType, outer: Outer) -> object:
        if (value := places.variable(reader).get()) is not places.EMPTY:
            return value
        if (value := outer_value(outer)) is places.EMPTY:
            fail(UnboundLocalError("the name is bound neither here nor outside"))
        return site.fired_with(value)


def _instead(read: ast.expr, _name: ast.Name) -> ast.expr:
    return read
