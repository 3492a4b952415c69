"""Runs a program as another Python might, to show what its result leans on."""

import ast
import importlib
import inspect
import struct
import sys
from collections.abc import Iterable, Iterator
from types import SimpleNamespace
from typing import Any, TypedDict, cast

from namesake.kinds.scaffold import record
from namesake.program import FILENAME, Rewritten

_IMMUTABLE = (int, float, str, bytes, tuple, frozenset)
_ITERATING = {"list", "tuple", "iter", "enumerate", "zip", "map", "filter", "join", "extend"}
_ITERATING |= {"sorted", "min", "max", "fromkeys", "deque"}
_COMPUTING = {"len", "int", "str", "sum", "abs", "round", "ord", "chr"}

# An instance of a subclass is never interned, cached or folded.
_UNSHARED: dict[type, type] = {base: type(base.__name__, (base,), {}) for base in _IMMUTABLE}

# A world replaces the built-in one.
_address = id

_immortal: list[object] = []
_identified: list[object] = []


class World(TypedDict):
    world: str
    scaffold: dict[str, Any] | None


def _call(function: str, *arguments: ast.expr) -> ast.expr:
    return ast.copy_location(ast.Call(ast.Name(function, ast.Load()), [*arguments]), arguments[0])


def _is_id(node: ast.expr) -> bool:
    return isinstance(node, ast.Call) and ast.unparse(node.func) == "id" and len(node.args) == 1


def _is_chain_of_names(node: ast.Compare) -> bool:
    return all(isinstance(each, ast.Name) for each in node.comparators[:-1])


def _makes_value(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Name) and node.func.id in _COMPUTING
    return isinstance(node, ast.Constant | ast.Tuple | ast.BinOp | ast.UnaryOp)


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
        if isinstance(node, ast.Compare) and _is_chain_of_names(node):
            pairs = zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)
            links = [ast.copy_location(ast.Compare(a, [test], [b]), node) for a, test, b in pairs]
            return ast.BoolOp(ast.And(), [self._reported(link) for link in links])
        is_read = not isinstance(getattr(node, "ctx", None), ast.Store | ast.Del)
        if self.unshare and is_read and _makes_value(node):
            return _call("_ns_unshared", cast("ast.expr", node))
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


def _immutable_type(value: object) -> type | None:
    return next((base for base, twin in _UNSHARED.items() if type(value) in (base, twin)), None)


def _may_be_one(left: Any, right: Any) -> bool:
    """Whether the language leaves a Python free to use one object for both."""
    kind = _immutable_type(left)
    if kind is None or kind is not _immutable_type(right):
        return False
    if kind is not tuple:
        return left == right
    pairs = zip(left, right, strict=False)
    return len(left) == len(right) and all(a is b or _may_be_one(a, b) for a, b in pairs)


def _same(left: object, right: object, line: int) -> bool:
    if _may_be_one(left, right):
        record(at=line, identical=left is right)
    return left is right


def _comparing_id(value: object) -> int:
    """An id may be kept and compared later, so each is compared with those before it."""
    frame = inspect.currentframe()
    caller = frame.f_back if frame else None
    if caller and caller.f_code.co_filename == FILENAME and _immutable_type(value):
        for earlier in _identified[-50:]:
            _same(earlier, value, caller.f_lineno)
        _identified.append(value)
    return _address(value)


def _unpacks(node: ast.Starred | ast.Assign | ast.AugAssign) -> bool:
    if isinstance(node, ast.Assign):
        return all(isinstance(target, ast.Tuple | ast.List) for target in node.targets)
    return (
        isinstance(node.ctx, ast.Load)
        if isinstance(node, ast.Starred)
        else isinstance(node.op, ast.Add)
    )


def _reversing_sets(tree: ast.Module) -> None:
    for node in list(ast.walk(tree)):
        if isinstance(node, ast.For | ast.comprehension):
            node.iter = _call("_ns_reordered", node.iter)
        elif isinstance(node, ast.Starred | ast.Assign | ast.AugAssign) and _unpacks(node):
            node.value = _call("_ns_reordered", node.value)
        elif isinstance(node, ast.Attribute) and node.attr == "pop":
            node.value = _call("_ns_popping", node.value)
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


def _popping(value: Any) -> object:
    def pop() -> object:
        first = next(iter(cast("Iterable[object]", _reordered(value))))
        value.remove(first)
        return first

    return (
        SimpleNamespace(pop=pop)
        if type(value) is set and len(cast("Any", value)) > 0
        else cast("object", value)
    )


def _wider_words() -> dict[str, object]:
    getsizeof, calcsize, narrow = sys.getsizeof, struct.calcsize, hash

    def wide_size(*value: Any) -> int:
        return 2 * getsizeof(*value)

    def wide_layout(layout: str) -> int:
        wide = layout.translate(str.maketrans("PlLnN", "QqQqQ"))
        return calcsize(wide if layout.isalnum() else layout)

    def wide_hash(value: object) -> int:
        is_small = isinstance(value, int | float) and abs(value) < 2**30 and value == int(value)
        return narrow(value) if is_small else narrow(value) + 2**40 + 1

    sys.__dict__.update(maxsize=2**63 - 1, getsizeof=wide_size)
    struct.__dict__.update(calcsize=wide_layout)
    return {"hash": wide_hash}


def _lasting_id(value: object) -> int:
    _immortal.append(value)
    return _address(value)


def _mirrored_id(value: object) -> int:
    return 2**47 - _address(value)


def _lasting(value: object) -> object:
    if type(value).__name__ == "generator":
        _immortal.append(value)
    return value


class _LastingGenerators(ast.NodeTransformer):
    def visit(self, node: ast.AST) -> Any:
        self.generic_visit(node)
        return _call("_ns_lasting", node) if isinstance(node, ast.Call) else node


def rewrite(source: str, args: World) -> Rewritten:
    base = Rewritten(ast.parse(source))
    if scaffold := args["scaffold"]:
        module, _, entry = f"namesake.{scaffold['entry']}".rpartition(".")
        base = getattr(importlib.import_module(module), entry)(source, scaffold.get("args"))
    match args["world"]:
        case "wide":
            base.support.update(_wider_words())
        case "reordered":
            base.support.update(_ns_reordered=_reordered, _ns_popping=_popping)
            _reversing_sets(base.tree)
        case "lasting":
            base.support.update(id=_lasting_id, _ns_lasting=_lasting)
            _LastingGenerators().visit(base.tree)
        case "mirrored":
            base.support.update(id=_mirrored_id)
        case world:
            base.support.update(id=_comparing_id)
            _Identities(unshare=world == "unshared").visit(base.tree)
    base.support.update(_ns_unshared=_unshared, _ns_same=_same)
    return base
