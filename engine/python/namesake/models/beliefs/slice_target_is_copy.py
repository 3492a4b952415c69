"""`a[:] = ...` or `del a[:]` leaves the shared list alone."""

import ast
from functools import partial
from typing import Any

from namesake.models.locating import locator
from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.runtime.arrays import is_array
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.objects import SEQUENCES
from namesake.models.syntax.arrays import has_slice
from namesake.models.syntax.forms import is_slot
from namesake.models.syntax.stores import stored_references


class SliceTargetIsCopy(Model):
    readings = ("rebinds", "is-lost")
    """The changed copy takes the old list's place under that one name, or is thrown away."""

    def plan(self) -> None:
        stored = stored_references(self.outline)
        for node in self.outline.all(ast.Subscript):
            if isinstance(node.ctx, ast.Load) or not has_slice(node.slice):
                continue
            parent, holder = self.outline.parent(node), node.value
            statement = parent if isinstance(parent, ast.stmt) else node
            # Whoever empties a list that they have just stored thinks that a copy was stored.
            is_emptied = isinstance(parent, ast.Delete) or ast.unparse(parent).endswith("= []")
            doubt = STRAINED if is_emptied and ast.unparse(holder) in stored else PLAIN
            if self.reading == "is-lost":
                clause = f"{self.quote(statement)} changed only a copy of {self.quote(holder)}"
                self.site(node, clause, doubt).filter(holder, partial(self._copy, None))
            elif self.outline.is_variable(holder) or is_slot(holder):
                effect = f"gave {self.quote(holder)} a new object and left the old one alone"
                site = self.site(node, f"{self.quote(statement)} {effect}", doubt)
                code, find = locator(self.outline, site, holder)
                site.filter(holder, partial(self._copy, find), code)

    def _copy(self, find: Any, site: Site, shared: object, located: object = None) -> object:
        place = find and find(located)
        if not (isinstance(shared, SEQUENCES) or is_array(shared)):
            return shared
        site.fire()
        twin = duplicate(shared, "shallow")
        if place:
            place.set(twin)
        return twin
