"""`sorted(v)` or `double(n)` updates its argument though the result is thrown away."""

import ast
from collections.abc import Callable, Iterator
from functools import partial
from types import ModuleType
from typing import Any

from namesake.models import mutating
from namesake.models.locating import locator
from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.runtime import lazy, objects
from namesake.models.runtime.places import EMPTY, Place
from namesake.models.syntax import forms
from namesake.models.syntax.outline import is_scaffolding

_NO_UPDATES = frozenset(
    ("print", "next", "len", "id", "type", "isinstance", "range", "write", "get", "index", "count")
).union(mutating.RETURN_NOTHING, mutating.RETURN_AN_ELEMENT)
_CONVERTERS = frozenset(
    ("int", "float", "str", "bool", "list", "tuple", "set", "dict", "sorted", "round", "split")
)
_NUMBERS = (int, float)

type Operand = tuple[ast.expr, Callable[[Any], Place | None]]


def _operands(node: ast.expr) -> Iterator[ast.expr]:
    """The names and slots that a result is computed from."""
    match node:
        case ast.Call(callee, args, keywords):
            receiver = [callee.value] if isinstance(callee, ast.Attribute) else []
            for each in (*receiver, *args, *(keyword.value for keyword in keywords)):
                yield from _operands(each)
        case ast.BinOp(left, _, right):
            yield from _operands(left)
            yield from _operands(right)
        case ast.ListComp(generators=loops) | ast.DictComp(generators=loops):
            yield from _operands(loops[0].iter)
        case ast.UnaryOp(_, inner) | ast.Starred(inner):
            yield from _operands(inner)
        case ast.Subscript(inner, ast.Slice()):
            yield from _operands(inner)
        case ast.Name() | ast.Subscript() | ast.Attribute():
            yield node
        case _:
            pass


def _is_like(old: object, new: object) -> bool:
    if isinstance(new, Iterator):
        return isinstance(old, list | tuple | str)
    return type(old) is type(new) or (type(old) in _NUMBERS and type(new) in _NUMBERS)


class ResultReplacesArgument(Model):
    readings = ("in-place", "rebinds")
    """A container takes the new contents, so that its aliases see them; or only the name moves."""
    rare_readings = ("used-too",)
    """The argument is updated even where the result is printed or assigned."""

    def plan(self) -> None:
        outline = self.outline
        kinds = (ast.Call, ast.BinOp, ast.UnaryOp, ast.ListComp, ast.DictComp, ast.Subscript)
        for node in outline.all(*kinds):
            name, parent = forms.called_name(node), outline.parent(node)
            is_lost = forms.is_discarded(outline, node) or is_scaffolding(forms.called_name(parent))
            if name in _NO_UPDATES and forms.is_library_call(outline, node):
                continue
            if is_scaffolding(name) or forms.is_slot(node):
                continue
            if is_lost or (self.reading == "used-too" and isinstance(node, ast.Call)):
                self._plan_update(node, PLAIN if is_lost else STRAINED)

    def _plan_update(self, node: ast.expr, doubt: float) -> None:
        given = [e for e in _operands(node) if forms.is_slot(e) or self.outline.is_variable(e)]
        if not given:
            return
        site = self.site(node, f"{self.quote(node)} updated what it was given", doubt)
        located = [locator(self.outline, site, each) for each in given]
        operands = [(each, find) for each, (_, find) in zip(given, located, strict=True)]
        site.filter(node, partial(self._update, node, operands), *(code for code, _ in located))

    def _update(
        self, node: ast.expr, operands: list[Operand], site: Site, result: Any, *located: object
    ) -> object:
        found = [(each, find(code)) for (each, find), code in zip(operands, located, strict=True)]
        data = [(each, place) for each, place in found if place and _is_data(place.get())]
        alike = [(each, place) for each, place in data if _is_like(place.get(), result)]
        if result is None:
            return result
        if not alike and type(result) is tuple:
            # A method's receiver comes first, and is no part of what is returned.
            parts = objects.contents(result)
            if 1 < len(parts) <= len(data):
                for (each, place), part in zip(data[-len(parts) :], parts, strict=True):
                    self._replace(node, site, each, place, part)
        elif chosen := alike or (data if forms.called_name(node) in _CONVERTERS else []):
            result = self._replace(node, site, *chosen[0], result)
        return result

    def _replace(
        self, node: ast.expr, site: Site, operand: ast.expr, place: Place, new: Any
    ) -> object:
        old = place.get()
        new = lazy.settled(new, old)
        if new is old or objects.value_key(new) == objects.value_key(old):
            return new
        site.fire(f"{self.quote(node)} put its result in {self.quote(operand)}")
        is_refilled = type(old) is type(new) and isinstance(old, objects.MUTABLE_CONTAINERS)
        if is_refilled and self.reading != "rebinds":
            objects.refill(old, objects.contents(new))
        else:
            place.set(new)
        return new


def _is_data(value: object) -> bool:
    return value is not EMPTY and not callable(value) and not isinstance(value, ModuleType)
