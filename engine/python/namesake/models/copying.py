"""The base of the beliefs that something which shares an object copies it."""

import ast
from collections.abc import Iterator
from io import IOBase
from itertools import tee
from typing import Any

from namesake.models.model import Model, Site
from namesake.models.runtime import heap
from namesake.models.runtime.calls import is_program_class
from namesake.models.runtime.copying import (
    DEPTHS,
    duplicate,
    duplicate_class,
    duplicate_parts,
    equal_twin,
)
from namesake.models.runtime.objects import held_by, is_mutable
from namesake.models.syntax.forms import called_name, is_reference


def _tests_identity(test: ast.Compare) -> bool:
    """`x is None` and `type(x) is int` say nothing of copies."""
    operands = (test.left, *test.comparators)
    return any(isinstance(op, ast.Is | ast.IsNot) for op in test.ops) and not any(
        isinstance(each, ast.Constant) or called_name(each) == "type" for each in operands
    )


class CopyingModel(Model):
    readings = DEPTHS

    def prepare(self) -> None:
        self._shows_identity = any(map(_tests_identity, self.outline.all(ast.Compare))) or any(
            called_name(call) == "id" for call in self.outline.all(ast.Call)
        )
        used = {node.attr for node in self.outline.all(ast.Attribute)}
        called = set(map(called_name, self.outline.all(ast.Call)))
        plain = (node.name for node in self.outline.all(ast.ClassDef) if not node.bases)
        self._never_called = set(plain) - called
        self._only_iterates = used.isdisjoint(("send", "throw", "close", "gi_frame"))

    def copy(self, site: Site, value: Any) -> Any:
        if is_program_class(value) and value.__name__ in self._never_called:
            # Whoever writes `p = Point` and never calls the class takes it for an object.
            return site.fired_with(duplicate_class(value))
        twin = duplicate(equal_twin(value) if self._shows_identity else value, self.reading)
        is_lazy = isinstance(value, Iterator) and not isinstance(value, IOBase)
        if twin is value and is_lazy and self._only_iterates and heap.is_held(value):
            original, twin = tee(twin)
            heap.substitute(value, original)
        if twin is not value:
            site.fire()
        return twin

    def copy_if_held(self, site: Site, value: Any) -> Any:
        return self.copy(site, value) if heap.is_held(value) else value

    def copy_parts(self, site: Site, container: Any) -> Any:
        """Copies what is in a container that is about to be poured into another."""
        if not isinstance(container, list | tuple | dict) or not holds_objects(container):
            return container
        site.fire()
        return duplicate_parts(container, self.reading)

    def copy_value(self, site: Site, node: ast.expr) -> None:
        """A call may give an object that it has just made, and that is left alone."""
        site.filter(node, self.copy if is_reference(node) else self.copy_if_held)


def holds_objects(container: object) -> bool:
    """Whether a deep copy would differ from a shallow one."""
    return any(map(is_mutable, heap.reachable_from(held_by(container))))
