"""Putting an object in a list, dict, tuple or attribute stores a copy."""

import ast
from functools import partial

from namesake.models.copying import CopyingModel
from namesake.models.model import DOUBTFUL, Site, Watched
from namesake.models.runtime import heap
from namesake.models.runtime.calls import Call, is_program_class, program_function
from namesake.models.runtime.guard import fail
from namesake.models.syntax import forms
from namesake.models.syntax.stores import display_parts, stored_arguments

_POURING = frozenset(("extend", "extendleft", "update"))


def _collects(node: ast.AST, value: ast.expr) -> bool:
    """`[f(x) for x in v]` and `[x for x in f()]` only collect: it is the call that is in doubt."""
    if not isinstance(node, ast.ListComp | ast.DictComp):
        return False
    given = (each.target for each in node.generators if isinstance(each.iter, ast.Call))
    return isinstance(value, ast.Call) or ast.unparse(value) in map(ast.unparse, given)


class ContainerCopies(CopyingModel):
    rare_readings = ("one-slot", "one-copy", "no-cycles")
    """
    `[v, v]` copies `v` for one slot only, or once for both; or a container cannot hold itself,
    since the copy would never end.
    """

    def plan(self) -> None:
        if self.reading == "no-cycles":
            self._plan_refusals()
        elif self.reading in self.rare_readings:
            self._plan_repeats()
        else:
            self._plan_copies()

    def _plan_repeats(self) -> None:
        for node in dict.fromkeys(node for node, _ in display_parts(self.outline)):
            if not isinstance(node, ast.List | ast.Tuple):
                continue
            names = [part.id for part in node.elts if isinstance(part, ast.Name)]
            repeated = [name for name in names if names.count(name) > 1]
            if not repeated:
                continue
            if self.reading == "one-copy":
                clause = f"{self.quote(node)} stored one copy of `{repeated[0]}` in its slots"
                self.site(node, clause).filter(node, self.copy)
                continue
            for part in node.elts:
                if isinstance(part, ast.Name) and part.id in repeated:
                    clause = f"{self.quote(node)} stored a copy of `{part.id}` in one of its slots"
                    self.copy_value(self.site(node, clause), part)

    def _plan_refusals(self) -> None:
        for call, value in stored_arguments(self.outline):
            self._refusal(call, value).intercept(call, self._refuse_call)
        for node, target, value in forms.bindings(self.outline):
            if isinstance(target, ast.Subscript | ast.Attribute) and forms.is_slot(target):
                site = self._refusal(node, value)
                site.filter(target.value, partial(self._refuse_holder, site.watch(value)))

    def _refusal(self, node: ast.expr | ast.stmt, value: ast.expr) -> Site:
        effect = "which then had to hold itself, without end"
        return self.site(node, f"{self.quote(node)} stored a copy of {self.quote(value)}, {effect}")

    def _refuse_holder(self, stored: Watched, site: Site, holder: object) -> object:
        if any(each is holder for each in heap.reachable_from([stored()])):
            site.fire()
            fail(RecursionError("an object cannot hold itself"))
        return holder

    def _refuse_call(self, site: Site, call: Call) -> object:
        self._refuse_holder(lambda: call.args[-1] if call.args else None, site, call.receiver)
        return call.proceed()

    def _plan_copies(self) -> None:
        self._by_node: dict[ast.AST, Site] = {}
        for node, value in (*display_parts(self.outline), *stored_arguments(self.outline)):
            self._plan_store(node, value)
        for node in self.outline.all(ast.Dict) if self.outline.all(ast.ClassDef) else ():
            # Only an instance can both be a key and change.
            for key in filter(None, node.keys):
                self._plan_store(node, key)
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
            doubt = DOUBTFUL if _collects(node, value) else None
            self._by_node[node] = self.site(node, clause, doubt)
        self._by_node[node].filter(value, partial(self._copy_stored, node, value))

    def _copy_stored(
        self, node: ast.expr | ast.stmt, part: ast.expr, site: Site, value: object
    ) -> object:
        """Of several parts, the sentence names one that a copy makes a difference to."""
        twin = (self.copy if forms.is_reference(part) else self.copy_if_held)(site, value)
        if twin is not value:
            site.fire(f"{self.quote(node)} stored a copy of {self.quote(part)}")
        return twin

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
