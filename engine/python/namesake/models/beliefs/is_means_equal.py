"""`is` compares values."""

import ast

from namesake.models.model import Model, Site
from namesake.models.runtime.calls import Call
from namesake.models.syntax.build import changed
from namesake.models.syntax.forms import called_name


def _is_singleton(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value is None


def _by_value(node: ast.Compare) -> ast.Compare:
    swaps: dict[type, ast.cmpop] = {ast.Is: ast.Eq(), ast.IsNot: ast.NotEq()}
    return changed(node, ops=[swaps.get(type(op), op) for op in node.ops])


class IsMeansEqual(Model):
    def plan(self) -> None:
        for node in self.outline.all(ast.Compare):
            operands = [node.left, *node.comparators]
            clause = f"{self.quote(node)} compared values, not objects"
            if any(isinstance(op, ast.Is | ast.IsNot) for op in node.ops):
                if not any(map(_is_singleton, operands)):
                    site = self.site(node, clause)
                    site.replace(node, _by_value)
                    site.filter(node, Site.fired_with)
            elif all(called_name(operand) == "id" for operand in operands):
                site = self.site(node, clause)
                for operand in operands:
                    if isinstance(operand, ast.Call) and len(operand.args) == 1:
                        site.intercept(operand, self._value_for_id)

    def _value_for_id(self, site: Site, call: Call) -> object:
        return site.fired_with(call.args[0]) if call.callee is id else call.proceed()
