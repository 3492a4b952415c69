"""A loop sees the container as it was at the start."""

import ast
from collections.abc import Iterable, Iterator, MappingView
from functools import partial
from typing import Any, TypeGuard, cast

from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.runtime import marks
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.objects import MUTABLE_CONTAINERS
from namesake.models.syntax.forms import called_name, is_reference, mentions


def _containers(source: ast.expr) -> Iterator[ast.expr]:
    match source:
        case ast.Call(ast.Name("enumerate" | "zip" | "reversed" | "iter"), inners):
            for inner in inners:
                yield from _containers(inner)
        case ast.Call(ast.Attribute(inner, "items" | "keys" | "values"), []):
            yield inner
        case ast.Call(ast.Name("range" | "list" | "sorted" | "tuple")):
            pass
        case _ if is_reference(source) or isinstance(source, ast.Call):
            yield source
        case _:
            pass


def _is_removal(node: ast.AST, source: str) -> TypeGuard[ast.Call]:
    is_call = isinstance(node, ast.Call) and len(node.args) == 1
    return is_call and ast.unparse(node).startswith(f"{source}.remove(")


def _indexings(loop: ast.For, source: str, index: str) -> Iterator[tuple[ast.expr, bool]]:
    """Each use of a loop's index on its container, and whether that removes the element."""
    removed = [node.args[0] for node in ast.walk(loop) if _is_removal(node, source)]
    for node in ast.walk(loop):
        match node:
            case ast.Subscript(holder, ast.Name() as use, context):
                removes = isinstance(context, ast.Del) or node in removed
            case ast.Call(ast.Attribute(holder, "pop"), [ast.Name() as use]):
                removes = True
            case _:
                continue
        if use.id == index and ast.unparse(holder) == source:
            yield use, removes


class LoopOverSnapshot(Model):
    readings = ("plain", "indexes-too")
    """In the second, the loop's index still means the element that was there at the start."""

    def reset(self) -> None:
        self._removed: dict[Site, list[int]] = {}
        self._walked: dict[Site, marks.Mark] = {}

    def marks(self) -> Iterable[marks.Mark]:
        return self._walked.values()

    def plan(self) -> None:
        if self.reading == "indexes-too":
            for loop in self.outline.all(ast.For):
                self._plan_indexes(loop)
            return
        loops = self.outline.all(ast.For, ast.comprehension)
        sources = [
            n.iter for n in loops if not isinstance(self.outline.parent(n), ast.GeneratorExp)
        ]
        looped = [(each, "the loop") for source in sources for each in _containers(source)]
        for call in self.outline.all(ast.Call):
            if called_name(call) in ("iter", "reversed", "enumerate", "zip"):
                looped += [(each, self.quote(call)) for each in _containers(call)]
        for container, walker in dict(reversed(looped)).items():
            clause = f"{walker} went through {self.quote(container)} as it was at the start"
            site = self.site(container, clause, self._doubt(container))
            site.filter(container, self._snapshot)
            self._plan_mark(site, container)

    def _plan_mark(self, site: Site, container: ast.expr) -> None:
        """Nothing that the picture has would hold the copy that a `for` statement goes through."""
        loop = self.outline.statement(container)
        if isinstance(loop, ast.For):
            site.filter(container, partial(self._mark, self.quote(container).strip("`")))
            site.after(loop, site.call(self._walked_through))

    def _mark(self, source: str, site: Site, copy: object) -> object:
        if isinstance(copy, MUTABLE_CONTAINERS):
            self._walked[site] = marks.snapshot(source, copy)
        return copy

    def _walked_through(self, site: Site) -> None:
        self._walked.pop(site, None)

    def _doubt(self, container: ast.expr) -> float:
        """A body that changes the container under another name is about that name."""
        loop = self.outline.statement(container)
        is_unnamed = isinstance(loop, ast.For) and ast.unparse(container) not in mentions(
            *loop.body
        )
        return STRAINED if is_unnamed else PLAIN

    def _plan_indexes(self, loop: ast.For) -> None:
        match loop.target, loop.iter:
            case ast.Tuple([ast.Name(index), _]), ast.Call(ast.Name("enumerate"), [source]):
                is_walked = True
            case ast.Name(index), ast.Call(
                ast.Name("range"), [ast.Call(ast.Name("len"), [source])]
            ):
                is_walked = False
            case _:
                return
        uses = [*_indexings(loop, ast.unparse(source), index)]
        if not any(removes for _, removes in uses):
            return
        clause = f"`{index}` went on counting in {self.quote(source)} as it was at the start"
        site = self.site(loop, clause)
        site.filter(source, partial(self._begin, is_walked))
        if is_walked:
            self._plan_mark(site, source)
        for use, removes in uses:
            site.filter(use, partial(self._shifted, removes))

    def _begin(self, is_walked: bool, site: Site, container: object) -> object:
        self._removed[site] = []
        return self._snapshot(site, container) if is_walked else container

    def _shifted(self, removes: bool, site: Site, index: int) -> int:
        removed = self._removed[site]
        now = index - sum(each < index for each in removed)
        if removes:
            removed.append(site.fired_with(index))
        return now

    def _snapshot(self, site: Site, container: Any) -> object:
        if isinstance(container, MappingView):
            site.fire()
            return list(cast(Any, container))
        if isinstance(container, MUTABLE_CONTAINERS):
            site.fire()
            return duplicate(container, "shallow")
        return container
