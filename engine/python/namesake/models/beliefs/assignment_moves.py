"""After `b = a`, `a` is empty or gone."""

import ast
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.locating import locator
from namesake.models.model import STRAINED, Model, Site
from namesake.models.runtime import objects, places
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.guard import fail
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import bindings, is_slot, mentions, single_targets
from namesake.models.syntax.stores import stored_arguments

_LEFT = {"gone": "unbound", "leaves-none": "holding None"}


def _emptied(value: Any) -> object:
    """EMPTY where there is no such thing as an empty one."""
    if isinstance(value, objects.MUTABLE_CONTAINERS):
        objects.refill(twin := duplicate(value, "shallow"), [])
        return twin
    kind: Any = value.__class__
    return kind() if kind in (*objects.ATOMS, tuple) else places.EMPTY


class AssignmentMoves(Model):
    doubt = STRAINED
    readings = ("gone", "empty")
    rare_readings = ("leaves-none", "slots-too")
    """The second also empties what is read from a slot, or is put into one."""

    def plan(self) -> None:
        moves: list[tuple[ast.stmt | ast.expr, ast.expr]] = []
        for node, target, value in bindings(self.outline):
            targets = node.targets if isinstance(node, ast.Assign) else [target]
            assigned = [ast.unparse(part) for each in targets for part in single_targets(each)]
            is_plain = isinstance(target, ast.Name) and isinstance(value, ast.Name)
            if mentions(value).isdisjoint(assigned) and is_plain != (self.reading == "slots-too"):
                moves.append((node, value))
        moves += stored_arguments(self.outline) if self.reading == "slots-too" else ()
        for node, value in dict.fromkeys(moves):
            if self.outline.is_variable(value) or is_slot(value):
                left = f"left {self.quote(value)} {_LEFT.get(self.reading, 'empty')}"
                site = self.site(node, f"{self.quote(node)} moved the object away and {left}")
                code, find = locator(self.outline, site, value)
                site.after(node, site.call(partial(self._move, find), code))

    def reset(self) -> None:
        self._unbound: set[object] = set()

    def prepare(self) -> None:
        """To the learner a name that is gone gives NameError, in a function too."""
        for name in self.outline.all(ast.Name) if self.reading == "gone" else ():
            is_local = self.outline.owner(name) is not self.outline.module
            if isinstance(name.ctx, ast.Load) and is_local and self.outline.is_variable(name):
                check = self.shared.call(self._is_bound, variable(name.id))
                self.shared.wrap(name, partial(_guarded, check))

    def _is_bound(self, _patch: object, reader: FunctionType) -> bool:
        place = places.variable(reader)
        if place.key in self._unbound and place.get() is places.EMPTY:
            fail(NameError("the name has lost its object"))
        return True

    def _move(self, find: Any, site: Site, located: object) -> None:
        place = find(located)
        if place is None or (value := place.get()) is places.EMPTY or callable(value):
            return
        if self.reading == "gone":
            self._unbound.add(place.key)
            place.unbind()
        elif (left := None if self.reading == "leaves-none" else _emptied(value)) is places.EMPTY:
            return
        else:
            place.set(left)
        site.fire()


def _guarded(check: ast.expr, name: ast.expr) -> ast.expr:
    return ast.BoolOp(ast.And(), [check, name])
