"""Inside a method, `count` means `self.count`."""

import ast
from functools import partial

from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.syntax.build import load
from namesake.models.syntax.scopes import Scope, parameters


def _as_attribute(holder: ast.expr, name: ast.Name) -> ast.expr:
    return ast.Attribute(holder, name.id, name.ctx)


class BareNameIsAttribute(Model):
    readings = ("of-the-instance", "of-the-class")

    def plan(self) -> None:
        for function in self.outline.all(ast.FunctionDef):
            body = self.outline.scope(function)
            if isinstance(body.node, ast.ClassDef) and parameters(function):
                self._plan_method(function, body, body.node)

    def _plan_method(self, function: ast.FunctionDef, body: Scope, kind: ast.ClassDef) -> None:
        outline, scope = self.outline, self.outline.scopes[function]
        given = [parameter.arg for parameter in parameters(function)]
        attributes = set(body.bound)
        if self.reading == "of-the-instance":
            attributes.update(
                node.attr
                for node in outline.all(ast.Attribute)
                if outline.scope(node).is_within(body) or node.attr in scope.variables
                if isinstance(node.ctx, ast.Store) or outline.positions[node].field != "func"
            )
        uses: dict[str, list[ast.Name]] = {}
        for name in outline.all(ast.Name):
            if name.id in attributes and outline.scope(name).is_within(scope):
                owner = outline.owner(name)
                is_inner = owner is not None and owner is not scope and owner.is_within(scope)
                # A parameter stays a parameter, but for the left side of `size = size`.
                is_given = name.id in given and not self._is_assigned_itself(name)
                if not is_inner and not is_given and name.id not in scope.declared:
                    uses.setdefault(name.id, []).append(name)
        holder = given[0] if self.reading == "of-the-instance" else kind.name
        for text, names in uses.items():
            if f"{holder}.{text}" in self._sources_of(names):
                continue
            first = min(names, key=lambda each: each.lineno)
            clause = f"`{text}` in `{function.name}` meant `{holder}.{text}`"
            site = self.site(first, clause, STRAINED if scope.owner_outside(text) else PLAIN)
            for name in names:
                receiver = site.call(Site.fired_with, load(holder))
                site.replace(name, partial(_as_attribute, receiver))

    def _is_assigned_itself(self, name: ast.Name) -> bool:
        parent = self.outline.parent(name)
        is_target = isinstance(parent, ast.Assign) and name in parent.targets
        return is_target and ast.unparse(parent.value) == name.id

    def _sources_of(self, names: list[ast.Name]) -> list[str]:
        """Whoever writes `items = self.items` or `self.items = items` knows that they are two."""
        statements = (self.outline.parent(name) for name in names)
        assignments = (each for each in statements if isinstance(each, ast.Assign))
        return [ast.unparse(side) for each in assignments for side in (each.value, *each.targets)]
