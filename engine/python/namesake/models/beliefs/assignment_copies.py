"""`b = a` or `b = m[0]` makes an independent copy."""

import ast
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.copying import CopyingModel
from namesake.models.locating import locator
from namesake.models.mirroring import Mirrors
from namesake.models.model import DOUBTFUL, FAR_FETCHED, PLAIN, STRAINED, Site
from namesake.models.runtime.copying import duplicate_closure
from namesake.models.syntax.build import assign, block, load
from namesake.models.syntax.forms import (
    bindings,
    is_reference,
    is_slot,
    may_be_shared,
    root_name,
    target_names,
    walks_on,
)


def _is_swap(node: ast.AST) -> bool:
    """Nobody writes `a, b = b, a` to get copies."""
    match node:
        case ast.Assign([ast.Tuple(targets)], ast.Tuple(values)):
            return sorted(map(ast.unparse, targets)) == sorted(map(ast.unparse, values))
        case _:
            return False


class AssignmentCopies(CopyingModel):
    rare_readings = ("closures-too", "one-way", "into-slots")
    """
    The copy of a function has its own copy of what the function has captured; or a copy receives
    the changes that are made to its original; or `self.old = self.new` copies as `old = new` does.
    """

    def prepare(self) -> None:
        super().prepare()
        self._mirrors = Mirrors()
        if self.reading == "one-way":
            self._mirrors.prepare(self)

    def reset(self) -> None:
        self._mirrors.clear()

    def copy(self, site: Site, value: Any) -> Any:
        if self.reading == "closures-too" and type(value) is FunctionType and value.__closure__:
            return site.fired_with(duplicate_closure(value))
        twin = super().copy(site, value)
        return self._mirrors.follow(site, twin, value) if self.reading == "one-way" else twin

    def plan(self) -> None:
        functions = self.outline.all(ast.FunctionDef, ast.Lambda)
        nested = (f for f in functions if isinstance(self.outline.scope(f).node, ast.FunctionDef))
        if self.reading == "closures-too" and not any(nested):
            return
        if self.reading == "one-way":
            self._plan_followers()
            return
        slots = [each for each in bindings(self.outline) if is_slot(each[1])]
        for node, target, value in slots:
            if isinstance(node, ast.Assign) and target in node.targets[1:]:
                site = self.site(node, f"{self.quote(node)} gave {self.quote(target)} its own copy")
                code, find = locator(self.outline, site, target)
                site.after(node, site.call(partial(self._copy_in_place, find), code))
            elif self.reading == "into-slots" and is_reference(value):
                self.copy_value(self.site(node, f"{self.quote(node)} made a copy"), value)
        if slots or self.reading != "into-slots":
            self._plan_copies()

    def _copy_in_place(self, find: Any, site: Site, located: object) -> None:
        if place := find(located):
            place.set(self.copy(site, place.get()))

    def _doubt(self, value: ast.expr) -> float:
        """A call's result, or a part of a parameter, is more likely thought copied by the call."""
        root = root_name(value)
        owner = root and self.outline.owner(root)
        is_given = root and owner and isinstance(owner.bound.get(root.id), ast.arg)
        is_part = is_slot(value) and is_given and root and root.id != "self"
        is_result = not is_reference(value) or self._is_property(value)
        return STRAINED if is_part or is_result else PLAIN

    def _is_property(self, value: ast.expr) -> bool:
        return isinstance(value, ast.Attribute) and any(
            function.name == value.attr and ast.unparse(decorator).endswith("property")
            for function in self.outline.all(ast.FunctionDef)
            for decorator in function.decorator_list
        )

    def _plan_followers(self) -> None:
        for node, target, value in bindings(self.outline):
            if isinstance(target, ast.Name) and is_reference(value):
                effect = f"made a copy, which still got each change to {self.quote(value)}"
                self.copy_value(self.site(node, f"{self.quote(node)} {effect}"), value)

    def _plan_copies(self) -> None:
        # Whoever goes on with `node = node.next` binds `node` to walk a structure, not to copy it.
        cursors = {ast.unparse(t) for _, t, value in bindings(self.outline) if walks_on(t, value)}
        for node, target, value in bindings(self.outline):
            names = [name.id for name in target_names(target)]
            if not names:
                continue
            clause = f"{self.quote(node)} made a copy"
            is_shared = may_be_shared(self.outline, value)
            if isinstance(node, ast.Assign) and len(node.targets) > 1:
                if is_shared or target is not node.targets[-1]:
                    site = self.site(node, f"{self.quote(node)} gave `{names[0]}` its own copy")
                    site.after(node, self._copies(site, names))
            elif is_shared and isinstance(target, ast.Name):
                doubt = FAR_FETCHED if _is_swap(node) else self._doubt(value)
                doubt = max(doubt, DOUBTFUL) if target.id in cursors else doubt
                self.copy_value(self.site(node, clause, doubt), value)
            elif is_shared:
                self.site(node, f"{self.quote(node)} made copies", self._doubt(value)).filter(
                    value, self.copy_parts
                )
        for loop in self.outline.all(ast.For):
            if self._may_give_objects(loop.iter):
                effect = f"{self.quote(loop.target)} were a copy of each element"
                site = self.site(loop, effect, STRAINED)
                names = [name.id for name in target_names(loop.target)]
                site.on_each_pass(loop, self._copies(site, names))
        for clause in self.outline.all(ast.comprehension):
            if is_reference(clause.iter):
                site = self.site(
                    clause.target,
                    f"{self.quote(clause.target)} were a copy of each element",
                    STRAINED,
                )
                site.filter(clause.iter, self.copy_parts)

    def _may_give_objects(self, source: ast.expr) -> bool:
        match source:
            case ast.Call(ast.Name("range")) | ast.Constant():
                return False
            case _:
                return True

    def _copies(self, site: Site, names: list[str]) -> ast.stmt:
        return block(
            *[assign(name, site.call(self.copy, load(name))) for name in names], ast.Pass()
        )
