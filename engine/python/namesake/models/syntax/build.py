"""Small pieces of syntax that rewrites are made of."""

import ast
from itertools import count
from typing import Any

from namesake.models.syntax.edits import locate

_temporaries = count()


def load(name: str) -> ast.Name:
    return ast.Name(name, ast.Load())


def assign(name: str, value: ast.expr) -> ast.Assign:
    return ast.Assign([ast.Name(name, ast.Store())], value)


def block(*statements: ast.stmt) -> ast.If:
    """Several statements where one stood. The compiler drops the test."""
    return ast.If(ast.Constant(True), list(statements), [])


def pick(index: int, *expressions: ast.expr) -> ast.expr:
    """Evaluates them all, and gives the value of one."""
    return ast.Subscript(ast.Tuple(list(expressions)), ast.Constant(index))


def thunk(body: ast.expr) -> ast.Lambda:
    """A function of no arguments. Its parameter's name keeps its calls out of traces."""
    return ast.Lambda(ast.arguments(args=[ast.arg("_ns_")], defaults=[ast.Constant(0)]), body)


def variable(name: str) -> ast.Lambda:
    """Stands for the variable itself: `runtime.places.variable` finds it in the closure."""
    return ast.Lambda(ast.arguments(), load(name))


def changed[T: ast.AST](node: T, **fields: Any) -> T:
    twin = type(node).__new__(type(node))
    vars(twin).update(vars(node), **fields)
    for value in fields.values():
        if isinstance(value, ast.expr):
            locate(value, vars(node)["lineno"])
    return twin


def temporary() -> str:
    """A new name that no trace shows."""
    return f"_ns_t{next(_temporaries)}"


def respelt(node: ast.expr) -> ast.expr:
    """The same expression, free of edits and of its line, to be evaluated somewhere else."""
    twin = ast.parse(f"({ast.unparse(node)})", mode="eval").body
    for each in ast.walk(twin):
        vars(each).pop("lineno", None)
    return twin
