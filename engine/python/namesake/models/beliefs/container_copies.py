"""Putting an object in a list, dict, tuple or attribute stores a copy."""

import ast

from namesake.models.copying import CopyingModel
from namesake.models.model import Site
from namesake.models.runtime.calls import Call, is_program_class, program_function
from namesake.models.syntax import forms
from namesake.models.syntax.stores import display_parts, stored_arguments

_POURING = frozenset(("extend", "extendleft", "update"))


class ContainerCopies(CopyingModel):
    id = "container-copies"

    def plan(self) -> None:
        self._by_node: dict[ast.AST, Site] = {}
        for node, value in (*display_parts(self.outline), *stored_arguments(self.outline)):
            self._plan_store(node, value)
        for node, target, value in forms.bindings(self.outline):
            if forms.is_slice(target):
                self._plan_pouring(node, value)
            elif forms.is_slot(target) and forms.may_be_shared(self.outline, value):
                self._plan_store(node, value)
        for node in self.outline.all(ast.AugAssign):
            self._plan_pouring(node, node.value)
        for call in self.outline.all(ast.Call):
            if forms.called_name(call) in _POURING and call.args:
                self._plan_pouring(call, call.args[0])
            elif self._may_be_generated_constructor(call):
                self.site(call, f"{self.quote(call)} stored copies").intercept(
                    call, self._construct
                )

    def _plan_store(self, node: ast.expr | ast.stmt, value: ast.expr) -> None:
        if not forms.may_be_shared(self.outline, value):
            return
        if node not in self._by_node:
            clause = f"{self.quote(node)} stored a copy of {self.quote(value)}"
            self._by_node[node] = self.site(node, clause)
        self.copy_value(self._by_node[node], value)

    def _plan_pouring(self, node: ast.expr | ast.stmt, value: ast.expr) -> None:
        if forms.is_reference(value) or forms.is_slice(value):
            clause = f"{self.quote(node)} stored copies of what is in {self.quote(value)}"
            self.site(node, clause).filter(value, self.copy_parts)

    def _may_be_generated_constructor(self, call: ast.Call) -> bool:
        """A dataclass or a named tuple stores its fields in code that the program does not show."""
        source = self.outline.source.lower()
        has_such = "dataclass" in source or "namedtuple" in source
        return has_such and forms.may_call_program(self.outline, call)

    def _construct(self, site: Site, call: Call) -> object:
        if is_program_class(call.callee) and not program_function(call.callee):
            call.args = [self.copy_if_held(site, value) for value in call.args]
            call.keywords = {
                k: self.copy_if_held(site, value) for k, value in call.keywords.items()
            }
        return call.proceed()
