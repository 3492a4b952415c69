"""Assigning the loop variable changes the container."""

import ast
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import locator
from namesake.models.model import Site
from namesake.models.runtime import places
from namesake.models.runtime.links import Links
from namesake.models.runtime.places import Place
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import is_slot

type Path = tuple[int, ...]


@dataclass
class _Walk:
    """How far a loop has come through one container."""

    container: Any
    order: str
    listed: list[Place | None]
    passes: int = 0
    slot: Any = None

    def advance(self) -> Place | None:
        # A string or a tuple that was written to has been replaced.
        container = self.container = getattr(self.slot, "container", self.container)
        index: Any = -1 - self.passes if self.order == "reversed" else self.passes
        self.passes += 1
        if self.listed:
            return self.listed[index]
        if isinstance(container, dict):
            keys: list[Any] = list(self.container) if self.order == "values" else []
            self.slot = places.item(self.container, keys[index]) if 0 <= index < len(keys) else None
        else:
            self.slot = places.item(container, index)
        return self.slot


def _sources(target: ast.expr, source: ast.expr) -> Iterator[tuple[ast.expr, ast.expr, str]]:
    """Each part of a loop's target, the container that it comes from, and in which order."""
    match target, source:
        case ast.Tuple([_, element]), ast.Call(ast.Name("enumerate"), [inner, *_]):
            yield from _sources(element, inner)
        case ast.Tuple(parts), ast.Call(ast.Name("zip"), inners) if len(parts) == len(inners):
            for part, inner in zip(parts, inners, strict=True):
                yield from _sources(part, inner)
        case _, ast.Call(ast.Name("reversed"), [inner]):
            yield target, inner, "reversed"
        case ast.Tuple([_, element]), ast.Call(ast.Attribute(inner, "items")):
            yield element, inner, "values"
        case _, ast.Call(ast.Attribute(inner, "values")):
            yield target, inner, "values"
        case (_, ast.Call(ast.Name("range"))) | (_, ast.Starred()):
            pass
        case _:
            yield target, source, "forward"


def _names(target: ast.expr, path: Path = ()) -> Iterator[tuple[ast.Name, Path]]:
    if isinstance(target, ast.Name):
        yield target, path
    elif isinstance(target, ast.Tuple | ast.List):
        for index, part in enumerate(target.elts):
            yield from _names(part, (*path, index))


class LoopVariableWritesBack(LinkingModel):
    readings = ("writes-back",)

    links = Links()
    """Its own: another belief would take the loop's step for an assignment."""

    def reset(self) -> None:
        super().reset()
        self._walks: dict[tuple[Site, int], _Walk] = {}

    def prepare(self) -> None:
        self.settle_after_statements()

    def plan(self) -> None:
        for loop in self.outline.all(ast.For):
            for target, source, order in _sources(loop.target, loop.iter):
                names = [each for each in _names(target) if self.outline.is_variable(each[0])]
                if not names:
                    continue
                effect = f"changed that element of {self.quote(source)}"
                store = self._first_store(loop, [name.id for name, _ in names])
                cause = self.quote(store) if store else f"assigning to {self.quote(target)}"
                site = self.site(store or loop, f"{cause} {effect}")
                readers = [variable(name.id) for name, _ in names]
                listed = [locator(self.outline, site, each) for each in self._listed(source)]
                begin = partial(self._begin, order, [find for _, find in listed])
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
        parts = source.elts if isinstance(source, ast.List | ast.Tuple) else []
        return parts if all(self.outline.is_variable(p) or is_slot(p) for p in parts) else []

    def _begin(
        self, order: str, finders: list[Any], site: Site, container: object, *located: object
    ) -> object:
        listed = [find(each) for find, each in zip(finders, located, strict=True)]
        self._walks[site, _program_frame()] = _Walk(container, order, listed)
        return container

    def _pass(self, paths: list[Path], site: Site, *readers: FunctionType) -> None:
        element = self._walks[site, _program_frame()].advance()
        names = [places.variable(reader) for reader in readers]
        for name in names:
            self.links.forget(name)
        for name, path in zip(names, paths, strict=True):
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
