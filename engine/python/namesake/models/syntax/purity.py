"""Whether an expression can be evaluated once more without anyone noticing."""

import ast
import math
from collections.abc import Iterator

from namesake.models.syntax.forms import called_name, may_call_program
from namesake.models.syntax.outline import Outline

_PURE_BUILTINS = """
    abs all any bin bool chr dict divmod enumerate filter float format frozenset getattr hex int
    isinstance len list map max min ord pow range repr reversed round set sorted str sum tuple type
    zip Counter Decimal Fraction copy deepcopy get items keys mean median values union intersection
    difference
"""
_PURE = frozenset((*_PURE_BUILTINS.split(), *dir(str), *dir(math)))
_EFFECTS = (ast.NamedExpr, ast.Yield, ast.YieldFrom, ast.Await, ast.Global, ast.Nonlocal)


def _with_callees(outline: Outline, node: ast.AST, seen: set[ast.AST]) -> Iterator[ast.AST]:
    """Every part of the node, and of the program's functions that it may call."""
    for part in ast.walk(node):
        yield part
        for function in _callees(outline, part):
            if function not in seen:
                seen.add(function)
                yield from _with_callees(outline, function, seen)


def _callees(outline: Outline, node: ast.AST) -> list[ast.FunctionDef]:
    name = called_name(node)
    return [each for each in outline.all(ast.FunctionDef) if each.name == name] if name else []


def _has_effect(outline: Outline, part: ast.AST) -> bool:
    if isinstance(part, ast.Call) and not _callees(outline, part):
        is_own = part in outline.positions and may_call_program(outline, part)
        return is_own or called_name(part) not in _PURE
    if isinstance(part, ast.Subscript | ast.Attribute):
        return not isinstance(part.ctx, ast.Load)
    return isinstance(part, _EFFECTS)


def is_pure(outline: Outline, node: ast.expr) -> bool:
    if isinstance(node, ast.Lambda | ast.GeneratorExp):
        return False
    return not any(_has_effect(outline, part) for part in _with_callees(outline, node, set()))


def globals_read(outline: Outline, node: ast.expr) -> list[str]:
    names = (part for part in _with_callees(outline, node, set()) if isinstance(part, ast.Name))
    known = (name for name in names if name in outline.positions)
    return list(dict.fromkeys(name.id for name in known if outline.owner(name) is outline.module))
