"""Neighbouring assignments all read the old values, so `a = b` then `b = a` swaps."""

import ast
from collections.abc import Iterator

from namesake.models.model import STRAINED, Model, Site
from namesake.models.syntax.build import assign, load, respelt, temporary
from namesake.models.syntax.forms import is_slot, mentions

type Update = ast.Assign | ast.AugAssign


def _target(node: Update) -> ast.expr:
    return node.targets[0] if isinstance(node, ast.Assign) else node.target


class AssignmentsAtOnce(Model):
    readings = ("mutual",)
    """The assignments feed each other, as in a swap or in one step of a simulation."""
    rare_readings = ("any",)

    def plan(self) -> None:
        for run in self._runs():
            written = [ast.unparse(_target(each)) for each in run]
            for index, node in enumerate(run[1:], 1):
                read = mentions(node.value)
                for at in (at for at in range(index) if written[at] in read):
                    is_mutual = not mentions(run[at]).isdisjoint(
                        set(written[at + 1 :]) - {written[at]}
                    )
                    if is_mutual or self.reading == "any":
                        self._plan_early(node, run[at], run[0] if is_mutual else run[at])
                        break

    def _plan_early(self, node: Update, writer: Update, first: Update) -> None:
        old = self.quote(_target(writer))
        clause = f"{self.quote(node)} still read the {old} from before {self.quote(writer)}"
        site = self.site(node, clause, STRAINED if self.reading == "any" else None)
        early = temporary()
        site.before(first, assign(early, respelt(node.value)))
        site.wrap(node.value, lambda _: load(early))
        site.filter(node.value, Site.fired_with)

    def _runs(self) -> Iterator[list[Update]]:
        updates = [n for n in self.outline.all(ast.Assign, ast.AugAssign) if self._is_update(n)]
        runs: dict[tuple[ast.AST, str, int], list[Update]] = {}
        for node in sorted(updates, key=lambda each: self.outline.positions[each].order):
            parent, field, index, *_ = self.outline.positions[node]
            run = runs.pop((parent, field, index or 0), [])
            runs[parent, field, (index or 0) + 1] = [*run, node]
        return (run for run in runs.values() if len(run) > 1)

    def _is_update(self, node: Update) -> bool:
        """Computes a new value from others. A first binding has no old value to read."""
        target = _target(node)
        if isinstance(node, ast.Assign) and (len(node.targets) > 1 or not mentions(node.value)):
            return False
        if not isinstance(target, ast.Name):
            return is_slot(target)
        owner = self.outline.owner(target)
        return owner is not None and owner.bound.get(target.id) is not target
