"""After `a = l[0]`, replacing `l[0]` changes `a`, and the reverse."""

import ast
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.model import Site
from namesake.models.runtime import places
from namesake.models.runtime.calls import Call
from namesake.models.runtime.places import Place
from namesake.models.syntax import forms
from namesake.models.syntax.build import load, variable


class NameTracksSlot(LinkingModel):
    id = "name-tracks-slot"
    readings = ("both", "follows", "writes-back")

    def plan(self) -> None:
        for node, target, value in forms.bindings(self.outline):
            if isinstance(target, ast.Tuple | ast.List) and isinstance(value, ast.Name):
                self._plan_unpacking(node, target.elts, value)
            elif isinstance(target, ast.Name) and self.outline.is_variable(target):
                if forms.is_slot(value):
                    site = self._site(node, f"`{target.id}`", self.quote(value))
                    code, find = self.locator(site, value)
                    site.after(
                        node, site.call(partial(self._link, find), code, variable(target.id))
                    )
                elif isinstance(value, ast.Call) and forms.called_name(value) in ("get", "getattr"):
                    self._plan_lookup(node, target.id, value)

    def _site(self, node: ast.stmt | ast.expr, name: str, slot: str) -> Site:
        effect = {
            "follows": f"made {name} follow whatever is later put in {slot}",
            "writes-back": f"made rebinding {name} change {slot} too",
        }.get(self.reading, f"tied {name} to {slot}, so that replacing one changed both")
        return self.site(node, f"{self.quote(node)} {effect}")

    def _plan_unpacking(
        self, node: ast.stmt | ast.expr, parts: list[ast.expr], source: ast.Name
    ) -> None:
        site = self._site(node, "each name", f"its slot of `{source.id}`")
        stars = [index for index, part in enumerate(parts) if isinstance(part, ast.Starred)]
        for index, part in enumerate(parts):
            if isinstance(part, ast.Name) and self.outline.is_variable(part):
                position = index - len(parts) if stars and index > stars[0] else index
                link = partial(self._link, partial(_element, position))
                site.after(node, site.call(link, load(source.id), variable(part.id)))

    def _plan_lookup(self, node: ast.stmt | ast.expr, name: str, lookup: ast.Call) -> None:
        slots: list[Place | None] = []

        def note(_site: Site, call: Call) -> object:
            if call.callee is getattr:
                slots.append(places.attribute(*call.args[:2]))
            else:
                holder = getattr(call.callee, "__self__", None)
                slots.append(places.item(holder, call.args[0]) if call.args else None)
            return call.proceed()

        site = self._site(node, f"`{name}`", "that entry")
        site.intercept(lookup, note)
        link = partial(self._link, lambda _: slots.pop())
        site.after(node, site.call(link, ast.Constant(None), variable(name)))

    def _link(self, find: Any, site: Site, value: object, reader: FunctionType) -> None:
        name = places.variable(reader)
        if self.reading != "follows":
            self.links.forget(name)
        self.connect(site, name, find(value))


def _element(position: int, container: object) -> Place | None:
    return None if isinstance(container, str) else places.item(container, position)
