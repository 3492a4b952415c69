"""In `i, v[i] = ...` or `p, p.next = ...`, every target is worked out before any is assigned."""

import ast
from functools import partial

from namesake.models.model import Model, Site
from namesake.models.syntax.build import assign, block, changed, load, temporary
from namesake.models.syntax.forms import mentions, single_targets


def _inputs(target: ast.expr) -> list[ast.expr]:
    """What has to be evaluated to know which slot a target is."""
    match target:
        case ast.Subscript(holder, index):
            return [holder, index]
        case ast.Attribute(holder):
            return [holder]
        case _:
            return []


def _may_move(target: ast.expr, earlier: list[ast.expr]) -> bool:
    inputs = _inputs(target)
    parts = (part for each in inputs for part in ast.walk(each))
    looks_inside = any(isinstance(part, ast.Subscript | ast.Attribute | ast.Call) for part in parts)
    if looks_inside and any(map(_inputs, earlier)):
        return True
    return not mentions(*inputs).isdisjoint(map(ast.unparse, earlier))


def _fixed(target: ast.expr, steps: list[ast.Assign]) -> ast.expr:
    """The target over temporaries, whose assignments are added to `steps`."""

    def kept(part: ast.expr) -> ast.expr:
        steps.append(assign(name := temporary(), part))
        return load(name)

    match target:
        case ast.Subscript(holder, index):
            return changed(target, value=kept(holder), slice=kept(index))
        case ast.Attribute(holder):
            return changed(target, value=kept(holder))
        case ast.Tuple(parts) | ast.List(parts):
            return changed(target, elts=[_fixed(part, steps) for part in parts])
        case _:
            return target


class TargetsFixedFirst(Model):
    rare_readings = ("before-the-value",)
    """The targets are even worked out before the right side, as one reads the line."""

    def plan(self) -> None:
        for node in self.outline.all(ast.Assign):
            targets = [part for target in node.targets for part in single_targets(target)]
            if self.reading == "before-the-value":
                has_call = any(isinstance(part, ast.Call) for part in ast.walk(node.value))
                moving = [each for each in targets if has_call and _inputs(each)]
                moment = "before the right side"
            else:
                moving = [each for at, each in enumerate(targets) if _may_move(each, targets[:at])]
                moment = "before it assigned any target"
            if moving:
                effect = f"worked out where {self.quote(moving[0])} is {moment}"
                site = self.site(node, f"{self.quote(node)} {effect}")
                site.replace(node, partial(self._build, site.call(Site.fire)))

    def _build(self, fire: ast.expr, node: ast.Assign) -> ast.stmt:
        steps: list[ast.Assign] = []
        targets = [_fixed(target, steps) for target in node.targets]
        value = temporary()
        steps.insert(len(steps) if self.reading != "plain" else 0, assign(value, node.value))
        names: list[ast.expr] = [ast.Name(ast.unparse(s.targets[0]), ast.Del()) for s in steps]
        return block(ast.Expr(fire), *steps, ast.Assign(targets, load(value)), ast.Delete(names))
