"""Runs the author's checks, one statement at a time, in the namespace that a program leaves."""

import ast
import builtins
import json
import sys
from contextlib import suppress
from typing import TypedDict

from namesake.kinds.check_syntax import CheckReader, first_assertion
from namesake.kinds.false_equality import find_equal_to_anything
from namesake.kinds.scaffold import RefusalError, planned, statement
from namesake.program import Rewritten, describe_uncaught

MAX_TEXT = 300


class Checks(TypedDict):
    checks: str
    seal: str
    """Tells our record from one that the program prints."""


class _Watch:
    """What one statement of the checks has looked at."""

    def __init__(self) -> None:
        self.seen: list[tuple[str, object]] = []
        """The operands of the last condition that was tested."""
        self.by_identity = False
        self.learners: list[object] = []
        self.authors: list[object] = []

    def see(self, source: str, is_first: bool, by_identity: bool, value: object) -> object:
        self.seen = [*([] if is_first else self.seen), (source, value)]
        self.by_identity = by_identity
        return value

    def compare(self, is_learners: bool, value: object) -> object:
        (self.learners if is_learners else self.authors).append(value)
        return value

    def findings(self) -> dict[str, object]:
        got = [{"source": source, "text": _display(value)} for source, value in self.seen]
        if not self.by_identity or len(self.seen) != 2:
            return {"got": got}
        is_one = self.seen[0][1] is self.seen[1][1]
        return {"got": got, "note": f"They are {'one object' if is_one else 'two objects'}."}


def _cut(text: str) -> str:
    return text if len(text) <= MAX_TEXT else f"{text[:MAX_TEXT]}…"


def _display(value: object) -> str:
    with suppress(BaseException):
        if type(value).__repr__ is not object.__repr__:
            return _cut(repr(value))
    return f"<{type(value).__name__} object>"


def _raised(error: BaseException) -> dict[str, object]:
    described = describe_uncaught(error)
    where = f" on line {described['line']}" if described and described["line"] else ""
    message = f": {_cut(described['message'])}" if described and described["message"] else ""
    return {"note": f"{type(error).__name__}{where}{message}"}


def _label(assertion: ast.Assert | None) -> str | None:
    message = assertion and assertion.msg
    return str(message.value) if isinstance(message, ast.Constant) else None


def plan(checks: str) -> dict[str, object]:
    def validate() -> None:
        compile(checks, "<checks>", "exec", dont_inherit=True)
        if not any(isinstance(node, ast.Assert) for node in ast.walk(ast.parse(checks))):
            raise RefusalError(1, "The checks need at least one assert statement.")

    return planned(validate)


def rewrite(source: str, args: Checks) -> Rewritten:
    # Bound before the program runs, since it may replace any of them.
    write, dumps, pristine = sys.stdout.write, json.dumps, dict(vars(builtins))
    shared = builtins.__dict__
    tree, checks = ast.parse(source), ast.parse(args["checks"])
    reader = CheckReader(checks, tree)
    steps = [
        (
            node.lineno,
            first_assertion(node),
            compile(ast.Module([reader.instrumented(node)], []), "<checks>", "exec"),
        )
        for node in checks.body
    ]

    def check() -> None:
        shared.update(pristine)
        namespace = vars(sys.modules["__main__"])
        results: list[object] = []
        is_first_failure = True
        for index, (line, assertion, code) in enumerate(steps):
            label, failure, watch = _label(assertion), None, _Watch()
            details: dict[str, object] = {}
            namespace.update(_ns_seen=watch.see, _ns_compared=watch.compare)
            try:
                exec(code, namespace)
                if cheat := find_equal_to_anything(watch.learners, watch.authors):
                    failure = "AssertionError"
                    details = {"note": f"A {cheat} object claims to equal values that differ."}
            except AssertionError as error:
                failure, details = "AssertionError", watch.findings()
                label = str(error)[:500] or label
            except BaseException as error:
                failure, details = type(error).__name__, _raised(error)
            if failure and is_first_failure:
                is_first_failure = False
                seen = [text for text, _ in watch.seen] if "got" in details else []
                with suppress(Exception):
                    details["replay"] = reader.replay(checks.body[:index], checks.body[index], seen)
            if assertion or failure:
                results.append({"line": line, "label": label, "failure": failure, **details})
        write(f"\x1e{dumps({'at': 0, 'seal': args['seal'], 'results': results})}\x1f")

    tree.body.append(statement("_ns_check()", max(1, source.count("\n"))))
    return Rewritten(tree, {"_ns_check": check})
