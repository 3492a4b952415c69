"""The ways in which a program makes a shallow copy."""

import ast
from collections.abc import Iterator

from namesake.models.syntax.forms import called_name, is_slice
from namesake.models.syntax.outline import Outline

_COPIERS = frozenset(("list", "dict", "set", "tuple", "deque", "bytearray", "OrderedDict", "copy"))


def _same(first: ast.expr, second: ast.expr) -> bool:
    return ast.unparse(first) == ast.unparse(second)


def _original(node: ast.expr) -> ast.expr | None:
    match node:
        case ast.Subscript(original, ctx=ast.Load()) if is_slice(node):
            return original
        case ast.Call(ast.Attribute(original, "copy"), []):
            return original
        case ast.Call(args=[original]) if called_name(node) in _COPIERS:
            return None if isinstance(original, ast.Starred) else original
        case ast.List([ast.Starred(original)], ast.Load()) | ast.Dict([None], [original]):
            return original
        case ast.ListComp(element, [ast.comprehension(target, original, [])]):
            return original if _same(element, target) else None
        case ast.DictComp(
            key, value, [ast.comprehension(target, ast.Call(ast.Attribute(original, "items")), [])]
        ):
            return original if _same(ast.Tuple([key, value]), target) else None
        case ast.BinOp(original, ast.Add(), ast.List([])) | ast.BinOp(
            ast.List([]), ast.Add(), original
        ):
            return original
        case _:
            return None


def shallow_copies(outline: Outline) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each expression that copies, and the part of it that gives the original."""
    kinds = (ast.Subscript, ast.Call, ast.List, ast.Dict, ast.ListComp, ast.DictComp, ast.BinOp)
    for node in outline.all(*kinds):
        if original := _original(node):
            yield node, original
