"""After `b = a`, rebinding either name changes both."""

import ast
from itertools import pairwise
from types import FunctionType

from namesake.models.linking import LinkingModel
from namesake.models.model import POINTED, Patch, Site
from namesake.models.runtime import places
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import bindings, may_call_program


class NamesLinked(LinkingModel):
    ties = True
    rare_readings = ("always-follows", "through-returns")
    """`b` follows `a` even once rebound itself; or `b = f()` ties `b` to what is returned."""

    def reset(self) -> None:
        super().reset()
        self._source: places.Place | None = None

    def plan(self) -> None:
        for node, target, value in bindings(self.outline):
            if self.reading == "through-returns":
                self._plan_result(node, target, value)
            elif isinstance(value, ast.IfExp):
                self._plan_choice(node, target, value)
            else:
                self._plan_link(node, target, value)
        for node in self.outline.all(ast.Assign) if self.reading != "through-returns" else ():
            for older, newer in pairwise(node.targets):
                self._plan_link(node, newer, older)

    def prepare(self) -> None:
        super().prepare()
        for name in self._returned_names() if self.reading == "through-returns" else ():
            self.shared.filter(name, self._note_source, variable(name.id))

    def _plan_link(self, node: ast.stmt | ast.expr, newer: ast.expr, older: ast.expr) -> None:
        if (
            not (isinstance(newer, ast.Name) and isinstance(older, ast.Name))
            or newer.id == older.id
        ):
            return
        if self.outline.is_variable(newer) and self.outline.is_variable(older):
            site = self._site(node, f"`{newer.id}`", f"`{older.id}`")
            site.after(node, site.call(self._link, variable(newer.id), variable(older.id)))

    def _site(self, node: ast.stmt | ast.expr, newer: str, older: str) -> Site:
        effect = {
            "both": f"tied {newer} to {older}, so that rebinding one changed both",
            "writes-back": f"made rebinding {newer} change {older} too",
        }.get(self.direction, f"made {newer} follow {older} whenever that is rebound")
        return self.site(node, f"{self.quote(node)} {effect}")

    def _plan_choice(self, node: ast.stmt | ast.expr, target: ast.expr, choice: ast.IfExp) -> None:
        if all(map(self.outline.is_variable, (target, choice.body, choice.orelse))):
            site = self._site(node, self.quote(target), "the chosen name")
            # To choose between two names is how people try to choose which variable to update.
            site.doubt = POINTED
            for name in (choice.body, choice.orelse):
                site.filter(name, self._note_source, variable(ast.unparse(name)))
            site.after(node, site.call(self._link_chosen, variable(ast.unparse(target))))

    def _link_chosen(self, site: Site, newer: FunctionType) -> None:
        """A new choice ends the old tie, and changes nothing through it."""
        self.links.forget(places.variable(newer))
        self._link_result(site, newer)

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

    def _note_source(self, _patch: Patch, value: object, reader: FunctionType) -> object:
        self._source = places.variable(reader)
        return value

    def _link_result(self, site: Site, newer: FunctionType) -> None:
        source, self._source = self._source, None
        self.connect(site, places.variable(newer), source)
