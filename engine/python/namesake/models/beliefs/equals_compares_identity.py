"""`==` asks whether two things are one object."""

import ast
import operator
from functools import partial
from typing import Any

from namesake.models.model import FAR_FETCHED, STRAINED, Model, Site
from namesake.models.runtime import objects
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import fail, perform
from namesake.models.syntax.forms import called_name, is_library_call, is_reference

_SEARCHES = ("index", "count", "remove")


def _has_identity(value: object) -> bool:
    """People who hold the belief still expect `1 + 1 == 2`."""
    return objects.is_mutable(value) or isinstance(value, tuple | frozenset)


class EqualsComparesIdentity(Model):
    doubt = STRAINED
    rare_readings = ("searches-too", "atoms-too")
    """`in`, `index` and `remove` look for the very object; or numbers and strings count as well."""

    def plan(self) -> None:
        is_searching = self.reading == "searches-too"
        for node in self.outline.all(ast.Compare):
            op, operands = node.ops[0], [node.left, *node.comparators]
            is_wanted = isinstance(op, (ast.In, ast.NotIn) if is_searching else (ast.Eq, ast.NotEq))
            if len(operands) > 2 or not is_wanted:
                continue
            if not any(isinstance(each, ast.Constant) for each in operands):
                self._plan_comparison(node, isinstance(op, ast.NotEq | ast.NotIn))
        for call in self.outline.all(ast.Call) if is_searching else ():
            if called_name(call) in _SEARCHES and is_library_call(self.outline, call):
                clause = f"{self.quote(call)} looked for that very object, not for an equal one"
                self.site(call, clause).intercept(call, self._search)

    def _plan_comparison(self, node: ast.Compare, is_negated: bool) -> None:
        # `v == [1, 2]` is how people look at a value.
        is_check = is_reference(node.left) and isinstance(node.comparators[0], ast.List | ast.Dict)
        clause = f"{self.quote(node)} compared objects, not values"
        site = self.site(node, clause, FAR_FETCHED if is_check else None)
        test = self._contains if self.reading == "searches-too" else self._equal
        call = site.caller(partial(self._answer, test, is_negated))
        site.replace(node, lambda current: call(current.left, current.comparators[0]))

    def _answer(self, test: Any, is_negated: bool, site: Site, left: Any, right: Any) -> object:
        if test == self._contains:
            real = perform(operator.contains, right, left) != is_negated
        else:
            real = perform(operator.ne if is_negated else operator.eq, left, right)
        believed = test(left, right)
        if believed is None or type(real) is not bool or real == (believed != is_negated):
            return real
        return site.fired_with(not real)

    def _equal(self, left: object, right: object) -> bool | None:
        if self.reading == "atoms-too":
            return left is right
        return left is right if _has_identity(left) and _has_identity(right) else None

    def _contains(self, wanted: object, container: object) -> bool | None:
        if not _has_identity(wanted) or not isinstance(container, (*objects.SEQUENCES, tuple)):
            return None
        return any(each is wanted for each in objects.contents(container))

    def _search(self, site: Site, call: Call) -> object:
        holder: Any = getattr(call.callee, "__self__", None)
        if type(holder) is not list or len(call.args) != 1 or not _has_identity(call.args[0]):
            return call.proceed()
        site.fire()
        items = objects.contents(holder)
        found = [index for index, each in enumerate(items) if each is call.args[0]]
        if call.callee.__name__ == "count":
            return len(found)
        if not found:
            fail(ValueError("that object is not in the list"))
        if call.callee.__name__ == "index":
            return found[0]
        objects.refill(holder, items[: found[0]] + items[found[0] + 1 :])
        return None
