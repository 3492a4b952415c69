"""The base of the beliefs that assigning in one place changes another."""

import ast
from collections.abc import Iterable

from namesake.models.model import Model, Patch, Site
from namesake.models.runtime import places
from namesake.models.runtime.links import Links
from namesake.models.runtime.marks import Mark
from namesake.models.runtime.objects import is_mutable
from namesake.models.runtime.places import Place
from namesake.models.syntax.forms import is_docstring


class LinkingModel(Model):
    readings = ("both", "follows", "writes-back", "mutable-only")
    """Which way a link runs. The last links both ways, but never for a number or a string."""

    links = Links()
    """One set for all the beliefs of a run, so that a change travels along a chain of them."""

    def reset(self) -> None:
        self.links.clear()

    def marks(self) -> Iterable[Mark]:
        return self.links.marks_of(self.sites)

    def prepare(self) -> None:
        self.settle_after_statements()
        for loop in self.outline.all(ast.For):
            self.shared.on_each_pass(loop, ast.Expr(self.shared.call(self.settle)))
        for node in self.outline.all(ast.ListComp, ast.SetComp):
            self.shared.filter(node.elt, self._settled)

    def connect(self, site: Site, newer: Place | None, older: Place | None) -> None:
        """Links two places that have just come to hold one object, as the reading has it."""
        if newer is None or older is None:
            return
        held = newer.get()
        self.links.settle()
        if not older.holds(held) or held is places.EMPTY:
            return
        if self.reading != "mutable-only" or is_mutable(held):
            self.links.connect(newer, older, self.direction, site)

    @property
    def direction(self) -> str:
        is_one_way = self.reading in ("follows", "always-follows", "writes-back")
        return self.reading if is_one_way else "both"

    def settle_after_statements(self) -> None:
        settle = self.shared.caller(self.settle)
        kinds = (ast.Assign, ast.AugAssign, ast.AnnAssign, ast.Delete, ast.Expr, ast.NamedExpr)
        for node in self.outline.all(*kinds, ast.FunctionDef):
            if not is_docstring(node):
                self.shared.after(node, settle())

    def settle(self, _patch: Patch) -> None:
        self.links.settle()

    def _settled(self, _patch: Patch, value: object) -> object:
        self.links.settle()
        return value
