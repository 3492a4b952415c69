"""`+=` or a method changes a shared int, str or tuple."""

import ast
import operator
from functools import partial
from types import SimpleNamespace
from typing import Any

from namesake.models import mutating
from namesake.models.augmenting import Operation, take_over
from namesake.models.model import Site
from namesake.models.runtime import heap, places
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import perform
from namesake.models.runtime.objects import ATOMS, is_mutable
from namesake.models.runtime.targets import ItemTarget
from namesake.models.sharing import SharingModel
from namesake.models.syntax.forms import called_name, is_reference

_STRING_METHODS = frozenset(
    [
        "upper",
        "lower",
        "title",
        "capitalize",
        "swapcase",
        "casefold",
        "replace",
        "strip",
        "lstrip",
        "rstrip",
        "removeprefix",
        "removesuffix",
        "zfill",
        "center",
        "ljust",
        "rjust",
        "translate",
        "expandtabs",
    ]
)

_CHANGING: dict[str, tuple[Any, ...]] = {
    "plain": (*ATOMS, tuple, frozenset),
    "not-numbers": (str, bytes, tuple, frozenset),
    "collections": (tuple, frozenset),
    "strings": (str, bytes),
}


class ImmutablesMutate(SharingModel):
    rare_readings = ("not-numbers", "collections", "strings")
    """Only some of the types are thought to change."""

    def plan(self) -> None:
        outline = self.outline
        self._subjects: dict[Site, tuple[ast.stmt | ast.expr, ast.expr]] = {}
        for node in outline.all(ast.AugAssign):
            site = self._site(node, node.target)
            take_over(outline, site, node, self._operate, partial(self._store_item, site))
        for call in outline.all(ast.Call):
            receiver = getattr(call.func, "value", call)
            if called_name(call) in _STRING_METHODS and is_reference(receiver):
                self._site(call, receiver).intercept(call, self._string_method)
        if not outline.all(ast.Tuple) and not any(
            mark in outline.source for mark in ("'", '"', "tuple")
        ):
            return
        for call in mutating.mutator_calls(outline):
            if isinstance(call.func, ast.Attribute) and hasattr(list, name := call.func.attr):
                self._site(call, call.func.value).filter(
                    call.func.value, partial(self._with_method, name)
                )
        for node in outline.all(ast.Subscript):
            parent = outline.parent(node)
            if not isinstance(node.ctx, ast.Load) and isinstance(parent, ast.Assign | ast.Delete):
                self._site(parent, node.value).filter(node.value, self._thaw)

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
        new, old = call.proceed(), getattr(call.callee, "__self__", None)
        if not isinstance(old, str | bytes) or not self._changes(old) or new == old:
            return new
        self._fire(site, old)
        return self.become(site, old, new)

    def _thaw(self, site: Site, value: Any) -> Any:
        is_frozen = isinstance(value, tuple | str) and self._changes(value)
        return ItemTarget(partial(self._change, site, value)) if is_frozen else value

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
