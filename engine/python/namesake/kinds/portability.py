"""Runs a program as another Python might, to show what its result leans on."""

import ast
import importlib
import struct
import sys
from collections.abc import Iterable, Iterator
from typing import Any, TypedDict, cast

from namesake.kinds.scaffold import record
from namesake.program import Rewritten

_IMMUTABLE = (int, float, str, bytes, tuple, frozenset)
_ITERATING = {"list", "tuple", "iter", "enumerate", "zip", "map", "filter", "join", "extend"}

# An instance of a subclass is never interned, cached or folded.
_UNSHARED: dict[type, type] = {base: type(base.__name__, (base,), {}) for base in _IMMUTABLE}

_immortal: list[object] = []


class World(TypedDict):
    world: str
    scaffold: dict[str, Any] | None


def _call(function: str, *arguments: ast.expr) -> ast.expr:
    return ast.copy_location(ast.Call(ast.Name(function, ast.Load()), [*arguments]), arguments[0])


def _is_id(node: ast.expr) -> bool:
    return isinstance(node, ast.Call) and ast.unparse(node.func) == "id" and len(node.args) == 1


class _Identities(ast.NodeTransformer):
    """Reports each test of identity. With `unshare`, no two evaluations give one immutable."""

    def __init__(self, unshare: bool) -> None:
        self.unshare = unshare

    def visit(self, node: ast.AST) -> Any:
        if isinstance(node, ast.JoinedStr):
            for part in node.values:
                if isinstance(part, ast.FormattedValue):
                    part.value = self.visit(part.value)
            return node
        if isinstance(node, ast.pattern):
            return node
        self.generic_visit(node)
        if isinstance(node, ast.Compare) and len(node.ops) == 1:
            return self._reported(node)
        is_read = not isinstance(getattr(node, "ctx", None), ast.Store | ast.Del)
        if self.unshare and is_read and isinstance(node, ast.Constant | ast.Tuple | ast.BinOp):
            return _call("_ns_unshared", node)
        return node

    def _reported(self, node: ast.Compare) -> ast.expr:
        sides, test = [node.left, *node.comparators], node.ops[0]
        if isinstance(test, ast.Eq | ast.NotEq) and all(map(_is_id, sides)):
            sides = [cast("ast.Call", side).args[0] for side in sides]
        elif not isinstance(test, ast.Is | ast.IsNot):
            return node
        same = _call("_ns_same", *sides, ast.Constant(node.lineno))
        return same if isinstance(test, ast.Is | ast.Eq) else ast.UnaryOp(ast.Not(), same)


def _unshared(value: object) -> object:
    subclass = _UNSHARED.get(type(value))
    return subclass(value) if subclass else value


def _same(left: Any, right: object, line: int) -> bool:
    same = left is right
    if isinstance(left, _IMMUTABLE) and not isinstance(left, bool) and left == right:
        record(at=line, identical=same)
    return same


def _reversing_sets(tree: ast.Module) -> None:
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.For | ast.comprehension):
            node.iter = _call("_ns_reordered", node.iter)
        elif isinstance(node, ast.Starred) and isinstance(node.ctx, ast.Load):
            node.value = _call("_ns_reordered", node.value)
        elif isinstance(node, ast.Call) and ast.unparse(node.func).split(".")[-1] in _ITERATING:
            node.args = [
                each if isinstance(each, ast.Starred) else _call("_ns_reordered", each)
                for each in node.args
            ]


def _reordered(value: object) -> object:
    """Only small whole numbers hash alike everywhere, and so lie in a set in one order."""
    if not isinstance(value, set | frozenset):
        return value
    members = cast("Iterable[object]", value)
    if all(isinstance(each, int) and abs(each) < 2**30 for each in members):
        return members

    def backwards() -> Iterator[object]:
        # Walking the set itself as well keeps the error for a set that changes size.
        for _, each in zip(members, reversed(list(members)), strict=False):
            yield each

    return backwards()


def _wider_words() -> dict[str, object]:
    getsizeof, calcsize, narrow = sys.getsizeof, struct.calcsize, hash

    def wide_size(*value: Any) -> int:
        return 2 * getsizeof(*value)

    def wide_layout(layout: str) -> int:
        return calcsize(layout.translate(str.maketrans("PlLnN", "QqQqQ")) if layout.isalnum() else layout)

    def wide_hash(value: object) -> int:
        is_small = isinstance(value, int | float) and abs(value) < 2**30 and value == int(value)
        return narrow(value) if is_small else narrow(value) + 2**40 + 1

    vars(sys).update(maxsize=2**63 - 1, getsizeof=wide_size)
    vars(struct).update(calcsize=wide_layout)
    return {"hash": wide_hash}


def _lasting_id(value: object, address: Any = id) -> int:
    _immortal.append(value)
    return address(value)


def rewrite(source: str, args: World) -> Rewritten:
    base = Rewritten(ast.parse(source))
    if scaffold := args["scaffold"]:
        module, _, entry = f"namesake.{scaffold['entry']}".rpartition(".")
        base = getattr(importlib.import_module(module), entry)(source, scaffold.get("args"))
    match args["world"]:
        case "wide":
            base.support.update(_wider_words())
        case "reordered":
            _reversing_sets(base.tree)
        case "lasting":
            base.support.update(id=_lasting_id)
        case world:
            _Identities(unshare=world == "unshared").visit(base.tree)
    base.support.update(_ns_unshared=_unshared, _ns_same=_same, _ns_reordered=_reordered)
    return base
