"""Finds, while a program runs, the place that a name or a slot in its text stands for."""

import ast
from collections.abc import Callable
from typing import Any

from namesake.models.model import Patch
from namesake.models.runtime import objects, places
from namesake.models.runtime.calls import Call, is_program_class
from namesake.models.runtime.places import Place
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import is_slot
from namesake.models.syntax.outline import Outline


def locator(
    outline: Outline, patch: Patch, node: ast.expr
) -> tuple[ast.expr, Callable[[Any], Place | None]]:
    """
    For a name or a slot: code to run after the node has been evaluated, and a function from
    that code's value to the place that the node meant.
    """
    if isinstance(node, ast.Name):
        return variable(node.id), places.variable
    seen: dict[str, Any] = {}

    def note(part: str) -> Callable[[Patch, object], object]:
        return lambda _patch, value: seen.__setitem__(part, value) or value

    assert isinstance(node, ast.Subscript | ast.Attribute) and is_slot(node)
    patch.filter(node.value, note("holder"))
    if isinstance(node, ast.Subscript):
        patch.filter(node.slice, note("index"))
    name = outline.attribute_name(node) if isinstance(node, ast.Attribute) else None

    def find(_value: object) -> Place | None:
        holder, index = seen.pop("holder", None), seen.pop("index", None)
        return places.attribute(holder, name) if name else places.item(holder, index)

    return ast.Constant(None), find


def filled_slots(name: str, keyword: str | None, call: Call, result: Any) -> list[Place | None]:
    """Where a call such as `append`, which has just returned, may have stored an argument."""
    receiver, args = call.receiver, call.args
    if is_program_class(call.callee):
        return [places.attribute(result, each) for each in objects.attributes(result)]
    if name == "setattr":
        return [places.attribute(args[0], args[1])]
    if keyword:
        holder = receiver if name == "update" else result
        return [places.item(holder, keyword) or places.attribute(holder, keyword)]
    if name == "fromkeys":
        return [places.item(result, key) for key in result]
    if name in ("append", "appendleft", "insert", "setdefault"):
        return [places.item(receiver, {"append": -1, "appendleft": 0}.get(name, args[0]))]
    return []
