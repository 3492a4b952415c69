"""`a, b = b, a` is `a = b` and then `b = a`."""

import ast
from functools import partial

from namesake.models.model import Model, Site
from namesake.models.syntax.build import block
from namesake.models.syntax.forms import mentions, root_name


def _pairs(node: ast.Assign) -> list[tuple[ast.expr, ast.expr]]:
    match node.targets, node.value:
        case [ast.Tuple(left) | ast.List(left)], ast.Tuple(right) | ast.List(right):
            has_star = any(isinstance(part, ast.Starred) for part in left + right)
            is_even = len(left) == len(right) and not has_star
            return list(zip(left, right, strict=True)) if is_even else []
        case _:
            return []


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
