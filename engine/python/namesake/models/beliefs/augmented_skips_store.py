"""`t[0] += [x]` only changes the list, and assigns nothing."""

import ast
from functools import partial
from typing import Any

from namesake.models.augmenting import NO_STORE, Operation, operation_name, take_over
from namesake.models.model import Model, Site
from namesake.models.runtime.guard import fail
from namesake.models.runtime.objects import is_mutable
from namesake.models.syntax.build import load


class AugmentedSkipsStore(Model):
    def plan(self) -> None:
        hiding: dict[tuple[ast.AST, str], list[ast.AugAssign]] = {}
        for node in self.outline.all(ast.AugAssign):
            if not isinstance(node.target, ast.Name):
                take_over(self.outline, self._site(node), node, partial(self._operate, node))
            elif self._hides_outer(node.target):
                hiding.setdefault((self.outline.scope(node).node, node.target.id), []).append(node)
        # The name stays local while any of the statements assigns it, so they are one site.
        for (_, name), nodes in hiding.items():
            site = self._site(nodes[0])
            for node in nodes:
                change = site.caller(partial(self._change_outer, node))
                site.replace(node, partial(_without_store, change, name))

    def _site(self, node: ast.AugAssign) -> Site:
        return self.site(node, self._clause(node, "object"))

    def _clause(self, node: ast.AugAssign, kind: str) -> str:
        effect = f"only changed the {kind}, and assigned nothing to {self.quote(node.target)}"
        return f"{self.quote(node)} {effect}"

    def _hides_outer(self, target: ast.Name) -> bool:
        """Only augmented assignments make this name local."""
        outline, scope = self.outline, self.outline.scope(target)
        if not isinstance(scope.node, ast.FunctionDef) or target.id not in scope.variables:
            return False
        stores = [
            name
            for name in outline.all(ast.Name)
            if name.id == target.id and outline.scope(name) is scope
            if not isinstance(name.ctx, ast.Load)
        ]
        return (
            scope.owner_outside(target.id) is not None
            and scope.bound[target.id] in stores
            and all(isinstance(outline.parent(name), ast.AugAssign) for name in stores)
        )

    def _operate(self, node: ast.AugAssign, site: Site, operation: Operation) -> object:
        new = operation.in_place()
        if new is not operation.old or not is_mutable(new):
            return new
        site.fire(self._clause(node, type(new).__name__))
        return NO_STORE

    def _change_outer(self, node: ast.AugAssign, site: Site, old: Any, operand: Any) -> None:
        if self._operate(node, site, Operation(operation_name(node), old, operand)) is not NO_STORE:
            fail(UnboundLocalError("a new object has to be assigned"))


def _without_store(change: Any, name: str, node: ast.AugAssign) -> ast.stmt:
    return ast.Expr(change(load(name), node.value))
