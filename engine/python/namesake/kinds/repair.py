"""Runs the author's checks, one statement at a time, in the namespace that a program leaves."""

import ast
import builtins
import json
import sys
from typing import TypedDict

from namesake.kinds.scaffold import RefusalError, planned, statement
from namesake.program import Rewritten


class Checks(TypedDict):
    checks: str
    seal: str
    """Tells our record from one that the program prints."""


def _assertion(node: ast.stmt) -> ast.Assert | None:
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        return None
    return next((each for each in ast.walk(node) if isinstance(each, ast.Assert)), None)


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
    steps = [
        (node, _assertion(node), compile(ast.Module([node], []), "<checks>", "exec"))
        for node in ast.parse(args["checks"]).body
    ]

    def check() -> None:
        shared.update(pristine)
        namespace = vars(sys.modules["__main__"])
        results: list[object] = []
        for node, assertion, code in steps:
            label, failure = _label(assertion), None
            try:
                exec(code, namespace)
            except BaseException as error:
                failure = type(error).__name__
                if isinstance(error, AssertionError):
                    label = str(error)[:500] or label
            if assertion or failure:
                results.append({"line": node.lineno, "label": label, "failure": failure})
        write(f"\x1e{dumps({'at': 0, 'seal': args['seal'], 'results': results})}\x1f")

    tree = ast.parse(source)
    tree.body.append(statement("_ns_check()", max(1, source.count("\n"))))
    return Rewritten(tree, {"_ns_check": check})
