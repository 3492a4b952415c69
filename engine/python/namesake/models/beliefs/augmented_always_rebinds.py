"""`x += y` is `x = x + y`."""

import ast

from namesake.models.augmenting import Operation, take_over
from namesake.models.model import POINTED, Model, Site
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.objects import MUTABLE_CONTAINERS
from namesake.models.syntax.forms import contrasted_targets


class AugmentedAlwaysRebinds(Model):
    readings = ("literally", "on-a-copy")
    """They differ where `+` is stricter than `+=`, as it is for a list and a tuple."""

    def plan(self) -> None:
        contrasted = contrasted_targets(self.outline)
        for node in self.outline.all(ast.AugAssign):
            spelt_out = ast.unparse(ast.BinOp(node.target, node.op, node.value))
            meaning = f"meant `{ast.unparse(node.target)} = {spelt_out}`"
            if self.reading == "on-a-copy" or len(meaning) > 60 or meaning.count("`") > 2:
                meaning = f"bound {self.quote(node.target)} to a new object"
            doubt = POINTED if ast.unparse(node.target) in contrasted else None
            site = self.site(node, f"{self.quote(node)} {meaning}", doubt)
            take_over(self.outline, site, node, self._operate)

    def _operate(self, site: Site, operation: Operation) -> object:
        old = operation.old
        if not hasattr(type(old), f"__i{operation.name}__"):
            return operation.in_place()
        site.fire()
        has_plain = hasattr(type(old), f"__{operation.name}__")
        if self.reading == "literally" or (has_plain and not isinstance(old, MUTABLE_CONTAINERS)):
            return operation.plain()
        depth = "shallow" if isinstance(old, MUTABLE_CONTAINERS) else "deep"
        return operation._replace(old=duplicate(old, depth)).in_place()
