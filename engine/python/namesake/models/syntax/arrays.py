"""The expressions that give a view of an array, and those that give a copy."""

import ast
from collections.abc import Iterator

from namesake.models.syntax.forms import called_name, is_reference
from namesake.models.syntax.outline import Outline

_VIEWS = frozenset(("reshape", "ravel", "view", "transpose", "squeeze", "diagonal", "swapaxes"))
_VIEW_FUNCTIONS = _VIEWS | {
    "asarray",
    "flip",
    "fliplr",
    "flipud",
    "expand_dims",
    "diag",
    "rot90",
    "moveaxis",
    "atleast_2d",
}
_SPLITS = frozenset(("split", "hsplit", "vsplit", "array_split"))
_COPIES = frozenset(("flatten", "astype", "ravel", "reshape"))
_COPY_FUNCTIONS = frozenset(("array", "asarray", "ravel", "reshape"))


def numpy_names(outline: Outline) -> set[str]:
    """What the program's imports of NumPy bind. Empty if it has none."""
    names = {
        (alias.asname or "numpy")
        for node in outline.all(ast.Import)
        for alias in node.names
        if alias.name.partition(".")[0] == "numpy"
    }
    for node in outline.all(ast.ImportFrom):
        if (node.module or "").partition(".")[0] == "numpy":
            names |= {alias.asname or alias.name for alias in node.names}
    return names


def _source_of(
    call: ast.Call, modules: set[str], methods: frozenset[str], functions: frozenset[str]
) -> ast.expr | None:
    holder = call.func.value if isinstance(call.func, ast.Attribute) else None
    if holder is None or (isinstance(holder, ast.Name) and holder.id in modules):
        return call.args[0] if called_name(call) in functions and call.args else None
    return holder if called_name(call) in methods else None


def _is_held(source: ast.expr | None) -> bool:
    """Not an array that is made on the spot, of which a copy and a view would be alike."""
    if isinstance(source, ast.Call) and isinstance(source.func, ast.Attribute):
        return called_name(source) in _VIEWS and _is_held(source.func.value)
    return source is not None and (is_reference(source) or isinstance(source, ast.Subscript))


def possible_views(outline: Outline) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each expression, and the part of it that gives the array."""
    modules = numpy_names(outline)
    for node in outline.all(ast.Subscript, ast.Attribute, ast.Call) if modules else ():
        match node:
            case ast.Subscript(source, ctx=ast.Load()) | ast.Attribute(source, "T", ast.Load()):
                pass
            case ast.Call():
                source = _source_of(node, modules, _VIEWS, _VIEW_FUNCTIONS | _SPLITS)
            case _:
                source = None
        if source and _is_held(source):
            yield node, source


def is_basic(key: ast.expr) -> bool:
    """Certainly no mask and no index list."""
    if isinstance(key, ast.Tuple):
        return all(map(is_basic, key.elts))
    is_negative = isinstance(key, ast.UnaryOp) and isinstance(key.op, ast.USub)
    return is_negative or isinstance(key, ast.Slice | ast.Constant)


def has_slice(key: ast.expr) -> bool:
    parts = key.elts if isinstance(key, ast.Tuple) else [key]
    return any(isinstance(each, ast.Slice) or getattr(each, "value", None) is ... for each in parts)


def possible_copies(outline: Outline) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Those that lists do not have: masks, index lists, `flatten` and the like."""
    modules = numpy_names(outline)
    for node in outline.all(ast.Subscript, ast.Call) if modules else ():
        if isinstance(node, ast.Call):
            source = _source_of(node, modules, _COPIES, _COPY_FUNCTIONS)
        else:
            is_picked = isinstance(node.ctx, ast.Load) and not is_basic(node.slice)
            source = node.value if is_picked else None
        if source and _is_held(source):
            yield node, source
