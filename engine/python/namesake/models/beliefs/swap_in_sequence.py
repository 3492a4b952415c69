"""`a, b = b, a` is `a = b` and then `b = a`."""

import ast
from functools import partial

from namesake.models.model import Model, Site
from namesake.models.syntax.build import block
from namesake.models.syntax.forms import mentions, root_name, unpacked


def _pairs(node: ast.Assign) -> list[tuple[ast.expr, ast.expr]]:
    return unpacked(node.targets[0], node.value) if len(node.targets) == 1 else []


def _in_sequence(fire: ast.expr, node: ast.Assign) -> ast.stmt:
    steps = [ast.Assign([target], value) for target, value in _pairs(node)]
    return block(ast.Expr(fire), *(steps or [node]))


class SwapInSequence(Model):
    def plan(self) -> None:
        for node in self.outline.all(ast.Assign):
            pairs = _pairs(node)
            for index, (target, _) in enumerate(pairs):
                root = root_name(target)
                later = [v for _, v in pairs[index + 1 :] if root and root.id in mentions(v)]
                if later:
                    effect = f"assigned {self.quote(target)} before it read {self.quote(later[0])}"
                    site = self.site(node, f"{self.quote(node)} {effect}")
                    site.replace(node, partial(_in_sequence, site.call(Site.fire)))
                    break
