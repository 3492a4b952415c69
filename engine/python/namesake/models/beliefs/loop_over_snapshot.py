"""A loop sees the container as it was at the start."""

import ast
from collections.abc import Iterable, Iterator, MappingView
from functools import partial
from typing import Any, cast

from namesake.models.model import DOUBTFUL, PLAIN, STRAINED, Model, Site
from namesake.models.runtime import marks
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.objects import MUTABLE_CONTAINERS
from namesake.models.syntax.forms import called_name, is_reference, mentions
from namesake.models.syntax.loops import counts_to_length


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


def _indexings(loop: ast.For, index: str) -> Iterator[tuple[ast.expr, ast.expr, int]]:
    """Each use of a loop's index: the container, the position, and how that changes its length."""
    inside = [node for statement in loop.body for node in ast.walk(statement)]
    calls = [node for node in inside if isinstance(node, ast.Call)]
    removed = {
        each
        for call in calls
        for each in call.args
        if isinstance(each, ast.Subscript)
        if ast.unparse(call.func) == f"{ast.unparse(each.value)}.remove"
    }
    for node in inside:
        match node:
            case ast.Subscript(holder, use, context):
                growth = -1 if isinstance(context, ast.Del) or node in removed else 0
            case ast.Call(ast.Attribute(holder, "pop" | "insert" as method), [use, *_]):
                growth = 1 if method == "insert" else -1
            case _:
                continue
        if index in mentions(use):
            yield holder, use, growth


class LoopOverSnapshot(Model):
    readings = ("plain", "indexes-too")
    """In the second, the loop's index still means the element that was there at the start."""

    def reset(self) -> None:
        self._shifts: dict[Site, list[tuple[int, int]]] = {}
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
            case ast.Tuple([ast.Name(index), _]), ast.Call(ast.Name("enumerate"), [walked]):
                pass
            case ast.Name(index), walked:
                pass
            case _:
                return
        found = [*_indexings(loop, index)]
        source = next((holder for holder, _, growth in found if growth), None)
        if source is None:
            return
        uses = [each[1:] for each in found if ast.unparse(each[0]) == ast.unparse(source)]
        is_walked = ast.unparse(walked) == ast.unparse(source)
        clause = f"`{index}` went on counting in {self.quote(source)} as it was at the start"
        # Whoever shortens a list under `range(len(v))` more often expects the range to follow.
        site = self.site(loop, clause, DOUBTFUL if counts_to_length(walked) else PLAIN)
        site.filter(walked, partial(self._begin, is_walked))
        if is_walked:
            self._plan_mark(site, walked)
        for use, growth in uses:
            site.filter(use, partial(self._shifted, growth))

    def _begin(self, is_walked: bool, site: Site, container: object) -> object:
        self._shifts[site] = []
        return self._snapshot(site, container) if is_walked else container

    def _shifted(self, growth: int, site: Site, index: object) -> object:
        if type(index) is not int:
            return index
        shifts = self._shifts[site]
        now = index + sum(change for start, change in shifts if start <= index)
        if growth:
            shifts.append(site.fired_with((index + 1 if growth < 0 else index, growth)))
        return now

    def _snapshot(self, site: Site, container: Any) -> object:
        if isinstance(container, MappingView):
            site.fire()
            return list(cast(Any, container))
        if isinstance(container, MUTABLE_CONTAINERS):
            site.fire()
            return duplicate(container, "shallow")
        return container
