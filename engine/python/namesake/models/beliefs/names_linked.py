"""After `b = a`, rebinding either name changes both."""

import ast
from itertools import pairwise
from types import FunctionType

from namesake.models.linking import LinkingModel
from namesake.models.model import Patch, Site
from namesake.models.runtime import places
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import bindings, may_call_program


class NamesLinked(LinkingModel):
    ties = True
    rare_readings = ("always-follows", "through-returns")
    """`b` follows `a` even once rebound itself; or `b = f()` ties `b` to what is returned."""

    def reset(self) -> None:
        super().reset()
        self._returned: places.Place | None = None

    def plan(self) -> None:
        for node, target, value in bindings(self.outline):
            if self.reading == "through-returns":
                self._plan_result(node, target, value)
            else:
                self._plan_link(node, target, value)
        for node in self.outline.all(ast.Assign) if self.reading != "through-returns" else ():
            for older, newer in pairwise(node.targets):
                self._plan_link(node, newer, older)

    def prepare(self) -> None:
        super().prepare()
        for name in self._returned_names() if self.reading == "through-returns" else ():
            self.shared.filter(name, self._note_return, variable(name.id))

    def _plan_link(self, node: ast.stmt | ast.expr, newer: ast.expr, older: ast.expr) -> None:
        if (
            not (isinstance(newer, ast.Name) and isinstance(older, ast.Name))
            or newer.id == older.id
        ):
            return
        if self.outline.is_variable(newer) and self.outline.is_variable(older):
            effect = {
                "both": f"tied `{newer.id}` to `{older.id}`, so that rebinding one changed both",
                "writes-back": f"made rebinding `{newer.id}` change `{older.id}` too",
            }.get(self.direction, f"made `{newer.id}` follow `{older.id}` whenever that is rebound")
            site = self.site(node, f"{self.quote(node)} {effect}")
            site.after(node, site.call(self._link, variable(newer.id), variable(older.id)))

    def _link(self, site: Site, newer: FunctionType, older: FunctionType) -> None:
        self.connect(site, places.variable(newer), places.variable(older))

    def _returned_names(self) -> list[ast.Name]:
        results = [node.value for node in self.outline.all(ast.Return)]
        results += [node.body for node in self.outline.all(ast.Lambda)]
        return [n for n in results if isinstance(n, ast.Name) and self.outline.is_variable(n)]

    def _plan_result(self, node: ast.stmt | ast.expr, target: ast.expr, value: ast.expr) -> None:
        is_named = isinstance(target, ast.Name) and self.outline.is_variable(target)
        if is_named and may_call_program(self.outline, value) and self._returned_names():
            effect = "to the variable that was returned, so that rebinding one changed both"
            site = self.site(node, f"{self.quote(node)} tied {self.quote(target)} {effect}")
            site.after(node, site.call(self._link_result, variable(ast.unparse(target))))

    def _note_return(self, _patch: Patch, value: object, reader: FunctionType) -> object:
        self._returned = places.variable(reader)
        return value

    def _link_result(self, site: Site, newer: FunctionType) -> None:
        returned, self._returned = self._returned, None
        self.connect(site, places.variable(newer), returned)
