"""The calls that change a built-in container in place."""

import ast
from types import BuiltinMethodType, MethodType
from typing import Any

from namesake.models.runtime.arrays import is_array, is_numpy_function
from namesake.models.runtime.calls import Call, program_function
from namesake.models.runtime.objects import MUTABLE_CONTAINERS
from namesake.models.syntax.forms import called_name
from namesake.models.syntax.outline import Outline

FUNCTIONS = frozenset(["shuffle", "heapify", "heappush", "insort", "insort_left", "insort_right"])
RETURN_NOTHING = FUNCTIONS | frozenset(
    [
        "append",
        "extend",
        "insert",
        "remove",
        "sort",
        "reverse",
        "clear",
        "add",
        "discard",
        "update",
        "appendleft",
        "extendleft",
        "rotate",
        "difference_update",
        "intersection_update",
        "symmetric_difference_update",
        "move_to_end",
        "subtract",
        "fill",
    ]
)
RETURN_AN_ELEMENT = frozenset(["pop", "popleft", "popitem", "setdefault", "heappop"])
STRING_METHODS = frozenset(
    [
        "upper",
        "lower",
        "title",
        "capitalize",
        "swapcase",
        "casefold",
        "replace",
        "strip",
        "lstrip",
        "rstrip",
        "removeprefix",
        "removesuffix",
        "zfill",
        "center",
        "ljust",
        "rjust",
        "translate",
        "expandtabs",
    ]
)
"""These look as if they changed a string, and return a new one."""


def mutator_calls(
    outline: Outline, names: frozenset[str] = RETURN_NOTHING | RETURN_AN_ELEMENT
) -> list[ast.Call]:
    return [call for call in outline.all(ast.Call) if called_name(call) in names]


def _is_method_of_container(call: Call) -> bool:
    is_method = isinstance(call.callee, BuiltinMethodType | MethodType)
    return is_method and (isinstance(call.receiver, MUTABLE_CONTAINERS) or is_array(call.receiver))


def mutated_by(call: Call) -> Any:
    """The container that the call will change. None if the callee is the program's own."""
    if program_function(call.callee):
        return None
    if _is_method_of_container(call):
        return call.receiver
    if is_numpy_function(call.callee):
        # NumPy's `append`, `insert`, `sort` and `add` give a new array.
        return call.args[0] if call.args and call.callee.__name__ == "shuffle" else None
    return call.args[0] if call.args and isinstance(call.args[0], MUTABLE_CONTAINERS) else None


def redirect(call: Call, container: object) -> None:
    """Has the call change this container instead."""
    if _is_method_of_container(call):
        call.next = getattr(container, call.callee.__name__)
    else:
        call.args[0] = container
