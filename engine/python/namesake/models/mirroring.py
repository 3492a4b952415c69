"""Copies that go on receiving the changes made to their originals, but never the reverse."""

import ast
from contextlib import suppress
from typing import Any

from namesake.models import mutating
from namesake.models.model import Model, Patch, Site
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import perform
from namesake.models.runtime.targets import ItemTarget


class Mirrors:
    def __init__(self) -> None:
        self._pairs: list[tuple[object, object, Site]] = []

    def prepare(self, model: Model) -> None:
        for call in mutating.mutator_calls(model.outline):
            model.shared.intercept(call, self._call)
        for node in model.outline.all(ast.Subscript):
            is_stored = not isinstance(node.ctx, ast.Load)
            if is_stored and isinstance(model.outline.parent(node), ast.Assign | ast.Delete):
                model.shared.filter(node.value, self._target)

    def clear(self) -> None:
        self._pairs.clear()

    def follow[T](self, site: Site, copy: T, original: object) -> T:
        if copy is not original and type(copy) is type(original):
            self._pairs.append((original, copy, site))
        return copy

    def _repeat(self, original: object, method: str, *args: object, **keywords: object) -> None:
        for leader, copy, site in self._pairs:
            if leader is original:
                site.fire()
                # The copy may have gone its own way, and lack that slot or element.
                with suppress(LookupError, ValueError):
                    getattr(copy, method)(*args, **keywords)
                self._repeat(copy, method, *args, **keywords)

    def _call(self, _patch: Patch, call: Call) -> object:
        result, container = call.proceed(), mutating.mutated_by(call)
        if container is not None and container is call.receiver:
            self._repeat(container, call.callee.__name__, *call.args, **call.keywords)
        return result

    def _target(self, _patch: Patch, holder: Any) -> object:
        def change(method: str, *args: object) -> None:
            perform(getattr(holder, method), *args)
            self._repeat(holder, method, *args)

        is_followed = any(leader is holder for leader, _, _ in self._pairs)
        return ItemTarget(change) if is_followed and hasattr(holder, "__setitem__") else holder
