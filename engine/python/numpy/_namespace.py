"""Fills a module with what the subset has, and makes it refuse the rest by name."""

import dis
import sys
from collections.abc import Iterator
from types import CodeType, FunctionType, MethodType
from typing import Any

from . import _names
from ._refusal import public, refuse


def _instructions(code: CodeType) -> Iterator[dis.Instruction]:
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _instructions(constant)


def _star_names(code: CodeType, offered: dict[str, Any], known: frozenset[str]) -> list[str]:
    """
    `import *` binds only the names that the program reads, so that hundreds of others do not fill
    its diagram. One that the subset lacks is listed, and so refused, unless the program sets it.
    """
    uses = [(each.opname, each.argval) for each in _instructions(code)]
    read = {name for action, name in uses if action in ("LOAD_NAME", "LOAD_GLOBAL")}
    written = {name for action, name in uses if action in ("STORE_NAME", "STORE_GLOBAL")}
    return sorted(read & (offered.keys() | (known - written)))


def publish(namespace: dict[str, Any], /, **offered: Any) -> None:
    module = "numpy" + namespace["__name__"].removeprefix(__package__)
    known = _names.MODULES[module]

    def lacking(name: str) -> Any:
        if name == "__all__":
            return _star_names(sys._getframe(1).f_code, offered, known)
        if name.startswith("__") and name != "__version__":
            raise AttributeError(f"module '{module}' has no attribute '{name}'")
        refuse(f"{module}.{name}")
        return None

    namespace["__getattr__"] = lacking
    for name, value in offered.items():
        is_function = type(value) in (FunctionType, MethodType)
        namespace[name] = public(f"{module}.{name}", value) if is_function else value
