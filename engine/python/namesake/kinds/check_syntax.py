"""Reads a repair's checks: which values come from the learner, and what may be shown of a check."""

import ast
import builtins
import copy
import itertools
from typing import Any, cast

_EQUALITY = (ast.Eq, ast.NotEq, ast.In, ast.NotIn)
_DEFINITIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)


def first_assertion(node: ast.stmt) -> ast.Assert | None:
    if isinstance(node, _DEFINITIONS):
        return None
    return next((each for each in ast.walk(node) if isinstance(each, ast.Assert)), None)


def _imports_and_classes(tree: ast.AST) -> set[str]:
    nodes = list(ast.walk(tree))
    imported = [node.asname or node.name for node in nodes if isinstance(node, ast.alias)]
    classes = {node.name for node in nodes if isinstance(node, ast.ClassDef)}
    return classes | {name.partition(".")[0] for name in imported}


def _bound_names(tree: ast.AST) -> set[str]:
    names = _imports_and_classes(tree)
    for node in ast.walk(tree):
        if isinstance(node, _DEFINITIONS):
            names.add(node.name)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
    return names


class CheckReader:
    def __init__(self, checks: ast.Module, program: ast.Module) -> None:
        self._taken = _bound_names(program) | _bound_names(checks)
        self._neutral = set(vars(builtins)) - self._taken
        self._neutral |= _imports_and_classes(checks)

    def is_learners(self, value: ast.expr) -> bool:
        """False for what the author wrote out, such as `[1, 2]` or `list(range(5))`."""
        own = self._neutral | _bound_names(value)
        return any(isinstance(node, ast.Name) and node.id not in own for node in ast.walk(value))

    def observed(self, test: ast.expr) -> list[ast.expr]:
        """The learner's values that a test looks at, in the order of evaluation."""
        return [
            operand
            for condition in _conditions(test)
            for operand in _operands(condition)
            if self.is_learners(operand)
        ]

    def instrumented(self, node: ast.stmt) -> ast.stmt:
        """A copy that reports to `_ns_seen` and `_ns_compared` as it runs."""
        node = copy.deepcopy(node)
        wrappers: dict[int, list[ast.Call]] = {}
        for assertion in (each for each in ast.walk(node) if isinstance(each, ast.Assert)):
            for condition in _conditions(assertion.test):
                operands = [each for each in _operands(condition) if self.is_learners(each)]
                by_identity = isinstance(condition, ast.Compare) and isinstance(
                    condition.ops[0], ast.Is | ast.IsNot
                )
                for index, operand in enumerate(operands):
                    facts = (ast.unparse(operand), index == 0, by_identity)
                    wrappers[id(operand)] = [_call("_ns_seen", *facts)]
            for inner in ast.walk(assertion.test):
                if isinstance(inner, ast.Compare) and any(
                    isinstance(each, _EQUALITY) for each in inner.ops
                ):
                    for operand in _operands(inner):
                        call = _call("_ns_compared", self.is_learners(operand))
                        wrappers.setdefault(id(operand), []).append(call)
        return ast.fix_missing_locations(_Wrapper(wrappers).visit(node))

    def replay(self, earlier: list[ast.stmt], failed: ast.stmt, seen: list[str]) -> str | None:
        """Lines that do what the checks did up to a failure, with no expected value in them.

        `seen` has the operands of the condition that failed, or none if one of them raised.
        """
        if isinstance(failed, ast.Assert):
            values = self.observed(failed.test)
            texts = [ast.unparse(value) for value in values]
            start = texts.index(seen[0]) if seen else 0
            end = start + len(seen) if seen else len(values)
            last = _calls(values[:start]) + self._named(values[start:end])
        elif first_assertion(failed) is None:
            last = [failed]
        else:
            return None
        before = _WithoutAssertions(self).visit(ast.Module(copy.deepcopy(earlier), []))
        lines = [line for line in before.body if not isinstance(line, ast.Pass)] + last
        return ast.unparse(ast.fix_missing_locations(ast.Module(lines, [])))

    def _named(self, values: list[ast.expr]) -> list[ast.stmt]:
        """A value is drawn only while a name refers to it."""
        unnamed = [value for value in values if not isinstance(value, ast.Name)]
        names = (f"got{n}" if n > 1 else "got" for n in itertools.count(1))
        free = (name for name in names if name not in self._taken)
        return [ast.Assign([ast.Name(next(free), ast.Store())], value) for value in unnamed]


def _conditions(test: ast.expr) -> list[ast.expr]:
    if isinstance(test, ast.BoolOp):
        return [condition for value in test.values for condition in _conditions(value)]
    if isinstance(test, ast.UnaryOp) and isinstance(test.op, ast.Not):
        return _conditions(test.operand)
    return [test]


def _operands(condition: ast.expr) -> list[ast.expr]:
    if isinstance(condition, ast.Compare):
        return [condition.left, *condition.comparators]
    return [condition]


def _calls(values: list[ast.expr]) -> list[ast.stmt]:
    return [
        ast.Expr(value)
        for value in values
        if any(isinstance(each, ast.Call) for each in ast.walk(value))
    ]


def _call(name: str, *facts: str | bool) -> ast.Call:
    return ast.Call(ast.Name(name, ast.Load()), [ast.Constant(fact) for fact in facts], [])


class _Wrapper(ast.NodeTransformer):
    """Passes chosen expressions through calls, as their last argument."""

    def __init__(self, wrappers: dict[int, list[ast.Call]]) -> None:
        self._wrappers = wrappers

    def visit(self, node: ast.AST) -> Any:
        result = self.generic_visit(node)
        for call in self._wrappers.get(id(node), []):
            call.args.append(cast("ast.expr", result))
            result = call
        return result


class _WithoutAssertions(ast.NodeTransformer):
    """Keeps an assertion's calls, because they may change what a later check sees."""

    def __init__(self, reader: CheckReader) -> None:
        self._reader = reader

    def visit_Assert(self, node: ast.Assert) -> list[ast.stmt]:
        return _calls(self._reader.observed(node.test)) or [ast.Pass()]
