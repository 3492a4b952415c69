"""Runs a program under beliefs for its picture, with their marks where the tracer sees them."""

import ast
from typing import Any

from namesake.models.model import Model, Patch
from namesake.models.runtime import heap
from namesake.models.runtime.marks import Mark
from namesake.models.syntax.forms import is_docstring
from namesake.models.syntax.outline import Outline
from namesake.models.trials import Subject
from namesake.program import Rewritten

NAME = "<marks>"
"""A global that no program can spell. The marks hold the program's own objects."""
MOST_MARKS = 24

_STATEMENTS = (ast.Assign, ast.AugAssign, ast.AnnAssign, ast.Delete, ast.Expr)
_WOULD_NOTICE = frozenset(("globals", "locals", "dir", "getrefcount"))


def _is_same(new: Mark, old: Mark) -> bool:
    """Never calls the program's own `__eq__`."""
    return len(new) == len(old) and all(
        a is b or (type(a) is type(b) and type(a) in (int, str) and a == b)
        for a, b in zip(new, old, strict=True)
    )


def _refresh(models: list[Model]) -> None:
    """A mark stays the same object for as long as it holds, so that it can be followed."""
    module = heap.module_names()
    shown: tuple[Mark, ...] = module.get(NAME, ())
    wanted = [mark for model in models for mark in model.marks()][-MOST_MARKS:]
    marks = tuple(next((old for old in shown if _is_same(new, old)), new) for new in wanted)
    if not marks:
        module.pop(NAME, None)
    elif not _is_same(marks, shown):
        module[NAME] = marks


def _would_notice(outline: Outline) -> bool:
    """Marks must not change what the program prints."""
    words = {node.id for node in outline.all(ast.Name)}
    return not _WOULD_NOTICE.isdisjoint(words | {node.attr for node in outline.all(ast.Attribute)})


def _refreshing(outline: Outline, models: list[Model]) -> tuple[Patch, Patch]:
    """What goes inside the models' edits, and what goes around them. Both run after those."""
    inner, outer = Patch(), Patch()
    refresh = outer.caller(lambda _patch: _refresh(models))
    for node in outline.all(*_STATEMENTS, ast.FunctionDef, ast.ClassDef, ast.For):
        if not is_docstring(node):
            outer.after(node, refresh())
    for node in outline.all(ast.Return):
        if node.value:
            outer.after(node.value, refresh())
    for function in outline.all(ast.FunctionDef):
        inner.on_entry(function, refresh())
    for loop in outline.all(ast.For):
        inner.on_each_pass(loop, ast.Expr(refresh()))
    return inner, outer


def drawn(source: str, args: dict[str, Any]) -> Rewritten:
    subject = Subject(source, args.get("scaffold"))
    models = [subject.model(belief) for belief in args["beliefs"]]
    marking = [model for model in models if type(model).marks is not Model.marks]
    if not marking or _would_notice(subject.outline):
        return subject.rewritten(args["beliefs"])
    inner, outer = _refreshing(subject.outline, marking)
    return subject.rewritten(args["beliefs"], [inner], [outer])
