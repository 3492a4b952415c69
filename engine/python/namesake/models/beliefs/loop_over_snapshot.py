"""A loop sees the container as it was at the start."""

import ast
from collections.abc import Iterator, MappingView
from typing import Any, cast

from namesake.models.model import Model, Site
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.objects import MUTABLE_CONTAINERS
from namesake.models.syntax.forms import called_name, is_reference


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


class LoopOverSnapshot(Model):
    id = "loop-over-snapshot"

    def plan(self) -> None:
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
            self.site(container, clause).filter(container, self._snapshot)

    def _snapshot(self, site: Site, container: Any) -> object:
        if isinstance(container, MappingView):
            site.fire()
            return list(cast(Any, container))
        if isinstance(container, MUTABLE_CONTAINERS):
            site.fire()
            return duplicate(container, "shallow")
        return container
