"""Without `global`, a function cannot see, or cannot change, an outer object."""

import ast
from collections.abc import Iterator
from functools import partial

from namesake.models import mutating
from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.outer_names import Outer, outer_value, outer_variable
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.guard import fail, fail_undefined
from namesake.models.runtime.objects import is_mutable
from namesake.models.runtime.places import EMPTY
from namesake.models.syntax.build import assign
from namesake.models.syntax.forms import program_calls, root_name

_ERRORS = {"cannot-change": UnboundLocalError, "cannot-name": NameError, "cannot-see": NameError}


class FunctionIsSealed(Model):
    readings = ("own-copy", "cannot-see", "cannot-change")
    """
    A call changes only its own copy of the object; or to read the name raises NameError; or to
    change the object raises UnboundLocalError, as `n += 1` would.
    """
    rare_readings = ("cannot-name",)
    """To change the object raises NameError."""

    def plan(self) -> None:
        names = self.outline.all(ast.Name) if self.reading == "cannot-see" else self._changed()
        uses: dict[tuple[ast.AST, str], list[ast.Name]] = {}
        for name in sorted(filter(self._is_outer, names), key=lambda each: each.lineno):
            uses.setdefault((self._function_of(name), name.id), []).append(name)
        for (function, name), nodes in uses.items():
            owner = self.outline.owner(nodes[0])
            declaration = "global" if owner is self.outline.module else "nonlocal"
            who, why = self.outline.label(function), f"without declaring it {declaration}"
            if self.reading in _ERRORS:
                verb = "see" if self.reading == "cannot-see" else "change"
                site = self.site(nodes[0], f"{who} could not {verb} `{name}` {why}")
                for node in nodes:
                    site.filter(node, self._refuse)
            elif isinstance(function, ast.FunctionDef):
                self._plan_copy(function, nodes[0], f"{who} changed only its own copy of `{name}`")

    def _plan_copy(self, function: ast.FunctionDef, node: ast.Name, clause: str) -> None:
        # A helper that fills a list of the function around it is seldom what surprises people.
        is_global = self.outline.owner(node) is self.outline.module
        site = self.site(node, clause, PLAIN if is_global else STRAINED)
        outer = outer_variable(self.outline, site, function, node.id)
        first = next(each for each in function.body if self._reads(each, node.id))
        site.before(first, assign(node.id, site.call(partial(self._copy, node.id), outer)))

    def _reads(self, statement: ast.stmt, name: str) -> bool:
        return any(isinstance(n, ast.Name) and n.id == name for n in ast.walk(statement))

    def _changed(self) -> Iterator[ast.Name]:
        outline = self.outline
        slots = outline.all(ast.Subscript, ast.Attribute)
        holders = [slot.value for slot in slots if not isinstance(slot.ctx, ast.Load)]
        for call in (*mutating.mutator_calls(outline), *program_calls(outline)):
            if isinstance(call.func, ast.Attribute):
                holders.append(call.func.value)
        holders += [
            c.args[0] for c in mutating.mutator_calls(outline, mutating.FUNCTIONS) if c.args
        ]
        return (root for holder in holders if (root := root_name(holder)))

    def _function_of(self, name: ast.Name) -> ast.AST:
        scope = self.outline.scope(name)
        while scope.outer and not isinstance(scope.node, ast.FunctionDef | ast.Lambda):
            scope = scope.outer
        return scope.node

    def _is_outer(self, name: ast.Name) -> bool:
        """A variable: everyone expects to reach functions, classes and modules."""
        if not self.outline.is_variable(name) or not isinstance(name.ctx, ast.Load):
            return False
        scope, owner = self.outline.scopes[self._function_of(name)], self.outline.owner(name)
        if owner is None or owner.is_within(scope) or name.id in scope.declared:
            return False
        return isinstance(owner.bound.get(name.id), ast.Name | ast.arg | ast.Global)

    def _copy(self, name: str, site: Site, outer: Outer) -> object:
        value = outer_value(outer)
        if value is EMPTY:
            fail_undefined(name)
        return site.fired_with(duplicate(value)) if is_mutable(value) else value

    def _refuse(self, site: Site, value: object) -> object:
        if callable(value) or (self.reading != "cannot-see" and not is_mutable(value)):
            return value
        site.fire()
        return fail(_ERRORS[self.reading]("the name belongs outside the function"))
