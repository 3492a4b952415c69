"""Where the variables of a loop get their values."""

import ast
from collections.abc import Iterator

from namesake.models.syntax.forms import called_name


def loop_sources(target: ast.expr, source: ast.expr) -> Iterator[tuple[ast.expr, ast.expr, str]]:
    """Each part of a loop's target, the container that it comes from, and in which order."""
    match target, source:
        case ast.Tuple([_, element]), ast.Call(ast.Name("enumerate"), [inner, *_]):
            yield from loop_sources(element, inner)
        case ast.Tuple(parts), ast.Call(ast.Name("zip"), inners) if len(parts) == len(inners):
            for part, inner in zip(parts, inners, strict=True):
                yield from loop_sources(part, inner)
        case _, ast.Call(ast.Name("reversed"), [inner]):
            yield target, inner, "reversed"
        case ast.Tuple([_, element]), ast.Call(ast.Attribute(inner, "items")):
            yield element, inner, "values"
        case _, ast.Call(ast.Attribute(inner, "values")):
            yield target, inner, "values"
        case (_, ast.Call(ast.Name("list" | "tuple"), [inner])) | (
            _,
            ast.Call(ast.Attribute(inner, "copy" | "keys"), []),
        ):
            yield from loop_sources(target, inner)
        case (_, ast.Call(ast.Name("range"))) | (_, ast.Starred()):
            pass
        case _:
            yield target, source, "forward"


def counts_to_length(source: ast.expr) -> bool:
    """True for `range(len(v))` and `range(1, len(v) - 1)`."""
    return called_name(source) == "range" and "len" in map(called_name, ast.walk(source))
