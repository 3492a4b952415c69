"""`b = a` or `b = m[0]` makes an independent copy."""

import ast
from types import FunctionType
from typing import Any

from namesake.models.copying import CopyingModel
from namesake.models.mirroring import Mirrors
from namesake.models.model import Site
from namesake.models.runtime.copying import duplicate_closure
from namesake.models.syntax.build import assign, block, load
from namesake.models.syntax.forms import bindings, is_reference, may_be_shared, target_names


class AssignmentCopies(CopyingModel):
    rare_readings = ("closures-too", "one-way")
    """
    The copy of a function has its own copy of what the function has captured; or a copy receives
    the changes that are made to its original.
    """

    def prepare(self) -> None:
        super().prepare()
        self._mirrors = Mirrors()
        if self.reading == "one-way":
            self._mirrors.prepare(self)

    def reset(self) -> None:
        self._mirrors.clear()

    def copy(self, site: Site, value: Any) -> Any:
        if self.reading == "closures-too" and type(value) is FunctionType and value.__closure__:
            return site.fired_with(duplicate_closure(value))
        twin = super().copy(site, value)
        return self._mirrors.follow(site, twin, value) if self.reading == "one-way" else twin

    def plan(self) -> None:
        functions = self.outline.all(ast.FunctionDef, ast.Lambda)
        nested = (f for f in functions if isinstance(self.outline.scope(f).node, ast.FunctionDef))
        if self.reading == "closures-too" and not any(nested):
            return
        if self.reading == "one-way":
            self._plan_followers()
        else:
            self._plan_copies()

    def _plan_followers(self) -> None:
        for node, target, value in bindings(self.outline):
            if isinstance(target, ast.Name) and is_reference(value):
                effect = f"made a copy, which still got each change to {self.quote(value)}"
                self.copy_value(self.site(node, f"{self.quote(node)} {effect}"), value)

    def _plan_copies(self) -> None:
        for node, target, value in bindings(self.outline):
            names = [name.id for name in target_names(target)]
            if not names:
                continue
            clause = f"{self.quote(node)} made a copy"
            is_shared = may_be_shared(self.outline, value)
            if isinstance(node, ast.Assign) and len(node.targets) > 1:
                if is_shared or target is not node.targets[-1]:
                    site = self.site(node, f"{self.quote(node)} gave `{names[0]}` its own copy")
                    site.after(node, self._copies(site, names))
            elif is_shared and isinstance(target, ast.Name):
                self.copy_value(self.site(node, clause), value)
            elif is_shared:
                self.site(node, f"{self.quote(node)} made copies").filter(value, self.copy_parts)
        for loop in self.outline.all(ast.For):
            if self._may_give_objects(loop.iter):
                site = self.site(loop, f"{self.quote(loop.target)} were a copy of each element")
                names = [name.id for name in target_names(loop.target)]
                site.on_each_pass(loop, self._copies(site, names))
        for clause in self.outline.all(ast.comprehension):
            if is_reference(clause.iter):
                site = self.site(
                    clause.target, f"{self.quote(clause.target)} were a copy of each element"
                )
                site.filter(clause.iter, self.copy_parts)

    def _may_give_objects(self, source: ast.expr) -> bool:
        match source:
            case ast.Call(ast.Name("range")) | ast.Constant():
                return False
            case _:
                return True

    def _copies(self, site: Site, names: list[str]) -> ast.stmt:
        return block(
            *[assign(name, site.call(self.copy, load(name))) for name in names], ast.Pass()
        )
