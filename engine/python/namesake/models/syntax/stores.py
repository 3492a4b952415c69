"""The places where a program puts an object into a container or an attribute."""

import ast
from collections.abc import Iterator

from namesake.models.syntax.forms import bindings, called_name, is_reference, is_slot
from namesake.models.syntax.outline import Outline

STORED_ARGUMENT = {
    "append": 0,
    "appendleft": 0,
    "add": 0,
    "put": 0,
    "insert": 1,
    "setdefault": 1,
    "fromkeys": 1,
    "heappush": 1,
    "insort": 1,
    "setattr": 2,
}
STORES_KEYWORDS = frozenset(("dict", "update", "SimpleNamespace", "OrderedDict"))


def _is_unpacked_at_once(outline: Outline, display: ast.expr) -> bool:
    """The right side of `a, b = b, a` is no container to a learner."""
    parent = outline.parent(display)
    return isinstance(parent, ast.Assign) and isinstance(parent.targets[0], ast.Tuple | ast.List)


def display_parts(outline: Outline) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each display or comprehension, with each expression that it holds the value of."""
    for node in outline.all(ast.List, ast.Tuple):
        if isinstance(node.ctx, ast.Load) and not _is_unpacked_at_once(outline, node):
            yield from ((node, part) for part in node.elts)
    for node in outline.all(ast.Set):
        yield from ((node, part) for part in node.elts)
    for node in outline.all(ast.Dict):
        yield from ((node, part) for key, part in zip(node.keys, node.values, strict=True) if key)
    for node in outline.all(ast.ListComp, ast.SetComp):
        yield node, node.elt
    for node in outline.all(ast.DictComp):
        yield node, node.value


def stored_arguments(outline: Outline) -> Iterator[tuple[ast.Call, ast.expr]]:
    """Each call such as `append`, with each argument that it stores."""
    for call in outline.all(ast.Call):
        name = called_name(call)
        if name in STORES_KEYWORDS:
            yield from ((call, keyword.value) for keyword in call.keywords if keyword.arg)
        elif name == "partial":
            given = (*call.args[1:], *(each.value for each in call.keywords if each.arg))
            yield from ((call, each) for each in given if not isinstance(each, ast.Starred))
        elif len(call.args) - 1 == STORED_ARGUMENT.get(name) and not _calls_own(outline, call):
            yield call, call.args[-1]


def _calls_own(outline: Outline, call: ast.Call) -> bool:
    """A class's `add` may itself call a set's: that inner call is the one that stores."""
    scope = outline.scope(call).node
    functions = outline.all(ast.FunctionDef)
    if isinstance(call.func, ast.Attribute):
        functions = [each for each in functions if outline.scope(each).is_class]
    return any(each.name == called_name(call) and each is not scope for each in functions)


def stored_references(outline: Outline) -> set[str]:
    """The text of each name and slot whose object the program puts in a container or attribute."""
    values = [value for _, value in (*display_parts(outline), *stored_arguments(outline))]
    values += [value for _, target, value in bindings(outline) if is_slot(target)]
    return {ast.unparse(value) for value in values if is_reference(value)}


def constructor_arguments(outline: Outline) -> list[tuple[ast.Call, ast.expr]]:
    """Each call of one of the program's classes, with each argument that it may store."""
    classes = {node.name for node in outline.all(ast.ClassDef)}
    calls = [call for call in outline.all(ast.Call) if called_name(call) in classes]
    return [(c, value) for c in calls for value in (*c.args, *(k.value for k in c.keywords))]
