"""A generator or `map` computes when it is made."""

import ast
from collections.abc import Iterator
from itertools import islice
from typing import Any

from namesake.models.model import Model, Patch, Site
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import give_up, perform
from namesake.models.syntax.forms import called_name

MAX_ITEMS = 1000
_LAZY = frozenset(
    [
        "map",
        "filter",
        "zip",
        "enumerate",
        "reversed",
        "iter",
        "chain",
        "islice",
        "starmap",
        "takewhile",
        "dropwhile",
        "filterfalse",
        "accumulate",
        "pairwise",
        "zip_longest",
        "compress",
    ]
)
_VIEWS = frozenset(("keys", "values", "items"))
_CONSUMERS = frozenset(("list", "tuple", "sum", "sorted", "set", "dict", "join", "max", "min"))


class GeneratorIsEager(Model):
    readings = ("used-once", "a-list")
    """What has been computed runs out like any iterator, or can be gone through again."""

    def reset(self) -> None:
        self._cursors: dict[int, tuple[object, Iterator[Any]]] = {}

    def plan(self) -> None:
        outline = self.outline
        yielding = (outline.scope(node).node for node in outline.all(ast.Yield, ast.YieldFrom))
        generators = {getattr(function, "name", None) for function in yielding}
        for node in outline.all(ast.GeneratorExp, ast.Call):
            name, parent = called_name(node), outline.parent(node)
            is_looped = outline.positions[node].field == "iter"
            if called_name(parent) in _CONSUMERS and outline.positions[node].field == "args":
                continue
            clause = f"{self.quote(node)} computed all its values straight away"
            if isinstance(node, ast.Call) and name in _VIEWS and not is_looped:
                clause = f"{self.quote(node)} kept what the dict held at that moment"
                self.site(node, clause).intercept(node, self._view)
            elif (
                isinstance(node, ast.GeneratorExp)
                or name in generators
                or name in ("map", "filter")
                or (name in _LAZY and not is_looped)
            ):
                self.site(node, clause).filter(node, self._compute)

    def prepare(self) -> None:
        for call in self.outline.all(ast.Call) if self.reading == "a-list" else ():
            if called_name(call) == "next":
                self.shared.intercept(call, self._next)

    def _compute(self, site: Site, lazy: Any) -> object:
        if not isinstance(lazy, Iterator):
            return lazy
        site.fire()
        values = perform(list, islice(lazy, MAX_ITEMS))
        if len(values) == MAX_ITEMS:
            give_up()
        if self.reading == "used-once":
            return iter(values)
        self._cursors[id(values)] = values, iter(values)
        return values

    def _next(self, _patch: Patch, call: Call) -> object:
        if call.args and id(call.args[0]) in self._cursors:
            call.args[0] = self._cursors[id(call.args[0])][1]
        return call.proceed()

    def _view(self, site: Site, call: Call) -> object:
        source: Any = getattr(call.callee, "__self__", None)
        if not isinstance(source, dict):
            return call.proceed()
        site.fire()
        return getattr(source.copy(), call.callee.__name__)()
