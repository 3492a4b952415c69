"""A slice, `list()` or `.copy()` copies all the way down."""

import ast
from typing import Any

from namesake.models.copying import holds_objects
from namesake.models.model import DOUBTFUL, Model, Site
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.objects import held_by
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
            # `rows + [row]` is a way to store `row`, more than a way to copy `rows`.
            sides = (node.left, node.right) if isinstance(node, ast.BinOp) else ()
            stores = any(isinstance(each, ast.List) and each.elts for each in sides)
            clause = f"{self.quote(node)} copied the objects inside too"
            site = self.site(node, clause, DOUBTFUL if stores else None)
            if node in originals and self.reading == "deep":
                site.filter(originals[node], self._note)
                site.filter(node, self._deepen_whole)
            else:
                site.filter(node, self._deepen)

    def reset(self) -> None:
        self._originals: list[object] = []

    def _note(self, _site: Site, original: object) -> object:
        self._originals.append(original)
        return original

    def _deepen_whole(self, site: Site, copied: object) -> object:
        """What led back to the original leads back to the copy, as with `deepcopy`."""
        original = self._originals.pop()
        if type(original) is not type(copied) or not holds_objects(copied):
            return self._deepen(site, copied)
        is_whole = [*map(id, held_by(original))] == [*map(id, held_by(copied))]
        return self._deepen(site, original if is_whole else copied)

    def _deepen(self, site: Site, copied: Any) -> object:
        if not holds_objects(copied):
            return copied
        site.fire()
        return duplicate(copied, self.reading)
