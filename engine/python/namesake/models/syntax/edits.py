"""Changes to a tree that can be combined, and undone for the next hypothesis."""

import ast
from collections.abc import Callable
from enum import IntEnum
from typing import Any, NamedTuple

from namesake.models.syntax.outline import Outline, Position


class Layer(IntEnum):
    """The order of edits to one node, innermost first."""

    REPLACE = 0
    WRAP = 1
    WATCH = 2
    LEAD = 3
    DECLARE = 4


class Edit(NamedTuple):
    node: ast.AST
    layer: Layer
    build: Callable[[Any], ast.AST]
    """Takes what stands in the node's place, its children already edited."""


def locate[T: ast.AST](node: T, line: int) -> T:
    """Puts new nodes on a line. On line -1 they join whatever ran last, and make no step."""
    pending: list[Any] = [node]
    while pending:
        each = pending.pop()
        if each._attributes:
            if hasattr(each, "lineno"):
                continue
            each.lineno = each.end_lineno = line
            each.col_offset = each.end_col_offset = 0 if line > 0 else -1
        for field in each._fields:
            value = getattr(each, field, None)
            if type(value) is list:
                pending += [child for child in getattr(each, field) if isinstance(child, ast.AST)]
            elif field != "ctx" and isinstance(value, ast.AST):
                pending.append(value)
    return node


def _occupant(position: Position) -> ast.AST:
    value = getattr(position.parent, position.field)
    return value if position.index_in_field is None else value[position.index_in_field]


def _put(position: Position, node: ast.AST) -> None:
    if position.index_in_field is None:
        setattr(position.parent, position.field, node)
    else:
        getattr(position.parent, position.field)[position.index_in_field] = node


def _in_place_of(node: ast.AST, built: ast.AST) -> ast.AST:
    """A call at an expression's own place is what the tracer reports as that expression's value."""
    is_new_call = isinstance(built, ast.Call) and not hasattr(built, "lineno")
    locate(built, getattr(node, "lineno", -1))
    return ast.copy_location(built, node) if is_new_call and isinstance(node, ast.expr) else built


def apply(outline: Outline, edits: list[Edit]) -> None:
    """Edits run from the leaves up, so each finds its node where the outline says it is."""
    positions = outline.positions
    for node, layer, build in sorted(edits, key=lambda e: (positions[e.node].order, e.layer)):
        current = _occupant(positions[node])
        if layer is not Layer.REPLACE or type(current) is type(node):
            # A definition starts to run at its first decorator.
            first = [*getattr(node, "decorator_list", ()), node][0]
            _put(positions[node], _in_place_of(first, build(current)))


def undo(outline: Outline, edits: list[Edit]) -> None:
    for edit in edits:
        _put(outline.positions[edit.node], edit.node)
