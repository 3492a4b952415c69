"""After `y = x + 1` or `n = len(v)`, the name follows later changes, as in a spreadsheet."""

import ast
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import locator
from namesake.models.model import PLAIN, STRAINED, Patch, Site
from namesake.models.outer_names import Outer, outer_value
from namesake.models.runtime import heap, marks, objects, places
from namesake.models.runtime.guard import perform
from namesake.models.runtime.places import Place
from namesake.models.syntax import forms
from namesake.models.syntax.build import load, respelt, temporary, thunk, variable
from namesake.models.syntax.copies import shallow_copies
from namesake.models.syntax.edits import locate
from namesake.models.syntax.purity import globals_read, is_pure

_UNMOVABLE = (ast.Yield, ast.YieldFrom, ast.Await, ast.NamedExpr)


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
    return [*values, *heap.held_within(values)]


class Formula:
    """A class attribute that is worked out whenever it is read. Pictures show this name."""

    def __init__(self, compute: Callable[[object], object]) -> None:
        self._compute = compute

    def __get__(self, instance: object, kind: type) -> object:
        return self._compute(kind if instance is None else instance)


class _Attributes(ast.NodeTransformer):
    """Reads each parameter from the attribute that keeps it."""

    def __init__(self, kept: dict[str, tuple[str, str]]) -> None:
        self._slots = kept

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if node.id not in self._slots or not isinstance(node.ctx, ast.Load):
            return node
        holder, attr = self._slots[node.id]
        return ast.Attribute(load(holder), attr, ast.Load())


def _only_holds(node: ast.expr) -> bool:
    """A name, or a display of names: other beliefs are about those."""
    match node:
        case ast.List(parts) | ast.Tuple(parts) | ast.Set(parts) | ast.Dict(values=parts):
            return all(forms.is_slot(part) or _only_holds(part) for part in parts)
        case _:
            return isinstance(node, ast.Name | ast.Constant | ast.Starred)


class NameHoldsFormula(LinkingModel):
    readings = ("plain",)
    rare_readings = ("each-use",)
    """`roll = next(dice)` is worked out whenever `roll` is read, and not before."""

    def reset(self) -> None:
        self._formulas: dict[object, _Formula] = {}
        self._deferred: dict[Site, Callable[[], object]] = {}
        self._unused: set[Site] = set()

    def marks(self) -> Iterable[marks.Mark]:
        return (marks.formula(each.place, each.text) for each in self._formulas.values())

    def plan(self) -> None:
        outline = self.outline
        if self.reading == "each-use":
            for node, target, value in forms.bindings(outline):
                self._plan_uses(node, target, value)
            return
        copies = {node for node, _ in shallow_copies(outline)}
        for node, target, value in forms.bindings(outline):
            if outline.scope(node).is_class:
                self._plan_in_class(node, target, value)
            if _only_holds(value) or outline.scope(node).is_class or not self._is_fixed(target):
                continue
            targets = node.targets if isinstance(node, ast.Assign) else [target]
            assigned = [ast.unparse(t) for each in targets for t in forms.single_targets(each)]
            if not forms.mentions(value).isdisjoint(assigned) or not is_pure(outline, value):
                continue
            kept = self._kept_in_attributes(node, target)
            holders = dict.fromkeys(holder for holder, _ in kept.values())
            if inputs := [*self._inputs(node, value), *map(variable, holders)]:
                effect = f"so that {self.quote(target)} followed later changes"
                is_taken = forms.is_reference(value) and not isinstance(
                    value, ast.IfExp | ast.BoolOp
                )
                doubt = STRAINED if is_taken or value in copies else PLAIN
                site = self.site(node, f"{self.quote(node)} were a formula, {effect}", doubt)
                code, find = locator(self.outline, site, target)
                compute = locate(thunk(_Attributes(kept).visit(respelt(value))), node.lineno)
                remember = partial(self._remember, find, self.quote(value).strip("`"))
                site.after(node, site.call(remember, code, compute, *inputs))

    def _plan_in_class(self, node: ast.stmt | ast.expr, target: ast.expr, value: ast.expr) -> None:
        """The formula follows the attributes of whichever class or instance it is read through."""
        scope, holder = self.outline.scope(node), temporary()
        read = forms.mentions(value) & scope.bound.keys()
        if not read or ast.unparse(target) in read or not is_pure(self.outline, value):
            return
        if isinstance(scope.node, ast.ClassDef) and not _only_holds(value):
            effect = f"so that {self.quote(target)} followed later changes"
            site = self.site(node, f"{self.quote(node)} were a formula, {effect}")
            body = _Attributes({name: (holder, name) for name in read}).visit(respelt(value))
            compute = ast.Lambda(ast.arguments(args=[ast.arg(holder)]), body)
            install = partial(self._install, ast.unparse(target))
            site.after(scope.node, site.call(install, load(scope.node.name), compute))

    def _install(self, name: str, site: Site, kind: type, compute: Any) -> None:
        if name in vars(kind):
            objects.set_attribute(
                kind, name, Formula(lambda it: site.fired_with(perform(compute, it)))
            )

    def _kept_in_attributes(
        self, node: ast.stmt | ast.expr, target: ast.expr
    ) -> dict[str, tuple[str, str]]:
        """After `self.side = side`, a formula over `side` is meant to follow the attribute."""
        kept: dict[str, tuple[str, str]] = {}
        scope = self.outline.scope(node)
        for other, slot, value in forms.bindings(self.outline):
            match slot, value, target:
                case ast.Attribute(ast.Name(holder), attr), ast.Name(name), ast.Attribute():
                    if self.outline.scope(other) is scope and other.lineno < node.lineno:
                        kept[name] = holder, attr
                case _:
                    pass
        return kept

    def _plan_uses(self, node: ast.stmt | ast.expr, target: ast.expr, value: ast.expr) -> None:
        outline = self.outline
        if not isinstance(target, ast.Name) or not outline.is_variable(target):
            return
        parts = [*ast.walk(value)]
        is_too_early = any(
            getattr(owner.bound.get(each.id), "lineno", 0) > node.lineno
            for each in parts
            if isinstance(each, ast.Name) and (owner := outline.owner(each)) is outline.scope(node)
            if owner
        )
        has_effect = any(isinstance(each, ast.Call) for each in parts) and not is_pure(
            outline, value
        )
        if not (is_too_early or has_effect) or any(isinstance(each, _UNMOVABLE) for each in parts):
            return
        owner = outline.owner(target)
        names = (n for n in outline.all(ast.Name) if n.id == target.id and n is not target)
        uses = [name for name in names if outline.owner(name) is owner]
        if uses and all(isinstance(use.ctx, ast.Load) for use in uses):
            effect = f"were a formula, worked out again each time that `{target.id}` is read"
            site = self.site(node, f"{self.quote(node)} {effect}")
            defer = site.call(self._defer, thunk(respelt(value)))
            site.wrap(value, lambda _: defer)
            for use in uses:
                site.filter(use, self._use, variable(target.id))

    def _defer(self, site: Site, compute: Callable[[], object]) -> object:
        self._deferred[site] = compute
        try:
            value = perform(compute)
        except NameError:
            return site.fired_with(...)
        self._unused.add(site)
        return value

    def _use(self, site: Site, value: object, reader: FunctionType) -> object:
        if site in self._unused or not (value is ... or isinstance(value, objects.ATOMS)):
            self._unused.discard(site)
            return value
        places.variable(reader).set(value := perform(self._deferred[site]))
        return site.fired_with(value)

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
        if objects.are_same(seen, formula.seen):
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
