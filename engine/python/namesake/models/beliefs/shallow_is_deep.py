"""A slice, `list()` or `.copy()` copies all the way down."""

import ast
from typing import Any

from namesake.models.copying import holds_objects
from namesake.models.model import Model, Site
from namesake.models.runtime.copying import duplicate
from namesake.models.syntax.copies import shallow_copies
from namesake.models.syntax.forms import called_name, is_reference, is_slice

_BUILDERS = frozenset(("sorted", "replace", "_replace", "dict", "union"))


def _rebuilds(node: ast.expr) -> bool:
    """Makes a new container of another's elements, though not one equal to it."""
    match node:
        case ast.BinOp(left, ast.Add() | ast.BitOr(), right):
            return any(is_reference(side) or is_slice(side) for side in (left, right))
        case ast.BinOp(left, ast.Mult(), ast.Constant(1)):
            return is_reference(left)
        case ast.List(parts, ast.Load()) | ast.Tuple(parts, ast.Load()):
            return any(isinstance(part, ast.Starred) for part in parts)
        case ast.Dict(keys):
            return None in keys
        case ast.ListComp(ast.Name(name), [ast.comprehension(ast.Name(target))]):
            return name == target
        case _:
            return called_name(node) in _BUILDERS


class ShallowIsDeep(Model):
    id = "shallow-is-deep"
    readings = ("deep", "apart")

    def plan(self) -> None:
        kinds = (ast.BinOp, ast.List, ast.Tuple, ast.Dict, ast.ListComp, ast.Call)
        nodes = [node for node, _ in shallow_copies(self.outline)]
        for node in dict.fromkeys([*nodes, *filter(_rebuilds, self.outline.all(*kinds))]):
            self.site(node, f"{self.quote(node)} copied the objects inside too").filter(
                node, self._deepen
            )

    def _deepen(self, site: Site, copied: Any) -> object:
        if not holds_objects(copied):
            return copied
        site.fire()
        return duplicate(copied, self.reading)
