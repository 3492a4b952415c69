"""What a tuple holds cannot change."""

import ast
from typing import Any

from namesake.models import mutating
from namesake.models.augmenting import Operation, take_over
from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.runtime import heap
from namesake.models.runtime.calls import Call
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.guard import fail
from namesake.models.runtime.objects import is_mutable
from namesake.models.syntax.forms import called_name, is_slot


def _is_in_tuple(value: object) -> bool:
    tuples = [each for each in heap.reachable() if isinstance(each, tuple)]
    return is_mutable(value) and any(each is value for each in heap.reachable_from(tuples))


class TupleFreezesContents(Model):
    readings = ("refuses", "keeps-a-copy", "ignores", "has-no-methods")
    """A change raises TypeError, misses the tuple, does nothing, or raises AttributeError."""

    def plan(self) -> None:
        outline = self.outline
        makers = [node for node in outline.all(ast.Tuple) if isinstance(node.ctx, ast.Load)]
        makers += [call for call in outline.all(ast.Call) if called_name(call) == "tuple"]
        if not makers and "tuple" not in outline.source.lower() and "*" not in outline.source:
            return
        for node in makers if self.reading == "keeps-a-copy" else ():
            if not isinstance(getattr(outline.parent(node), "targets", [None])[0], ast.Tuple):
                clause = f"{self.quote(node)} froze its contents as they were then"
                # A tuple that is not given a name is mostly a way to store two things.
                is_named = isinstance(outline.parent(node), ast.Assign)
                self.site(node, clause, PLAIN if is_named else STRAINED).filter(node, self._freeze)
        for call in mutating.mutator_calls(outline):
            self._site(call).intercept(call, self._call)
        for node in outline.all(ast.AugAssign):
            take_over(outline, self._site(node), node, self._operate)
        for node in outline.all(ast.Subscript, ast.Attribute):
            if not isinstance(node.ctx, ast.Load):
                parent = outline.parent(node)
                self._site(parent if isinstance(parent, ast.stmt) else node).filter(
                    node.value, self._guard
                )

    def _site(self, node: ast.stmt | ast.expr) -> Site:
        """It is plain where the change goes through a slot, as in `t[0].append(1)`."""
        holders = (getattr(part, "value", None) for part in ast.walk(node) if is_slot(part))
        slots = [node.target] if isinstance(node, ast.AugAssign) else holders
        doubt = PLAIN if any(each and is_slot(each) for each in slots) else STRAINED
        clause = f"{self.quote(node)} could not change an object that a tuple holds"
        return self.site(node, clause, doubt)

    def _freeze(self, site: Site, value: object) -> object:
        if not any(map(is_mutable, heap.reachable_from([value]))):
            return value
        site.fire()
        return duplicate(value)

    def _guard(self, site: Site, value: Any, error: type[Exception] = TypeError) -> Any:
        if not _is_in_tuple(value):
            return value
        site.fire()
        if self.reading in ("refuses", "has-no-methods"):
            fail(error("what a tuple holds cannot change"))
        return duplicate(value, "shallow")

    def _call(self, site: Site, call: Call) -> object:
        container = mutating.mutated_by(call)
        error = AttributeError if self.reading == "has-no-methods" else TypeError
        if (allowed := self._guard(site, container, error)) is not container:
            mutating.redirect(call, allowed)
        return call.proceed()

    def _operate(self, site: Site, operation: Operation) -> object:
        return operation._replace(old=self._guard(site, operation.old)).in_place()
