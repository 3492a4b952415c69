"""After `b = a`, rebinding either name changes both."""

import ast
from itertools import pairwise
from types import FunctionType

from namesake.models.linking import LinkingModel
from namesake.models.model import Site
from namesake.models.runtime import places
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import bindings


class NamesLinked(LinkingModel):
    id = "names-linked"

    def plan(self) -> None:
        for node, target, value in bindings(self.outline):
            self._plan_link(node, target, value)
        for node in self.outline.all(ast.Assign):
            for older, newer in pairwise(node.targets):
                self._plan_link(node, newer, older)

    def _plan_link(self, node: ast.stmt | ast.expr, newer: ast.expr, older: ast.expr) -> None:
        if (
            not (isinstance(newer, ast.Name) and isinstance(older, ast.Name))
            or newer.id == older.id
        ):
            return
        if self.outline.is_variable(newer) and self.outline.is_variable(older):
            effect = {
                "follows": f"made `{newer.id}` follow `{older.id}` whenever that is rebound",
                "writes-back": f"made rebinding `{newer.id}` change `{older.id}` too",
            }.get(
                self.reading,
                f"tied `{newer.id}` to `{older.id}`, so that rebinding one changed both",
            )
            site = self.site(node, f"{self.quote(node)} {effect}")
            site.after(node, site.call(self._link, variable(newer.id), variable(older.id)))

    def _link(self, site: Site, newer: FunctionType, older: FunctionType) -> None:
        self.connect(site, places.variable(newer), places.variable(older))
