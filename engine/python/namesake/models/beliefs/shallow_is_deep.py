"""A slice, `list()` or `.copy()` copies all the way down."""

import ast
from functools import partial
from typing import Any

from namesake.models.copying import holds_objects
from namesake.models.model import DOUBTFUL, FAR_FETCHED, PLAIN, Model, Site, Watched
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.objects import are_same, held_by
from namesake.models.syntax.copies import shallow_copies
from namesake.models.syntax.forms import called_name, is_reference, is_slice, mentions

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
        case ast.DictComp(_, ast.Name(name), [ast.comprehension(ast.Tuple([_, ast.Name(target)]))]):
            return name == target
        case _:
            return called_name(node) in _BUILDERS


class ShallowIsDeep(Model):
    readings = ("deep", "apart")

    def plan(self) -> None:
        kinds = (ast.BinOp, ast.List, ast.Tuple, ast.Dict, ast.ListComp, ast.DictComp, ast.Call)
        originals = dict(shallow_copies(self.outline))
        for node in dict.fromkeys([*originals, *filter(_rebuilds, self.outline.all(*kinds))]):
            clause = f"{self.quote(node)} copied the objects inside too"
            site = self.site(node, clause, self._doubt(node, originals.get(node)))
            if node in originals and self.reading == "deep":
                site.filter(node, partial(self._deepen_whole, site.watch(originals[node])))
            else:
                site.filter(node, self._deepen)

    def _doubt(self, node: ast.expr, original: ast.expr | None) -> float:
        # `for x in v[:]` copies so that the loop may change `v`, and not to protect the elements.
        loop = self.outline.parent(node)
        if original and isinstance(loop, ast.For) and ast.unparse(original) in mentions(*loop.body):
            return FAR_FETCHED
        # `rows + [row]` is a way to store `row`, more than a way to copy `rows`.
        sides = (node.left, node.right) if isinstance(node, ast.BinOp) else ()
        stores = any(isinstance(each, ast.List) and each.elts for each in sides)
        return DOUBTFUL if stores else PLAIN

    def _deepen_whole(self, source: Watched, site: Site, copied: object) -> object:
        """What led back to the original leads back to the copy, as with `deepcopy`."""
        original = source()
        if type(original) is not type(copied) or not holds_objects(copied):
            return self._deepen(site, copied)
        is_whole = are_same(held_by(original), held_by(copied))
        return self._deepen(site, original if is_whole else copied)

    def _deepen(self, site: Site, copied: Any) -> object:
        if not holds_objects(copied):
            return copied
        site.fire()
        return duplicate(copied, self.reading)
