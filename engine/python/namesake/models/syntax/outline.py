"""One pass over a program's tree, after which no model needs to walk it."""

import ast
import re
from collections import defaultdict
from typing import Any, NamedTuple

from namesake.models.syntax.scopes import COMPREHENSIONS, FUNCTIONS, Scope

QUOTE_LENGTH = 48
_NEW_SCOPES = frozenset((*FUNCTIONS, *COMPREHENSIONS, ast.ClassDef))
_RECORDED = frozenset(
    (
        ast.Name,
        ast.arg,
        ast.alias,
        ast.Global,
        ast.Nonlocal,
        ast.ExceptHandler,
        ast.ClassDef,
        ast.FunctionDef,
        ast.AsyncFunctionDef,
        ast.MatchAs,
        ast.MatchStar,
        ast.MatchMapping,
    )
)
_SKIPPED_FIELDS = frozenset(
    ("ctx", "op", "ops", "annotation", "returns", "type_params", "type_ignores", "type_comment")
)
_EVALUATED_OUTSIDE = frozenset(("decorator_list", "bases", "keywords", "defaults", "kw_defaults"))


class Position(NamedTuple):
    parent: Any
    field: str
    index_in_field: int | None
    scope: Scope
    order: int
    """Children come before their parents."""


def is_scaffolding(name: str) -> bool:
    """What an exercise adds to a program, to show values or to catch errors, is named like this."""
    return name.startswith("_ns_")


class Outline:
    def __init__(self, source: str, tree: ast.Module) -> None:
        self.source = source
        self.tree = tree
        self.module = Scope(tree, None)
        self.scopes: dict[ast.AST, Scope] = {tree: self.module}
        """The scope that each function, class and comprehension opens."""
        self.positions: dict[ast.AST, Position] = {}
        self._lines = [line.encode() for line in re.split(r"\r\n|\r|\n", source)]
        self._quotes: dict[ast.AST, str] = {}
        self._by_type: defaultdict[type, list[Any]] = defaultdict(list)
        self._visit(tree, self.module, self.module)

    def all[T](self, *types: type[T]) -> list[T]:
        return [node for kind in types for node in self._by_type[kind]]

    def parent(self, node: ast.AST) -> Any:
        return self.positions[node].parent

    def statement(self, node: ast.AST) -> ast.stmt:
        """The statement that the node is part of."""
        return node if isinstance(node, ast.stmt) else self.statement(self.parent(node))

    def scope(self, node: ast.AST) -> Scope:
        return self.positions[node].scope

    def owner(self, name: ast.Name) -> Scope | None:
        return self.scope(name).owner(name.id)

    def is_variable(self, node: ast.AST) -> bool:
        """A name of the program's that a nested function could reach: no class attribute."""
        if not isinstance(node, ast.Name) or is_scaffolding(node.id):
            return False
        owner = self.owner(node)
        return owner is not None and not owner.is_class

    def attribute_name(self, node: ast.Attribute) -> str:
        """The name as stored: a class prefixes its private names with its own."""
        scope: Scope | None = self.scope(node)
        while scope and node.attr.startswith("__") and not node.attr.endswith("__"):
            if isinstance(scope.node, ast.ClassDef):
                return f"_{scope.node.name.lstrip('_')}{node.attr}"
            scope = scope.outer
        return node.attr

    def quote(self, node: ast.expr | ast.stmt) -> str:
        """The node as the program spells it, shortened, in backticks."""
        if node not in self._quotes:
            self._quotes[node] = self._spell(node)
        return self._quotes[node]

    def _spell(self, node: ast.expr | ast.stmt) -> str:
        line = self._lines[node.lineno - 1] if 0 < node.lineno <= len(self._lines) else b""
        spelt = line[node.col_offset : node.end_col_offset].decode(errors="ignore")
        text = spelt if spelt and node.end_lineno == node.lineno else ast.unparse(node)
        text = text.partition("\n")[0].replace("`", "'")
        return f"`{text}`" if len(text) <= QUOTE_LENGTH else f"`{text[: QUOTE_LENGTH - 1]}…`"

    def label(self, scope: Any) -> str:
        """A function's name, or else its text."""
        return f"`{scope.name}`" if hasattr(scope, "name") else self.quote(scope)

    def _visit(self, node: ast.AST, scope: Scope, outside: Scope) -> None:
        """`outside` is where a function's defaults or a comprehension's first iterable run."""
        kind = type(node)
        if kind in _RECORDED:
            scope.record(node)
            if is_scaffolding(getattr(node, "name", None) or ""):
                return
        self._by_type[kind].append(node)
        if kind in _NEW_SCOPES:
            outside, scope = scope, Scope(node, scope)
            self.scopes[node] = scope
        for field in node._fields:
            if field in _SKIPPED_FIELDS:
                continue
            value: Any = getattr(node, field, None)
            if type(value) is list:
                for index, child in enumerate(getattr(node, field)):
                    if isinstance(child, ast.AST):
                        self._enter(child, node, field, index, scope, outside)
            elif isinstance(value, ast.AST):
                self._enter(value, node, field, None, scope, outside)

    def _enter(
        self,
        node: ast.AST,
        parent: Any,
        field: str,
        index: int | None,
        scope: Scope,
        outside: Scope,
    ) -> None:
        kind = parent.__class__
        if field in _EVALUATED_OUTSIDE and kind is not ast.Call:
            scope = outside
        elif kind is ast.comprehension and field == "iter":
            owner: Any = scope.node
            scope = outside if owner.generators[0] is parent else scope
        elif kind is ast.NamedExpr and field == "target":
            while scope.outer and isinstance(scope.node, COMPREHENSIONS):
                scope = scope.outer
        self._visit(node, scope, outside)
        self.positions[node] = Position(parent, field, index, scope, len(self.positions))
