"""Assigning the loop variable changes the container."""

import ast
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from itertools import product
from types import FunctionType
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import locator
from namesake.models.model import Patch, Site, Watched
from namesake.models.runtime import objects, places
from namesake.models.runtime.links import Links
from namesake.models.runtime.places import Place
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import bindings, is_slice, is_slot
from namesake.models.syntax.loops import loop_sources

type Path = tuple[int, ...]


@dataclass
class _Walk:
    """How far a loop has come through one container."""

    container: Any
    order: str
    listed: list[Place | None]
    """Where each element came from, if the program shows that."""
    passes: int = 0
    slot: Any = None

    def advance(self) -> list[Place | None]:
        """The places that the next element is thought to be."""
        # A string or a tuple that was written to has been replaced.
        container = self.container = getattr(self.slot, "container", self.container)
        index: Any = -1 - self.passes if self.order == "reversed" else self.passes
        self.passes += 1
        origin = [self.listed[index]] if self.passes <= len(self.listed) else []
        if isinstance(container, dict) and self.order != "values":
            self.slot = places.Key(container, index)
        elif isinstance(container, dict):
            keys: list[Any] = list(self.container)
            self.slot = places.item(self.container, keys[index]) if 0 <= index < len(keys) else None
        else:
            self.slot = places.item(container, index)
        return [self.slot, *origin]


def _names(target: ast.expr, path: Path = ()) -> Iterator[tuple[ast.Name, Path]]:
    if isinstance(target, ast.Name):
        yield target, path
    elif isinstance(target, ast.Tuple | ast.List):
        for index, part in enumerate(target.elts):
            yield from _names(part, (*path, index))


class LoopVariableWritesBack(LinkingModel):
    readings = ("writes-back", "names-too")
    """In the second, after `both = [a, b]`, a loop over `both` reaches `a` and `b` themselves."""

    links = Links()
    """Its own: another belief would take the loop's step for an assignment."""

    def reset(self) -> None:
        super().reset()
        self._walks: dict[tuple[Site, int], _Walk] = {}
        self._origins: dict[int, tuple[object, list[Place | None]]] = {}

    def prepare(self) -> None:
        self.settle_after_statements()
        for display in self._displays() if self.reading == "names-too" else ():
            listed = [locator(self.outline, self.shared, each) for each in self._listed(display)]
            keep = partial(self._keep_origins, [find for _, find in listed])
            self.shared.filter(display, keep, *(code for code, _ in listed))

    def plan(self) -> None:
        if self.reading == "names-too" and not self._displays():
            return
        for loop in self.outline.all(ast.For):
            for target, source, order in loop_sources(loop.target, loop.iter):
                names = [each for each in _names(target) if self.outline.is_variable(each[0])]
                if not names:
                    continue
                effect = f"changed that element of {self.quote(source)}"
                if self.reading == "names-too":
                    effect += ", and the variable that it came from"
                store = self._first_store(loop, [name.id for name, _ in names])
                cause = self.quote(store) if store else f"assigning to {self.quote(target)}"
                site = self.site(store or loop, f"{cause} {effect}")
                readers = [variable(name.id) for name, _ in names]
                listed = [locator(self.outline, site, each) for each in self._listed(source)]
                sliced = None
                if isinstance(source, ast.Subscript) and is_slice(source):
                    sliced = site.watch(source.value), site.watch(source.slice)
                begin = partial(self._begin, order, [find for _, find in listed], sliced)
                site.filter(source, begin, *(code for code, _ in listed))
                each_pass = site.call(partial(self._pass, [path for _, path in names]), *readers)
                site.on_each_pass(loop, ast.Expr(each_pass))
                site.after(loop, site.call(self._end, *readers))

    def _first_store(self, loop: ast.For, names: list[str]) -> ast.stmt | None:
        for node in (node for statement in loop.body for node in ast.walk(statement)):
            is_store = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)
            if is_store and ast.unparse(node) in names and node in self.outline.positions:
                parent = self.outline.parent(node)
                return parent if isinstance(parent, ast.Assign | ast.AugAssign) else None
        return None

    def _listed(self, source: ast.expr) -> list[ast.expr]:
        """In `for n in (a, b)`, the elements are thought to be the variables themselves."""
        match source:
            case ast.List(parts) | ast.Tuple(parts) | ast.Dict(values=parts):
                are_places = all(self.outline.is_variable(p) or is_slot(p) for p in parts)
                return parts if are_places else []
            case _:
                return []

    def _displays(self) -> list[ast.expr]:
        """The displays of variables and slots that are kept for later."""
        kept = (value for _, _, value in bindings(self.outline) if self._listed(value))
        return list(dict.fromkeys(kept))

    def _keep_origins(
        self, finders: list[Any], _patch: Patch, made: object, *located: object
    ) -> object:
        found = [find(each) for find, each in zip(finders, located, strict=True)]
        self._origins[id(made)] = made, found
        return made

    def _begin(
        self,
        order: str,
        finders: list[Any],
        sliced: tuple[Watched, Watched] | None,
        site: Site,
        container: object,
        *located: object,
    ) -> object:
        listed = [find(each) for find, each in zip(finders, located, strict=True)]
        if id(container) in self._origins and (type(container) is not dict or order == "values"):
            listed = self._origins[id(container)][1]
        if sliced:
            whole, chosen = (watched() for watched in sliced)
            if type(whole) is list:
                size = len(objects.contents(whole))
                listed = [places.item(whole, index) for index in range(size)[chosen]]
        self._walks[site, _program_frame()] = _Walk(container, order, listed)
        return container

    def _pass(self, paths: list[Path], site: Site, *readers: FunctionType) -> None:
        elements = self._walks[site, _program_frame()].advance()
        names = [places.variable(reader) for reader in readers]
        for name in names:
            self.links.forget(name)
        for (name, path), element in product(zip(names, paths, strict=True), elements):
            slot = element
            for index in path:
                slot = slot and places.item(slot.get(), index)
            if slot and slot.get() is not places.EMPTY:
                self.links.forget(slot)
                self.links.follow(slot, name, site)

    def _end(self, site: Site, *readers: FunctionType) -> None:
        self._walks.pop((site, _program_frame()), None)
        for reader in readers:
            self.links.forget(places.variable(reader))


def _program_frame() -> int:
    """Tells apart the runs of one loop in a recursion."""
    return id(sys._getframe(2))
