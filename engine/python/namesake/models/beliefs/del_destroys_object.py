"""`del` removes the object for every holder."""

import ast
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.model import STRAINED, Patch, Site
from namesake.models.runtime import heap, objects, places
from namesake.models.sharing import SharingModel
from namesake.models.syntax.build import variable


class DelDestroysObject(SharingModel):
    readings = ("unbinds", "empties", "leaves-none")
    """What the other holders find afterwards: nothing, an empty container, or None."""

    def reset(self) -> None:
        super().reset()
        self._doomed: list[Any] = []
        self._locals: list[places.Place] = []

    def plan(self) -> None:
        for node in self.outline.all(ast.Delete):
            for target in node.targets:
                if isinstance(target, ast.Tuple | ast.List):
                    continue
                if isinstance(target, ast.Name) and not self.outline.is_variable(target):
                    continue
                clause = f"{self.quote(node)} destroyed the object for everything that holds it"
                # To delete a slot changes a container, and other beliefs are about who sees that.
                site = self.site(node, clause, None if isinstance(target, ast.Name) else STRAINED)
                if isinstance(target, ast.Name):
                    site.before(node, ast.Expr(site.call(self._doom_name, variable(target.id))))
                elif isinstance(target, ast.Subscript):
                    site.filter(target.value, self._doom)
                    site.filter(target.slice, self._doom_items)
                elif isinstance(target, ast.Attribute):
                    site.filter(
                        target.value,
                        partial(self._doom_attribute, self.outline.attribute_name(target)),
                    )
                site.after(node, site.call(self._destroy))

    def prepare(self) -> None:
        super().prepare()
        deleted = {ast.unparse(t) for node in self.outline.all(ast.Delete) for t in node.targets}
        for loop in self.outline.all(ast.For):
            if ast.unparse(loop.target) in deleted:
                self.shared.filter(loop.iter, self._each_its_own)
        # A function's variables can be unbound from outside only through their cells.
        for function in self.outline.all(ast.FunctionDef):
            readers = [variable(name) for name in self.outline.scopes[function].variables]
            self.shared.on_entry(function, self.shared.call(self._enter, *readers))

    def _each_its_own(self, patch: Patch, source: Any) -> object:
        """Whoever deletes a loop's variable expects one element to go, and none to be skipped."""
        if type(source) is not list:
            return source
        elements = [self.own(patch, each) for each in objects.contents(source)]
        objects.refill(source, elements)
        return elements

    def _enter(self, _patch: Patch, *readers: FunctionType) -> None:
        self._locals += map(places.variable, readers)
        self._locals = [place for place in self._locals if not place.is_abandoned()]

    def _doom(self, _site: Site, value: object) -> object:
        self._doomed.append(value)
        return value

    def _doom_name(self, _site: Site, reader: FunctionType) -> None:
        self._doomed.append(places.variable(reader).get())

    def _doom_attribute(self, name: str, _site: Site, holder: object) -> object:
        self._doomed.append(objects.attributes(holder).get(name, places.EMPTY))
        return holder

    def _doom_items(self, _site: Site, index: Any) -> object:
        holder = self._doomed.pop()
        if isinstance(index, slice):
            self._doomed += objects.contents(holder)[index] if isinstance(holder, list) else []
        elif slot := places.item(holder, index):
            self._doomed.append(slot.get())
        return index

    def _destroy(self, site: Site) -> None:
        while self._doomed:
            value = self._doomed.pop()
            if value is places.EMPTY or self.is_shared_by_chance(value):
                continue
            site.fire()
            if self.reading == "empties":
                if isinstance(value, objects.MUTABLE_CONTAINERS):
                    objects.refill(value, [])
                continue
            for place in self._locals if self.reading == "unbinds" else ():
                if isinstance(place, places.Local) and place.get() is value:
                    del place.cell.cell_contents
            heap.substitute(value, heap.GONE if self.reading == "unbinds" else None)
