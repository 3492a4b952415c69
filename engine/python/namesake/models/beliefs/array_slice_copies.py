"""A slice or a row of an array is a copy, as a list's slice is."""

import ast
from functools import partial
from typing import Any

from namesake.models.model import Model, Site, Watched
from namesake.models.runtime import arrays
from namesake.models.syntax.arrays import has_slice, numpy_names, possible_views
from namesake.models.syntax.forms import is_reference


class ArraySliceCopies(Model):
    rare_readings = ("chained-too",)
    """Even `m[0][1] = 9` writes to a copy of the row, though with lists it does not."""

    def plan(self) -> None:
        views = list(possible_views(self.outline))
        if self.reading == "chained-too" and not any(self._is_chained(node) for node, _ in views):
            return
        for node, source in views:
            if self.reading == "chained-too" or not self._is_chained(node):
                site = self.site(node, f"{self.quote(node)} made a copy")
                site.filter(node, partial(self._copy, site.watch(source)))
        if numpy_names(self.outline):
            self._plan_rows()

    def _is_chained(self, node: ast.expr) -> bool:
        """The `m[0]` of `m[0][1]`, which is only a step on the way."""
        parent = self.outline.parent(node)
        is_row = isinstance(node, ast.Subscript) and not has_slice(node.slice)
        return is_row and isinstance(parent, ast.Subscript) and parent.value is node

    def _plan_rows(self) -> None:
        for loop in self.outline.all(ast.For, ast.comprehension):
            source = loop.iter
            if isinstance(source, ast.Call) and ast.unparse(source.func) in ("enumerate", "zip"):
                sources = source.args
            else:
                sources = [source]
            for each in filter(is_reference, sources):
                clause = f"the loop gave a copy of each row of {self.quote(each)}"
                self.site(each, clause).filter(each, self._copy_rows)
        for node in self.outline.all(ast.Assign):
            if isinstance(node.targets[0], ast.Tuple | ast.List) and is_reference(node.value):
                clause = f"{self.quote(node)} made a copy of each row"
                self.site(node, clause).filter(node.value, self._copy_rows)

    def _copy(self, watched: Watched, site: Site, value: Any) -> object:
        source = watched()
        if arrays.is_array(source) and type(value) is list:
            return [site.fired_with(arrays.copy_of(part)) for part in value]
        return site.fired_with(arrays.copy_of(value)) if arrays.is_view(value, source) else value

    def _copy_rows(self, site: Site, value: Any) -> object:
        if not arrays.is_array(value) or value.ndim < 2:
            return value
        site.fire()
        return map(arrays.copy_of, value)
