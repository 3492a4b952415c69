"""Reaches, from inside a function, the outer variable that one of its own names hides."""

import ast
import builtins
from types import FunctionType
from typing import Any

from namesake.models.model import Patch, first_statement
from namesake.models.runtime import heap, places
from namesake.models.syntax.build import assign, load, temporary, variable
from namesake.models.syntax.outline import Outline

type Outer = str | FunctionType
"""The name of a global, or a function whose closure holds an enclosing function's variable."""


def outer_variable(
    outline: Outline, patch: Patch, function: ast.FunctionDef, name: str
) -> ast.expr:
    """Code for use inside the function, which gives an `Outer`."""
    owner = outline.scopes[function].owner_outside(name)
    if owner is None or not isinstance(owner.node, ast.FunctionDef | ast.AsyncFunctionDef):
        return ast.Constant(name)
    hidden = temporary()
    patch.before(first_statement(owner.node), assign(hidden, variable(name)))
    return load(hidden)


def outer_value(outer: Outer) -> Any:
    """EMPTY if the variable is not bound."""
    if isinstance(outer, str):
        return heap.module_names().get(outer, vars(builtins).get(outer, places.EMPTY))
    return places.variable(outer).get()
