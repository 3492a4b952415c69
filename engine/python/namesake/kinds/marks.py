"""Comments that mark a line, such as `# arrows`, and the statements that they follow."""

import ast
import io
import re
import tokenize
from dataclasses import dataclass

from namesake.kinds.scaffold import RefusalError

_LEAVES = (ast.Return, ast.Raise, ast.Break, ast.Continue)


@dataclass
class Mark:
    line: int
    column: int
    """Where the marker starts, in characters."""
    rest: str
    """What follows the marker on its line."""
    block: list[ast.stmt]
    statement: ast.stmt

    def follow_with(self, added: list[ast.stmt]) -> None:
        after = self.block.index(self.statement) + 1
        self.block[after:after] = added


def find_marks(source: str, tree: ast.Module, marker: str) -> list[Mark]:
    marks: list[Mark] = []
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        if token.type == tokenize.COMMENT and (found := re.search(marker, token.string, re.I)):
            line, column = token.start
            rest = token.string[found.end() :]
            marks.append(Mark(line, column + found.start(), rest, *_ending_on(tree, line)))
    return marks


def _ending_on(tree: ast.Module, line: int) -> tuple[list[ast.stmt], ast.stmt]:
    found: list[tuple[list[ast.stmt], ast.stmt]] = []
    for node in ast.walk(tree):
        for field in ("body", "orelse", "finalbody"):
            block: list[ast.stmt] | ast.expr = getattr(node, field, [])
            if isinstance(block, list):
                found += [(block, each) for each in block if each.end_lineno == line]
    if not found:
        raise RefusalError(line, "Put this marker at the end of a whole statement, on its line.")
    block, last = max(found, key=lambda each: (each[1].lineno, each[1].col_offset))
    if isinstance(last, _LEAVES):
        raise RefusalError(line, "Nothing runs after this statement. Mark the line before it.")
    return block, last
