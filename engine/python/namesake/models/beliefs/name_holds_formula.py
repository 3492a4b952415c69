"""After `y = x + 1` or `n = len(v)`, the name follows later changes, as in a spreadsheet."""

import ast
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import locator
from namesake.models.model import PLAIN, STRAINED, Patch, Site
from namesake.models.outer_names import Outer, outer_value
from namesake.models.runtime import heap, marks, objects
from namesake.models.runtime.places import Place
from namesake.models.syntax import forms
from namesake.models.syntax.build import respelt, thunk, variable
from namesake.models.syntax.copies import shallow_copies
from namesake.models.syntax.edits import locate
from namesake.models.syntax.purity import globals_read, is_pure


@dataclass
class _Formula:
    site: Site
    place: Place
    text: str
    compute: Callable[[], object]
    inputs: tuple[Outer, ...]
    held: object
    """What the formula last put in its place. Anything else there has replaced the formula."""
    result: object
    seen: list[object]


def _state(inputs: tuple[Outer, ...]) -> list[object]:
    values = [outer_value(each) for each in inputs]
    return [*values, *(h for each in heap.reachable_from(values) for h in objects.held_by(each))]


def _only_holds(node: ast.expr) -> bool:
    """A name, or a display of names: other beliefs are about those."""
    match node:
        case ast.List(parts) | ast.Tuple(parts) | ast.Set(parts) | ast.Dict(values=parts):
            return all(forms.is_slot(part) or _only_holds(part) for part in parts)
        case _:
            return isinstance(node, ast.Name | ast.Constant | ast.Starred)


class NameHoldsFormula(LinkingModel):
    readings = ("plain",)

    def reset(self) -> None:
        self._formulas: dict[object, _Formula] = {}

    def marks(self) -> Iterable[marks.Mark]:
        return (marks.formula(each.place, each.text) for each in self._formulas.values())

    def plan(self) -> None:
        outline = self.outline
        copies = {node for node, _ in shallow_copies(outline)}
        for node, target, value in forms.bindings(outline):
            if _only_holds(value) or outline.scope(node).is_class or not self._is_fixed(target):
                continue
            targets = node.targets if isinstance(node, ast.Assign) else [target]
            assigned = [ast.unparse(t) for each in targets for t in forms.single_targets(each)]
            if not forms.mentions(value).isdisjoint(assigned) or not is_pure(outline, value):
                continue
            if inputs := self._inputs(node, value):
                effect = f"so that {self.quote(target)} followed later changes"
                is_taken = forms.is_reference(value) and not isinstance(
                    value, ast.IfExp | ast.BoolOp
                )
                doubt = STRAINED if is_taken or value in copies else PLAIN
                site = self.site(node, f"{self.quote(node)} were a formula, {effect}", doubt)
                code, find = locator(self.outline, site, target)
                compute = locate(thunk(respelt(value)), node.lineno)
                remember = partial(self._remember, find, self.quote(value).strip("`"))
                site.after(node, site.call(remember, code, compute, *inputs))

    def _is_fixed(self, target: ast.expr) -> bool:
        """`v[i] = ...` fills many slots in turn, and nobody takes those for formulas."""
        if isinstance(target, ast.Subscript):
            return isinstance(target.slice, ast.Constant)
        return isinstance(target, ast.Attribute) or self.outline.is_variable(target)

    def _inputs(self, node: ast.AST, value: ast.expr) -> list[ast.expr]:
        scope = self.outline.scope(node)
        names = [each for each in ast.walk(value) if isinstance(each, ast.Name)]
        outside = (n for n in names if (owner := self.outline.owner(n)) and scope.is_within(owner))
        own: list[ast.expr] = [variable(name) for name in dict.fromkeys(n.id for n in outside)]
        return [*own, *map(ast.Constant, globals_read(self.outline, value))]

    def _remember(
        self, find: Any, text: str, site: Site, located: object, compute: Any, *inputs: Outer
    ) -> None:
        place, seen = find(located), _state(inputs)
        # To compute again would use up an iterator.
        if place and not any(isinstance(each, Iterator) for each in (place.get(), *seen)):
            result = objects.value_key(held := place.get())
            formula = _Formula(site, place, text, compute, inputs, held, result, seen)
            self._formulas[place.key] = formula

    def settle(self, _patch: Patch) -> None:
        for key, formula in list(self._formulas.items()):
            if formula.place.get() is not formula.held or formula.place.is_abandoned():
                self._formulas.pop(key, None)
            else:
                self._update(formula)

    def _update(self, formula: _Formula) -> None:
        seen, formula.seen = formula.seen, _state(formula.inputs)
        if [*map(id, seen)] == [*map(id, formula.seen)]:
            return
        # A function that the formula calls has statements, which would start this again.
        formulas, self._formulas = self._formulas, {}
        try:
            value = formula.compute()
        except Exception:
            return
        finally:
            self._formulas = formulas
        if (result := objects.value_key(value)) != formula.result:
            formula.site.fire()
            formula.place.set(value)
            formula.held, formula.result = value, result
