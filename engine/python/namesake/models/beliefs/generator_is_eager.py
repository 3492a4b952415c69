"""A generator or `map` computes when it is made."""

import ast
from collections.abc import Iterator
from io import IOBase
from typing import Any

from namesake.models.model import DOUBTFUL, Model, Patch, Site
from namesake.models.runtime import lazy
from namesake.models.runtime.calls import Call
from namesake.models.syntax.forms import called_name, is_imported

_ENDLESS = frozenset(("count", "cycle", "repeat"))
_LAZY_BUILTINS = frozenset(("map", "filter", "zip", "enumerate", "reversed", "iter"))
_VIEWS = frozenset(("keys", "values", "items"))
_CONSUMERS = frozenset(("list", "tuple", "sum", "sorted", "set", "dict", "join", "max", "min"))


class GeneratorIsEager(Model):
    readings = ("used-once",)
    """What has been computed runs out like any iterator."""
    rare_readings = ("a-list",)
    """It is a list, which can be indexed, measured and gone through again."""

    def reset(self) -> None:
        self._cursors: dict[int, tuple[object, Iterator[Any]]] = {}

    def plan(self) -> None:
        outline = self.outline
        yielding = (outline.scope(node).node for node in outline.all(ast.Yield, ast.YieldFrom))
        generators = {getattr(function, "name", None): function for function in yielding}
        for node in outline.all(ast.GeneratorExp, ast.Call):
            name, parent = called_name(node), outline.parent(node)
            is_looped = outline.positions[node].field == "iter"
            is_consumed = (
                called_name(parent) in _CONSUMERS and outline.positions[node].field == "args"
            )
            if is_consumed and name != "groupby":
                continue
            verb = "gave a list of" if self.reading == "a-list" else "computed"
            clause = f"{self.quote(node)} {verb} all its values straight away"
            if isinstance(node, ast.Call) and name in _VIEWS and not is_looped:
                clause = f"{self.quote(node)} kept what the dict held at that moment"
                self.site(node, clause).intercept(node, self._view)
            elif (
                isinstance(node, ast.GeneratorExp)
                or name in generators
                or name in ("map", "filter", "groupby")
                or (not is_looped and self._may_be_lazy(node))
            ):
                # A function that a loop defines is more likely thought to keep that pass's values.
                is_in_loop = name in generators and isinstance(
                    outline.parent(generators[name]), ast.For | ast.While
                )
                doubt = DOUBTFUL if is_in_loop else None
                self.site(node, clause, doubt).filter(node, self._compute)

    def _may_be_lazy(self, call: ast.Call) -> bool:
        """Any function of the standard library may give an iterator."""
        name = called_name(call)
        is_known = name in _LAZY_BUILTINS or name in ("finditer", "elements")
        return name not in _ENDLESS and (is_known or is_imported(self.outline, call))

    def prepare(self) -> None:
        for call in self.outline.all(ast.Call) if self.reading == "a-list" else ():
            if called_name(call) == "next":
                self.shared.intercept(call, self._next)

    def _compute(self, site: Site, made: Any) -> object:
        if not isinstance(made, Iterator) or isinstance(made, IOBase):
            return made
        site.fire()
        values = lazy.computed(made, iter if self.reading == "used-once" else list)
        if self.reading == "used-once":
            return iter(values)
        self._cursors[id(values)] = values, iter(values)
        return values

    def _next(self, _patch: Patch, call: Call) -> object:
        if call.args and id(call.args[0]) in self._cursors:
            call.args[0] = self._cursors[id(call.args[0])][1]
        return call.proceed()

    def _view(self, site: Site, call: Call) -> object:
        source = call.receiver
        if not isinstance(source, dict):
            return call.proceed()
        site.fire()
        return getattr(source.copy(), call.callee.__name__)()
