"""A slice or a copy is a view of the original."""

import ast
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.model import Site
from namesake.models.runtime import objects, places
from namesake.models.runtime.calls import Call
from namesake.models.runtime.copying import duplicate
from namesake.models.syntax.copies import shallow_copies
from namesake.models.syntax.forms import called_name, is_slice


class CopyIsAlias(LinkingModel):
    id = "copy-is-alias"
    readings = ("same-object", "inner-shared", "sorted-too")
    """The second has only `deepcopy` share, and only the objects inside."""

    def reset(self) -> None:
        super().reset()
        self._noted: list[Any] = []

    def prepare(self) -> None:
        if any(is_slice(node) for node in self.outline.all(ast.Subscript)):
            self.settle_after_statements()

    def plan(self) -> None:
        calls = [call for call in self.outline.all(ast.Call) if call.args]
        for call in (call for call in calls if called_name(call) == "deepcopy"):
            shares = "the objects inside" if self.reading == "inner-shared" else "the object itself"
            self.site(call, f"{self.quote(call)} still shared {shares}").intercept(
                call, self._deepcopy
            )
        sorts = [(call, call.args[0]) for call in calls if called_name(call) == "sorted"]
        if self.reading == "inner-shared" or (self.reading == "sorted-too" and not sorts):
            return
        for node, original in [
            *shallow_copies(self.outline),
            *sorts * (self.reading == "sorted-too"),
        ]:
            site = self.site(
                node, f"{self.quote(node)} were a view of {self.quote(original)}, not a new object"
            )
            site.filter(original, self._note)
            if isinstance(node, ast.Subscript):
                site.filter(node.slice, self._note)
            site.filter(node, self._view if isinstance(node, ast.Subscript) else self._original)

    def _note(self, _site: Site, value: object) -> object:
        self._noted.append(value)
        return value

    def _deepcopy(self, site: Site, call: Call) -> object:
        site.fire()
        return (
            duplicate(call.args[0], "shallow") if self.reading == "inner-shared" else call.args[0]
        )

    def _original(self, site: Site, copied: object) -> object:
        original = self._noted.pop()
        if type(original) is not type(copied) or not objects.is_mutable(original):
            return copied
        site.fire()
        if type(original) is list:
            objects.refill(original, objects.contents(copied))
        return original

    def _view(self, site: Site, copied: Any) -> object:
        chosen, original = self._noted.pop(), self._noted.pop()
        if not isinstance(original, objects.SEQUENCES):
            return copied
        indexes = range(len(original))[chosen]
        if indexes == range(len(original)):
            site.fire()
            return original
        for position, index in enumerate(indexes):
            self.links.connect(
                places.Item(copied, position), places.Item(original, index), "both", site
            )
        return copied
