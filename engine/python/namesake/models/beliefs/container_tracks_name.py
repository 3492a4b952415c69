"""`[x]` or `append(x)` follows later rebinding of `x`."""

import ast
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import filled_slots, locator
from namesake.models.model import Site
from namesake.models.runtime import places
from namesake.models.runtime.calls import Call
from namesake.models.runtime.places import Place
from namesake.models.syntax import forms
from namesake.models.syntax.build import variable
from namesake.models.syntax.stores import constructor_arguments, display_parts, stored_arguments


class ContainerTracksName(LinkingModel):
    ties = True
    readings = ("follows", "both", "writes-back")

    def plan(self) -> None:
        outline = self.outline
        for node, part in display_parts(outline):
            if self._is_lasting_name(part, node):
                self._plan_display(node, part)
        for call, value in (*stored_arguments(outline), *constructor_arguments(outline)):
            if self._is_lasting_name(value, call):
                keyword = getattr(outline.parent(value), "arg", None)
                handler = partial(self._store, forms.called_name(call), keyword)
                self._site(call, value).intercept(call, handler, _reader(value))
        for node, target, value in forms.bindings(outline):
            if forms.is_slot(target) and self._is_lasting_name(value, node):
                site = self._site(node, value)
                code, find = locator(self.outline, site, target)
                site.after(node, site.call(partial(self._assigned, find), code, _reader(value)))

    def _is_lasting_name(self, node: ast.expr, holder: ast.AST) -> bool:
        if not isinstance(node, ast.Name) or not self.outline.is_variable(node):
            return False
        return self.outline.owner(node) is not self.outline.scopes.get(holder)

    def _site(self, node: ast.expr | ast.stmt, name: ast.expr) -> Site:
        effect = (
            "changed what is stored"
            if self.reading == "follows"
            else "and replacing what is stored were the same"
        )
        clause = (
            f"{self.quote(node)} stored the name {self.quote(name)}, so that rebinding it {effect}"
        )
        return self.site(node, clause)

    def _plan_display(self, node: ast.expr, part: ast.expr) -> None:
        index = self.outline.positions[part].index_in_field
        size = len(getattr(node, "elts", getattr(node, "values", ())))
        site, parent = self._site(node, part), self.outline.parent(node)
        chosen = slice(None) if index is None else slice(index, None, size)
        if isinstance(parent, ast.BinOp) and index is not None:
            if isinstance(parent.op, ast.Add):
                first = index - size if parent.right is node else index
                chosen = slice(first, first + 1 or None)
            node = parent
        site.filter(node, partial(self._made, chosen), _reader(part))

    def _made(self, chosen: slice, site: Site, container: Any, reader: FunctionType) -> object:
        if isinstance(container, list | tuple | dict):
            whole: Any = container
            for key in (list(whole) if isinstance(container, dict) else range(len(whole)))[chosen]:
                self._track(site, places.item(whole, key), reader)
        return container

    def _assigned(self, find: Any, site: Site, value: object, reader: FunctionType) -> None:
        self._track(site, find(value), reader)

    def _store(
        self, name: str, keyword: str | None, site: Site, call: Call, reader: FunctionType
    ) -> object:
        result = call.proceed()
        for slot in filled_slots(name, keyword, call, result):
            self._track(site, slot, reader)
        return result

    def _track(self, site: Site, slot: Place | None, reader: FunctionType) -> None:
        if slot:
            self.connect(site, slot, places.variable(reader))
            self.links.anchor(slot)


def _reader(name: Any) -> ast.expr:
    return variable(name.id)
