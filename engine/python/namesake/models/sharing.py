"""The base of the beliefs that need to know which numbers and strings a program really shares."""

import ast
from typing import Any

from namesake.models.model import Model, Patch
from namesake.models.runtime import heap
from namesake.models.runtime.calls import Call
from namesake.models.runtime.copying import equal_twin
from namesake.models.syntax.forms import bindings, called_name, is_reference, program_calls
from namesake.models.syntax.stores import display_parts, stored_arguments


class SharingModel(Model):
    """After `a = 0; b = 0; c = a`, only `a` and `c` share: each literal gets its own object."""

    def reset(self) -> None:
        self._origins: dict[int, tuple[object, object]] = {}
        self._ids: dict[int, int] = {}

    def prepare(self) -> None:
        outline = self.outline
        made = [value for _, _, value in bindings(outline)]
        made += [part for _, part in (*display_parts(outline), *stored_arguments(outline))]
        for call in program_calls(outline):
            made += [*call.args, *(keyword.value for keyword in call.keywords)]
        made += [default for args in outline.all(ast.arguments) for default in args.defaults]
        for node in dict.fromkeys(made):
            if not is_reference(node) and not isinstance(node, ast.Starred | ast.Slice | ast.List):
                self.shared.filter(node, self.own)
        for node in outline.all(ast.Compare):
            if all(isinstance(op, ast.Is | ast.IsNot) for op in node.ops):
                for operand in (node.left, *node.comparators):
                    self.shared.filter(operand, self._as_python_made_it)
        for call in outline.all(ast.Call):
            if called_name(call) == "id" and len(call.args) == 1:
                self.shared.intercept(call, self._id)

    def own(self, _patch: Patch, value: Any) -> Any:
        kind: Any = value.__class__
        if id(value) in self._origins or kind not in (int, float, str, tuple):
            return value
        twin = equal_twin(value)
        self._origins[id(twin)] = twin, value
        return twin

    def is_shared_by_chance(self, value: object) -> bool:
        return id(value) not in self._origins and (
            value is None
            or isinstance(value, int)
            or (isinstance(value, str | tuple) and len(value) < 2)
        )

    def become(self, patch: Patch, old: object, value: object) -> Any:
        """An immutable object seems to change: all that held it hold the new one, with its id."""
        new = self.own(patch, value)
        if not self.is_shared_by_chance(old):
            self._ids[id(new)] = self._identity(old)
            heap.substitute(old, new)
        return new

    def _as_python_made_it(self, _patch: Patch, value: object) -> object:
        return self._origins.get(id(value), (value, value))[1]

    def _identity(self, value: object) -> int:
        return self._ids.get(id(value)) or id(self._as_python_made_it(self.shared, value))

    def _id(self, _patch: Patch, call: Call) -> object:
        return self._identity(call.args[0]) if call.callee is id else call.proceed()
