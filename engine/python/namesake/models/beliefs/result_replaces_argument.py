"""`sorted(v)` or `double(n)` updates its argument though the result is thrown away."""

import ast
from collections.abc import Callable, Iterator
from functools import partial
from types import ModuleType
from typing import Any

from namesake.models import mutating
from namesake.models.locating import locator
from namesake.models.model import PLAIN, STRAINED, Model, Site, Watched
from namesake.models.runtime import lazy, objects
from namesake.models.runtime.places import EMPTY, Place
from namesake.models.syntax import forms
from namesake.models.syntax.build import respelt
from namesake.models.syntax.loops import loop_sources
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
    return (
        old is None or type(old) is type(new) or (type(old) in _NUMBERS and type(new) in _NUMBERS)
    )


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
            is_library = forms.is_library_call(outline, node)
            # `np.append` returns a new array, where a list's `append` returns nothing.
            if name in _NO_UPDATES and is_library and not forms.is_imported(outline, node):
                continue
            if is_scaffolding(name) or forms.is_slot(node):
                continue
            if is_lost or (self.reading == "used-too" and isinstance(node, ast.Call)):
                # That a string's own method changes it is a belief about strings.
                is_plain = is_lost and not (is_library and name in mutating.STRING_METHODS)
                self._plan_update(node, PLAIN if is_plain else STRAINED)

    def _plan_update(self, node: ast.expr, doubt: float) -> None:
        given = [e for e in _operands(node) if forms.is_slot(e) or self.outline.is_variable(e)]
        if not given:
            return
        site = self.site(node, f"{self.quote(node)} updated what it was given", doubt)
        located = [locator(self.outline, site, each) for each in given]
        operands = [(each, find) for each, (_, find) in zip(given, located, strict=True)]
        site.filter(node, partial(self._update, node, operands), *(code for code, _ in located))
        if self.reading == "in-place":
            self._plan_element(site, node, given[0])

    def _plan_element(self, site: Site, node: ast.expr, operand: ast.expr) -> None:
        """In `for text in fields: int(text)`, it is the element that is meant to change."""
        for loop in self.outline.all(ast.For):
            if not any(part is node for part in ast.walk(loop)):
                continue
            for target, source, _ in loop_sources(loop.target, loop.iter):
                if ast.unparse(target) == ast.unparse(operand) and forms.is_reference(source):
                    put_back = partial(self._put_back, site.watch(operand))
                    site.filter(node, put_back, respelt(operand), respelt(source))

    def _put_back(
        self, element: Watched, _site: Site, result: object, new: object, container: Any
    ) -> object:
        old = element()
        if type(container) in (list, dict) and new is not old:
            keys = container if type(container) is dict else range(len(container))
            for key in [each for each in keys if container[each] is old][:1]:
                container[key] = new
        return result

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
        elif chosen := alike or (data if self._converts(node, len(data)) else []):
            result = self._replace(node, site, *chosen[0], result)
        return result

    def _converts(self, node: ast.expr, operands: int) -> bool:
        """The result may take the place of an object of another type."""
        is_own = isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and operands == 1
        is_own = is_own and forms.may_call_program(self.outline, node)
        return is_own or forms.called_name(node) in _CONVERTERS

    def _replace(
        self, node: ast.expr, site: Site, operand: ast.expr, place: Place, new: Any
    ) -> object:
        old = place.get()
        new = lazy.settled(new, old)
        if new is old or objects.value_key(new) == objects.value_key(old):
            return new
        is_refilled = type(old) is type(new) and isinstance(old, objects.MUTABLE_CONTAINERS)
        where = self.quote(operand)
        if is_refilled and self.reading != "rebinds":
            objects.refill(old, objects.contents(new))
            # After `v = sorted(v)` the result is in `v` in Python too, so say what would differ.
            statement = self.outline.statement(node)
            targets = statement.targets if isinstance(statement, ast.Assign) else []
            if ast.unparse(operand) in map(ast.unparse, targets):
                where = f"the object that {where} already named"
        else:
            place.set(new)
        site.fire(f"{self.quote(node)} put its result in {where}")
        return new


def _is_data(value: object) -> bool:
    return value is not EMPTY and not callable(value) and not isinstance(value, ModuleType)
