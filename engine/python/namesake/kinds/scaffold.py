"""Statements added to a program, and the records that they write among its output."""

import ast
import json
import sys
from collections.abc import Callable
from typing import Any


class RefusalError(Exception):
    def __init__(self, line: int | None, message: str) -> None:
        super().__init__(message)
        self.line = line


def planned(plan: Callable[[], object]) -> dict[str, object]:
    """A kind's layout, or else what the author has to mend."""
    try:
        return {"layout": plan()}
    except RefusalError as error:
        return {"problem": {"line": error.line, "message": str(error)}}
    except SyntaxError as error:
        return {
            "problem": {"line": error.lineno, "message": f"{type(error).__name__}: {error.msg}"}
        }


def record(**fields: object) -> None:
    sys.stdout.write(f"\x1e{json.dumps(fields)}\x1f")


def record_exception(at: int) -> None:
    error = sys.exception()
    name = type(error).__name__
    record(at=at, exception=name, shown=f"{name}: {error}\n")


def is_first_time(at: int) -> bool:
    """The count is kept with the program, because one scaffold serves many runs."""
    seen: set[int] = sys.modules["__main__"].__dict__.setdefault("_ns_seen", set())
    is_first = at not in seen
    seen.add(at)
    return is_first


def statement(text: str, line: int) -> Any:
    """Parses one statement, placed so that a trace counts it as part of `line`."""
    parsed = ast.parse(text).body[0]
    for node in ast.walk(parsed):
        node.__dict__.update(lineno=line, end_lineno=line, col_offset=0, end_col_offset=0)
    return parsed
