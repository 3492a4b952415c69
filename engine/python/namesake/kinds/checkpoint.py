"""Evaluates the expressions of each `# checkpoint:` comment, the first time its line has run."""

import ast

from namesake.kinds.marks import Mark, find_marks
from namesake.kinds.scaffold import (
    RefusalError,
    is_first_time,
    planned,
    record,
    record_exception,
    statement,
)
from namesake.program import Rewritten

MARKER = r"#\s*checkpoint\s*:\s*"


def _expressions(mark: Mark) -> list[ast.expr]:
    try:
        parsed = ast.parse(mark.rest).body
    except SyntaxError:
        parsed = []
    found = [each.value for each in parsed if isinstance(each, ast.Expr)]
    if not found or len(found) < len(parsed):
        raise RefusalError(
            mark.line, "A checkpoint lists expressions, with semicolons between them."
        )
    return found


def plan(source: str) -> dict[str, object]:
    def describe(mark: Mark) -> dict[str, object]:
        asked = [
            {
                "expression": ast.get_source_segment(mark.rest, each),
                "yesOrNo": isinstance(each, ast.Compare),
            }
            for each in _expressions(mark)
        ]
        return {"line": mark.line, "column": mark.column, "asked": asked}

    return planned(lambda: [describe(m) for m in find_marks(source, ast.parse(source), MARKER)])


def _note(at: int, asked: str, value: object) -> None:
    record(at=at, asked=asked, value=repr(value))


def rewrite(source: str, _args: None) -> Rewritten:
    tree = ast.parse(source)
    lines = source.split("\n")
    at = 0
    for mark in find_marks(source, tree, MARKER):
        offset = len(lines[mark.line - 1].removesuffix(mark.rest).encode())
        probes: list[ast.stmt] = []
        for expression in _expressions(mark):
            note = f"_ns_note({at}, {ast.get_source_segment(mark.rest, expression)!r})"
            # Placed where it stands in the comment, so that a diagnosis can quote it.
            ast.increment_lineno(expression, mark.line - 1)
            for node in ast.walk(expression):
                if isinstance(node, ast.expr | ast.keyword | ast.arg):
                    node.col_offset += offset
                    node.end_col_offset = (node.end_col_offset or 0) + offset
            text = f"if _ns_due({at}):\n try: {note}\n except Exception: _ns_raised({at})"
            probe = statement(text, mark.line)
            probe.body[0].body[0].value.args.append(expression)
            probes.append(probe)
            at += 1
        mark.follow_with(probes)
    support = {"_ns_due": is_first_time, "_ns_note": _note, "_ns_raised": record_exception}
    return Rewritten(tree, dict(support))
