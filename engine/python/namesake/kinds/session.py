"""Runs a program entry by entry, as the `>>>` prompt does."""

import ast
import sys
from bisect import bisect_right
from typing import TypedDict

from namesake.kinds.scaffold import RefusalError, planned, record, record_exception, statement
from namesake.program import Rewritten

_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


class Session(TypedDict):
    source: str
    starts: list[int]
    """The line on which each entry starts."""


def _echo(node: ast.AST, function: str) -> None:
    """The prompt shows every expression statement outside a definition, in a loop too."""
    if isinstance(node, ast.Expr):
        name = ast.copy_location(ast.Name(function, ast.Load()), node)
        node.value = ast.copy_location(ast.Call(name, [node.value], []), node)
    elif not isinstance(node, _DEFINITIONS):
        for child in ast.iter_child_nodes(node):
            _echo(child, function)


def _invites_result(node: ast.AST) -> bool:
    """Goes by the statement's form alone: asking only where a result comes would give it away."""
    if isinstance(node, ast.Assign):
        return any(isinstance(target, ast.Subscript | ast.Attribute) for target in node.targets)
    return not isinstance(node, (*_DEFINITIONS, ast.Import, ast.ImportFrom, ast.AnnAssign))


def _entries(source: str, starts: list[int]) -> list[list[ast.stmt]]:
    entries: list[list[ast.stmt]] = [[] for _ in starts]
    for node in ast.parse(source).body:
        index = bisect_right(starts, node.lineno) - 1
        if index != bisect_right(starts, node.end_lineno or 0) - 1:
            raise RefusalError(
                starts[index + 1], 'This line goes on a statement: start it with "...".'
            )
        entries[index].append(node)
    return entries


def plan(session: Session) -> dict[str, object]:
    def describe(entry: list[ast.stmt]) -> dict[str, object]:
        module = ast.Module(entry, [])
        _echo(module, "displayhook")
        return {
            "open": any(map(_invites_result, entry)),
            "isExpression": bool(entry) and isinstance(entry[-1], ast.Expr),
            "echoed": ast.unparse(module),
        }

    return planned(lambda: [describe(each) for each in _entries(**session)])


def rewrite(source: str, starts: list[int]) -> Rewritten:
    body: list[ast.stmt] = []
    for at, (line, entry) in enumerate(zip(starts, _entries(source, starts), strict=True)):
        body.append(statement(f"_ns_begin({at})", line))
        if entry:
            guarded = statement(f"try: pass\nexcept Exception: _ns_raised({at})", line)
            guarded.body = entry
            _echo(ast.Module(entry, []), "_ns_show")
            body.append(guarded)

    def begin(at: int) -> None:
        record(at=at)

    def show(value: object) -> object:
        """It stands in the expression's place, so a trace takes its result for that value."""
        sys.displayhook(value)
        return value

    support = {"_ns_begin": begin, "_ns_raised": record_exception, "_ns_show": show}
    return Rewritten(ast.Module(body, []), dict(support))
