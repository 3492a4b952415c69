"""Has CPython report a program's lines, calls and instructions to the tracer, outside Python."""

import inspect
import opcode
import sys
from collections.abc import Callable
from functools import partial
from types import CodeType

TOOL = 4
HIDDEN_PREFIX = "_ns_"

_events = sys.monitoring.events
_IN_PROGRAM = (
    _events.LINE
    | _events.INSTRUCTION
    | _events.JUMP
    | _events.PY_START
    | _events.PY_RESUME
    | _events.PY_RETURN
    | _events.PY_YIELD
)
# CPython offers these only for all code at once.
_EVERYWHERE = _events.RAISE | _events.PY_THROW | _events.PY_UNWIND
_OPCODE_NAMES = tuple(opcode.opname)

Watched = tuple[tuple[CodeType, ...], tuple[tuple[CodeType, bytes], ...], tuple[str, ...]]

sys.monitoring.use_tool_id(TOOL, "namesake")


def listener(event: str) -> Callable[[Callable[..., object]], object]:
    return partial(sys.monitoring.register_callback, TOOL, getattr(_events, event))


def _is_shown(code: CodeType) -> bool:
    """Class bodies, annotations and a rewrite's own functions are not calls to a learner."""
    parameters = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
    return (
        bool(code.co_flags & inspect.CO_OPTIMIZED)
        and not code.co_name.startswith(("__annotate__", "<generic parameters"))
        and not any(name.startswith(HIDDEN_PREFIX) for name in (code.co_name, *parameters))
    )


def watch(module: CodeType) -> Watched:
    """
    Returns the code whose frames the trace shows; that code and the class bodies, each with its
    instructions; and the names of the opcodes.
    """
    shown: list[CodeType] = []
    class_bodies: list[CodeType] = []
    pending = [module]
    while pending:
        code = pending.pop()
        pending += [constant for constant in code.co_consts if isinstance(constant, CodeType)]
        if code is module or _is_shown(code):
            sys.monitoring.set_local_events(TOOL, code, _IN_PROGRAM)
            shown.append(code)
        elif not code.co_flags & inspect.CO_OPTIMIZED:
            sys.monitoring.set_local_events(TOOL, code, _events.INSTRUCTION)
            class_bodies.append(code)
    followed = tuple((code, code.co_code) for code in shown + class_bodies)
    return tuple(shown), followed, _OPCODE_NAMES


def watch_exceptions() -> None:
    sys.monitoring.set_events(TOOL, _EVERYWHERE)
