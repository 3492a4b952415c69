"""A returned object is a copy."""

import ast

from namesake.models.copying import CopyingModel
from namesake.models.model import DOUBTFUL, FAR_FETCHED
from namesake.models.syntax.forms import (
    ACCESSORS,
    bindings,
    called_name,
    is_discarded,
    may_be_shared,
)
from namesake.models.syntax.stores import stored_references

# Python itself relies on these giving back the very object.
_PROTOCOL = frozenset(("__new__", "__iter__", "__copy__", "__deepcopy__", "__get__"))


def _is_cached(function: ast.FunctionDef) -> bool:
    """The library's cache gives the object back, in code that the program does not show."""
    callees = (
        each.func if isinstance(each, ast.Call) else each for each in function.decorator_list
    )
    return any(ast.unparse(each).endswith(("cache", "cached_property")) for each in callees)


class ReturnCopies(CopyingModel):
    def plan(self) -> None:
        outline = self.outline
        for node in outline.all(ast.Return, ast.Yield):
            if node.value and getattr(outline.scope(node).node, "name", "") not in _PROTOCOL:
                self._plan_result(node, node.value)
        for node in outline.all(ast.Lambda):
            self._plan_result(node, node.body)
        cached = {each.name for each in outline.all(ast.FunctionDef) if _is_cached(each)}
        for node in outline.all(ast.Attribute):
            is_called = outline.positions[node].field == "func"
            if node.attr in cached and isinstance(node.ctx, ast.Load) and not is_called:
                self.site(node, f"{self.quote(node)} gave back a copy").filter(node, self.copy)
        for call in outline.all(ast.Call):
            if called_name(call) in ACCESSORS | cached and not is_discarded(outline, call):
                self.site(call, f"{self.quote(call)} gave back a copy").filter(call, self.copy)

    def _is_new(self, value: ast.expr) -> bool:
        """The call has made this object and keeps it nowhere, so that a copy would be pointless."""
        outline, scope = self.outline, self.outline.scope(value)
        if not isinstance(value, ast.Name) or not isinstance(scope.bound.get(value.id), ast.Name):
            return False
        made = [
            each
            for node, target, each in bindings(outline)
            if outline.scope(node) is scope and ast.unparse(target) == value.id
        ]
        if not made or value.id in scope.declared or value.id in stored_references(outline):
            return False
        return not any(may_be_shared(outline, each) for each in made)

    def _plan_result(self, node: ast.stmt | ast.expr, value: ast.expr) -> None:
        parts = value.elts if isinstance(value, ast.Tuple | ast.List) else [value]
        shared = [part for part in parts if may_be_shared(self.outline, part)]
        if shared:
            is_new = isinstance(node, ast.Return) and all(map(self._is_new, shared))
            bound = self.outline.scope(value).bound
            is_given = isinstance(bound.get(ast.unparse(value)), ast.arg)
            doubt = FAR_FETCHED if is_new else DOUBTFUL if is_given else None
            site = self.site(node, f"{self.quote(node)} gave back a copy", doubt)
            for part in shared:
                self.copy_value(site, part)
