"""`+=` or a method changes a shared int, str or tuple."""

import ast
import operator
from functools import partial
from types import SimpleNamespace
from typing import Any

from namesake.models import mutating
from namesake.models.augmenting import Operation, take_over
from namesake.models.model import DOUBTFUL, PLAIN, Site
from namesake.models.runtime import heap, places
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import perform
from namesake.models.runtime.objects import ATOMS, is_mutable
from namesake.models.runtime.targets import FieldTarget, ItemTarget
from namesake.models.sharing import SharingModel
from namesake.models.syntax.forms import bindings, called_name, is_reference, is_slot

_CHANGING: dict[str, tuple[Any, ...]] = {
    "plain": (*ATOMS, tuple, frozenset),
    "not-numbers": (str, bytes, tuple, frozenset),
    "collections": (tuple, frozenset),
    "strings": (str, bytes),
}


def _string_of(receiver: ast.expr) -> ast.expr | None:
    """`s` for `s`, and for `s.strip().lower()`."""
    match receiver:
        case ast.Call(ast.Attribute(inner, method)) if method in mutating.STRING_METHODS:
            return _string_of(inner)
        case _:
            return receiver if is_reference(receiver) else None


class ImmutablesMutate(SharingModel):
    rare_readings = ("not-numbers", "collections", "strings", "assignment-too")
    """
    Only some of the types are thought to change; or `row[0] = 1` changes the number that was
    there, so that `[0] * 3` seems to go wrong as `[[]] * 3` does.
    """

    def plan(self) -> None:
        outline = self.outline
        self._subjects: dict[Site, tuple[ast.stmt | ast.expr, ast.expr]] = {}
        if self.reading == "assignment-too":
            self._plan_overwriting()
            return
        for node in outline.all(ast.AugAssign):
            site = self._site(node, node.target)
            # What a slot was given is more often thought to follow the slot that it came from.
            site.doubt = DOUBTFUL if is_slot(node.target) else PLAIN
            take_over(outline, site, node, self._operate, partial(self._store_item, site))
        for call in outline.all(ast.Call):
            receiver = getattr(call.func, "value", call)
            if called_name(call) in mutating.STRING_METHODS and (string := _string_of(receiver)):
                self._site(call, string).intercept(call, self._string_method)
        if not outline.all(ast.Tuple) and not any(
            mark in outline.source for mark in ("'", '"', "tuple")
        ):
            return
        for call in mutating.mutator_calls(outline):
            if isinstance(call.func, ast.Attribute) and hasattr(list, name := call.func.attr):
                self._site(call, call.func.value).filter(
                    call.func.value, partial(self._with_method, name)
                )
        for node in outline.all(ast.Attribute) if "namedtuple" in outline.source.lower() else ():
            if isinstance(node.ctx, ast.Store):
                self._site(outline.statement(node), node.value).filter(
                    node.value, self._thaw_fields
                )
        for node in outline.all(ast.Subscript):
            parent = outline.statement(node)
            if not isinstance(node.ctx, ast.Load) and isinstance(parent, ast.Assign | ast.Delete):
                self._site(parent, node.value).filter(node.value, self._thaw)

    def _plan_overwriting(self) -> None:
        if not any(isinstance(node.op, ast.Mult) for node in self.outline.all(ast.BinOp)):
            return
        for node, target, _ in bindings(self.outline):
            if isinstance(target, ast.Subscript) and is_slot(target):
                self._site(node, target).filter(target.value, self._overwriting)

    def _overwriting(self, site: Site, holder: Any) -> object:
        def store(_method: str, index: int, value: object) -> None:
            old = perform(operator.getitem, holder, index)
            if isinstance(old, ATOMS) and sum(each is old for each in holder) > 1:
                self._fire(site, old)
                value = self.become(site, old, value)
            perform(operator.setitem, holder, index, value)

        return ItemTarget(store) if type(holder) is list else holder

    def _site(self, node: ast.stmt | ast.expr, changed: ast.expr) -> Site:
        site = self.site(node, f"{self.quote(node)} changed {self.quote(changed)} in place")
        self._subjects[site] = node, changed
        return site

    def _fire(self, site: Site, old: object, is_holder: bool = False) -> None:
        """The sentence names the type, and in `t[0] += 1` the tuple and not its element."""
        node, changed = self._subjects[site]
        changed = changed.value if is_holder and isinstance(changed, ast.Subscript) else changed
        kind = "tuple" if isinstance(old, tuple) else type(old).__name__
        what = f"the {'string' if kind == 'str' else kind} {self.quote(changed)}"
        site.fire(f"{self.quote(node)} changed {what} in place, as if it were a list")

    def _changes(self, value: object) -> bool:
        return isinstance(value, _CHANGING[self.reading])

    def _operate(self, site: Site, operation: Operation) -> object:
        new = operation.in_place()
        if not self._changes(operation.old):
            return new
        self._fire(site, operation.old)
        return self.become(site, operation.old, new)

    def _store_item(self, site: Site, holder: Any, key: object, value: object) -> None:
        # A list in a tuple that `+=` has extended is stored back as it is: no tuple changes.
        slot = places.item(holder, key) if isinstance(holder, tuple | str) else None
        if slot and self._changes(holder) and not is_mutable(slot.get()):
            self._fire(site, holder, is_holder=True)
            holder = self._thaw(site, holder)
        perform(operator.setitem, holder, key, value)

    def _string_method(self, site: Site, call: Call) -> object:
        new, old = call.proceed(), call.receiver
        if not isinstance(old, str | bytes) or not self._changes(old) or new == old:
            return new
        self._fire(site, old)
        return self.become(site, old, new)

    def _thaw(self, site: Site, value: Any) -> Any:
        is_frozen = isinstance(value, tuple | str) and self._changes(value)
        return ItemTarget(partial(self._change, site, value)) if is_frozen else value

    def _thaw_fields(self, site: Site, value: Any) -> Any:
        if not isinstance(value, tuple) or not self._changes(value):
            return value
        whole: Any = value
        return FieldTarget(whole, partial(self._change, site, whole, "__setitem__"))

    def _with_method(self, name: str, site: Site, value: Any) -> Any:
        if isinstance(value, tuple | str) and self._changes(value):
            return SimpleNamespace(**{name: partial(self._change, site, value, name)})
        return value

    def _change(
        self, site: Site, old: Any, method: str, *args: object, **keywords: object
    ) -> object:
        self._fire(site, old)
        items = [*old]
        result = perform(getattr(items, method), *args, **keywords)
        self.become(
            site, old, "".join(map(str, items)) if isinstance(old, str) else heap.like(old, items)
        )
        return result
