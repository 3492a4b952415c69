"""Gives a model the operation of an augmented assignment, with the target still evaluated once."""

import ast
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from namesake.models.model import Site
from namesake.models.runtime.guard import perform
from namesake.models.syntax.build import assign, load
from namesake.models.syntax.outline import Outline

_NAMES: dict[type, str] = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.MatMult: "matmul",
    ast.Div: "truediv",
    ast.FloorDiv: "floordiv",
    ast.Mod: "mod",
    ast.Pow: "pow",
    ast.LShift: "lshift",
    ast.RShift: "rshift",
    ast.BitOr: "or",
    ast.BitXor: "xor",
    ast.BitAnd: "and",
}

NO_STORE: Any = object()
"""What `operate` gives for an item or an attribute that is not to be assigned."""


class Operation(NamedTuple):
    name: str
    old: Any
    operand: Any

    def plain(self) -> Any:
        return perform(getattr(operator, f"__{self.name}__"), self.old, self.operand)

    def in_place(self) -> Any:
        return perform(getattr(operator, f"__i{self.name}__"), self.old, self.operand)


def operation_name(node: ast.AugAssign) -> str:
    return _NAMES[type(node.op)]


def take_over(
    outline: Outline,
    site: Site,
    node: ast.AugAssign,
    operate: Callable[[Site, Operation], Any],
    store_item: Callable[[Any, Any, Any], object] = operator.setitem,
) -> None:
    name = operation_name(node)
    is_attribute = isinstance(node.target, ast.Attribute)
    read, write = (getattr, setattr) if is_attribute else (operator.getitem, store_item)

    def fetch(_site: Site, holder: Any, key: Any) -> tuple[Any, Any, Any]:
        return holder, key, perform(read, holder, key)

    def store(site: Site, fetched: tuple[Any, Any, Any], operand: object) -> None:
        holder, key, old = fetched
        if (new := operate(site, Operation(name, old, operand))) is not NO_STORE:
            perform(write, holder, key, new)

    combine = site.caller(lambda site, old, operand: operate(site, Operation(name, old, operand)))
    fetching, storing = site.caller(fetch), site.caller(store)

    def build(current: ast.AugAssign) -> ast.stmt:
        target = current.target
        if isinstance(target, ast.Name):
            return assign(target.id, combine(load(target.id), current.value))
        is_item = isinstance(target, ast.Subscript)
        key = target.slice if is_item else ast.Constant(outline.attribute_name(target))
        return ast.Expr(storing(fetching(target.value, key), current.value))

    site.replace(node, build)
