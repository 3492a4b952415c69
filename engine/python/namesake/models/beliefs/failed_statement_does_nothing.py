"""A statement that raised changed nothing."""

import ast
from typing import Any

from namesake.models.model import Model, Site
from namesake.models.runtime import heap, objects
from namesake.models.syntax.edits import locate

type Snapshot = list[tuple[Any, list[Any], dict[str, Any]]]

_MAY_FAIL_HALFWAY = (ast.AugAssign, ast.Assign, ast.Delete, ast.Expr, ast.For, ast.While)


class FailedStatementDoesNothing(Model):
    def reset(self) -> None:
        self._snapshots: list[tuple[Snapshot, list[tuple[Any, dict[str, Any]]]]] = []

    def plan(self) -> None:
        """Only where the error may be caught: nothing is printed after one that is not."""
        for node in self.outline.all(*_MAY_FAIL_HALFWAY):
            position = self.outline.positions[node]
            while isinstance(position.parent, ast.If):
                position = self.outline.positions[position.parent]
            if isinstance(position.parent, ast.Try | ast.With) and position.field == "body":
                self._plan_rollback(node)

    def _plan_rollback(self, node: ast.stmt) -> None:
        site = self.site(node, f"{self.quote(node)} changed nothing, because it raised")
        begin = ast.Expr(site.call(self._begin))
        handler = locate(ast.ExceptHandler(body=[ast.Expr(site.call(self._undo)), ast.Raise()]), -1)
        commit = locate(ast.Expr(site.call(self._commit)), -1)
        site.wrap(node, lambda current: ast.Try([begin, current], [handler], [commit], []))

    def _begin(self, _site: Site) -> None:
        mutable = filter(objects.is_mutable, heap.reachable())
        snapshot = [(each, objects.contents(each), objects.attributes(each)) for each in mutable]
        self._snapshots.append((snapshot, [(names, dict(names)) for names in heap.namespaces()]))

    def _commit(self, _site: Site) -> None:
        self._snapshots.pop()

    def _undo(self, site: Site) -> None:
        site.fire()
        snapshot, namespaces = self._snapshots.pop()
        for value, contents, attributes in snapshot:
            if isinstance(value, objects.MUTABLE_CONTAINERS):
                objects.refill(value, contents)
            if objects.is_record(value):
                objects.own_dict(value).clear()
            for name, held in attributes.items():
                objects.set_attribute(value, name, held)
        for names, saved in namespaces:
            names.update(saved)
