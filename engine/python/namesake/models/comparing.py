"""The base of the beliefs about which objects are equal."""

import ast
import operator
from functools import partial
from typing import Any

from namesake.models.model import Model, Site
from namesake.models.runtime import objects
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import fail, perform
from namesake.models.syntax.forms import called_name, is_library_call

EQUALITY = (ast.Eq, ast.NotEq)
MEMBERSHIP = (ast.In, ast.NotIn)


class ComparingModel(Model):
    def equal(self, left: object, right: object) -> bool | None:
        """None where the belief leaves the answer to Python."""
        raise NotImplementedError

    def comparisons(self, *operators: type[ast.cmpop]) -> list[ast.Compare]:
        """Those of two operands. Nobody is in doubt where one is a constant."""
        return [
            node
            for node in self.outline.all(ast.Compare)
            if len(node.ops) == 1 and isinstance(node.ops[0], operators)
            if not any(isinstance(each, ast.Constant) for each in (node.left, *node.comparators))
        ]

    def searches(self) -> list[ast.Call]:
        calls = (c for c in self.outline.all(ast.Call) if is_library_call(self.outline, c))
        return [call for call in calls if called_name(call) in ("index", "count", "remove")]

    def take_over(self, site: Site, node: ast.Compare | ast.Call) -> None:
        if isinstance(node, ast.Call):
            site.intercept(node, self._search)
        else:
            call = site.caller(partial(self._compare, node.ops[0]))
            site.replace(node, lambda current: call(current.left, current.comparators[0]))

    def _matches(self, wanted: object, container: object) -> list[int] | None:
        """The positions at which the belief finds it. None if it has no say on any element."""
        items = objects.contents(container)
        elements = [key for key, _ in items] if isinstance(container, dict) else items
        verdicts = [self.equal(each, wanted) for each in elements]
        if all(each is None for each in verdicts):
            return None
        return [index for index, each in enumerate(verdicts) if each]

    def _compare(self, op: ast.cmpop, site: Site, left: Any, right: Any) -> object:
        is_negated = isinstance(op, ast.NotEq | ast.NotIn)
        if isinstance(op, MEMBERSHIP):
            real = perform(operator.contains, right, left) != is_negated
            found = self._matches(left, right)
            believed = None if found is None else bool(found)
        else:
            real = perform(operator.ne if is_negated else operator.eq, left, right)
            believed = self.equal(left, right)
        if believed is None or type(real) is not bool or real == (believed != is_negated):
            return real
        return site.fired_with(not real)

    def _search(self, site: Site, call: Call) -> object:
        is_plain = type(call.receiver) is list and len(call.args) == 1
        found = self._matches(call.args[0], call.receiver) if is_plain else None
        if found is None:
            return call.proceed()
        site.fire()
        if call.callee.__name__ == "count":
            return len(found)
        if not found:
            fail(ValueError("that object is not in the list"))
        if call.callee.__name__ == "index":
            return found[0]
        del call.receiver[found[0]]
        return None
