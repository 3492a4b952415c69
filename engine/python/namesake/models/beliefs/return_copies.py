"""A returned object is a copy."""

import ast

from namesake.models.copying import CopyingModel
from namesake.models.syntax.forms import ACCESSORS, called_name, is_discarded, may_be_shared

# Python itself relies on these giving back the very object.
_PROTOCOL = frozenset(("__new__", "__iter__", "__copy__", "__deepcopy__", "__get__"))


class ReturnCopies(CopyingModel):
    def plan(self) -> None:
        outline = self.outline
        for node in outline.all(ast.Return, ast.Yield):
            if node.value and getattr(outline.scope(node).node, "name", "") not in _PROTOCOL:
                self._plan_result(node, node.value)
        for node in outline.all(ast.Lambda):
            self._plan_result(node, node.body)
        for call in outline.all(ast.Call):
            if called_name(call) in ACCESSORS and not is_discarded(outline, call):
                self.site(call, f"{self.quote(call)} gave back a copy").filter(call, self.copy)

    def _plan_result(self, node: ast.stmt | ast.expr, value: ast.expr) -> None:
        parts = value.elts if isinstance(value, ast.Tuple | ast.List) else [value]
        shared = [part for part in parts if may_be_shared(self.outline, part)]
        if shared:
            site = self.site(node, f"{self.quote(node)} gave back a copy")
            for part in shared:
                self.copy_value(site, part)
