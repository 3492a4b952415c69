"""Questions about expressions that several models ask."""

import ast
from collections.abc import Iterator

from namesake.models.syntax.outline import Outline, is_scaffolding

ACCESSORS = frozenset(("get", "setdefault", "getattr", "next", "max", "min", "choice", "pop"))
_CALLERS = frozenset(("defaultdict", "map", "starmap", "partial", "reduce", "accumulate"))


def called_name(node: ast.AST) -> str:
    """`append` for `a.append(1)`, `len` for `len(a)`, and nothing for anything else."""
    match node:
        case ast.Call(ast.Name(name) | ast.Attribute(attr=name)):
            return name
        case _:
            return ""


def is_docstring(node: ast.AST) -> bool:
    """Or any other constant alone on a line, which never runs."""
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)


def is_slice(node: ast.AST) -> bool:
    return isinstance(node, ast.Subscript) and isinstance(node.slice, ast.Slice)


def is_slot(node: ast.AST) -> bool:
    return isinstance(node, ast.Subscript | ast.Attribute) and not is_slice(node)


def is_reference(node: ast.AST) -> bool:
    """Gives an object that something already holds."""
    match node:
        case ast.Name(name):
            return not is_scaffolding(name)
        case ast.Call(ast.Name("vars"), [_]):
            return True
        case ast.IfExp(_, body, orelse):
            return is_reference(body) or is_reference(orelse)
        case ast.BoolOp(_, values):
            return any(map(is_reference, values))
        case _:
            return isinstance(node, ast.NamedExpr) or is_slot(node)


def may_call_program(outline: Outline, node: ast.AST) -> bool:
    """False only where the callee is certainly Python's own, or scaffolding."""
    match node:
        case ast.Call(ast.Name(name) as callee):
            owner = outline.owner(callee)
            imported = owner and isinstance(owner.bound.get(name), ast.alias)
            return owner is not None and not imported and not is_scaffolding(name)
        case ast.Call(ast.Attribute(attr=name)):
            members = (scope.bound for scope in outline.scopes.values() if scope.is_class)
            stored = (each for each in outline.all(ast.Attribute) if type(each.ctx) is ast.Store)
            return any(name in bound for bound in members) or any(a.attr == name for a in stored)
        case _:
            return isinstance(node, ast.Call)


def may_be_shared(outline: Outline, node: ast.AST) -> bool:
    return is_reference(node) or called_name(node) in ACCESSORS or may_call_program(outline, node)


def program_calls(outline: Outline) -> list[ast.Call]:
    return [call for call in outline.all(ast.Call) if may_call_program(outline, call)]


def passed_callees(outline: Outline) -> list[ast.expr]:
    """The functions and classes that the program has the library call, as in `map(tag, rows)`."""
    defined = {node.name for node in outline.all(ast.FunctionDef, ast.ClassDef)}
    given = (arg for c in outline.all(ast.Call) if called_name(c) in _CALLERS for arg in c.args)
    return [each for each in given if isinstance(each, ast.Name) and each.id in defined]


def program_callees(outline: Outline) -> list[ast.expr]:
    return [*(call.func for call in program_calls(outline)), *passed_callees(outline)]


def target_names(target: ast.expr) -> Iterator[ast.Name]:
    return (part for part in single_targets(target) if isinstance(part, ast.Name))


def unpacked(target: ast.expr, value: ast.expr) -> list[tuple[ast.expr, ast.expr]]:
    """`a` with `x` and `b` with `y`, for `a, b = x, y`. Empty unless the two sides match so."""
    match target, value:
        case ast.Tuple(left) | ast.List(left), ast.Tuple(right) | ast.List(right):
            has_star = any(isinstance(part, ast.Starred) for part in left + right)
            is_even = len(left) == len(right) and not has_star
            return list(zip(left, right, strict=True)) if is_even else []
        case _:
            return []


def _paired(target: ast.expr, value: ast.expr) -> list[tuple[ast.expr, ast.expr]]:
    parts = [each for pair in unpacked(target, value) for each in _paired(*pair)]
    return parts or [(target, value)]


def bindings(outline: Outline) -> Iterator[tuple[ast.stmt | ast.NamedExpr, ast.expr, ast.expr]]:
    """Each assignment, a target of it and that target's value. `a, b = x, y` gives two."""
    for node in outline.all(ast.Assign, ast.AnnAssign, ast.NamedExpr):
        for target in node.targets if isinstance(node, ast.Assign) else [node.target]:
            for part, value in _paired(target, node.value) if node.value else ():
                if not (isinstance(part, ast.Name) and is_scaffolding(part.id)):
                    yield node, part, value


def is_discarded(outline: Outline, node: ast.expr) -> bool:
    return isinstance(outline.parent(node), ast.Expr)


def is_library_call(outline: Outline, node: ast.AST) -> bool:
    is_own = may_call_program(outline, node) or is_scaffolding(called_name(node))
    return isinstance(node, ast.Call) and not is_own


def is_imported(outline: Outline, node: ast.expr) -> bool:
    """True for `np.append(a, 1)` and for `reduce(f, a)`."""
    root = root_name(node.func if isinstance(node, ast.Call) else node)
    owner = root and outline.owner(root)
    return bool(root and owner and isinstance(owner.bound.get(root.id), ast.alias))


def root_name(node: ast.expr) -> ast.Name | None:
    """`a` for `a`, `a[0].b` and `a.get(0)`."""
    match node:
        case ast.Name():
            return node
        case ast.Subscript(inner) | ast.Attribute(inner) | ast.Call(ast.Attribute(inner)):
            return root_name(inner)
        case _:
            return None


def mentions(*nodes: ast.AST) -> set[str]:
    """The text of each name and slot within the nodes."""
    parts = (part for node in nodes for part in ast.walk(node))
    return {
        part.id if isinstance(part, ast.Name) else ast.unparse(part)
        for part in parts
        if isinstance(part, ast.Name | ast.Subscript | ast.Attribute)
    }


def walks_on(target: ast.expr, value: ast.expr) -> bool:
    """True for `node = node.next`."""
    return is_slot(value) and ast.unparse(target) in mentions(value)


def sums_into_self(outline: Outline) -> list[tuple[ast.stmt | ast.expr, ast.BinOp, ast.expr]]:
    """Each assignment such as `x = x + y`, its right side, and the `x` within that."""
    found: dict[ast.BinOp, tuple[ast.stmt | ast.expr, ast.BinOp, ast.expr]] = {}
    for node, target, value in bindings(outline):
        if isinstance(value, ast.BinOp):
            name = ast.unparse(target)
            if old := next((each for each in operands(value) if ast.unparse(each) == name), None):
                found.setdefault(value, (node, value, old))
    return list(found.values())


def contrasted_targets(outline: Outline) -> set[str]:
    """The text of each `x` that the program updates both by `x += y` and by `x = x + y`."""
    augmented = {ast.unparse(node.target) for node in outline.all(ast.AugAssign)}
    return augmented and augmented & {ast.unparse(old) for _, _, old in sums_into_self(outline)}


def operands(node: ast.expr) -> list[ast.expr]:
    """`a`, `b` and `c` for `a + b * c`."""
    return operands(node.left) + operands(node.right) if isinstance(node, ast.BinOp) else [node]


def stored_names(*nodes: ast.AST) -> set[str]:
    parts = (part for node in nodes for part in ast.walk(node))
    return {p.id for p in parts if isinstance(p, ast.Name) and isinstance(p.ctx, ast.Store)}


def single_targets(target: ast.expr) -> Iterator[ast.expr]:
    """The names and slots of a target, in the order in which they are assigned."""
    match target:
        case ast.Tuple(parts) | ast.List(parts):
            for part in parts:
                yield from single_targets(part)
        case ast.Starred(part):
            yield from single_targets(part)
        case _:
            yield target
