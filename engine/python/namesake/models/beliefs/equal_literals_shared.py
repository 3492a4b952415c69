"""Two equal displays, as in `a = []` and `b = []`, make one object."""

import ast
from functools import partial

from namesake.models.model import STRAINED, Model, Patch, Site
from namesake.models.runtime import objects
from namesake.models.runtime.guard import spend
from namesake.models.syntax.forms import bindings, called_name, program_calls
from namesake.models.syntax.stores import display_parts, stored_arguments


def _is_display(node: ast.expr) -> bool:
    match node:
        case ast.List() | ast.Dict() | ast.Set() | ast.BinOp(ast.List(), ast.Mult()):
            return True
        case ast.Call(args=[]):
            return called_name(node) in ("list", "dict", "set")
        case _:
            return False


class EqualLiteralsShared(Model):
    doubt = STRAINED
    readings = ("while-equal",)
    rare_readings = ("each-time", "as-written")
    """
    One display that runs twice also gives one object; or the first object is given again even once
    it has been changed.
    """

    def reset(self) -> None:
        self._made: list[tuple[ast.expr, object, object]] = []

    def _displays(self) -> list[ast.expr]:
        outline = self.outline
        kept = [value for _, _, value in bindings(outline)]
        kept += [part for _, part in (*display_parts(outline), *stored_arguments(outline))]
        kept += [argument for call in program_calls(outline) for argument in call.args]
        kept += [node.value for node in outline.all(ast.Return) if node.value]
        return [node for node in dict.fromkeys(kept) if _is_display(node)]

    def plan(self) -> None:
        displays = self._displays()
        for node in displays if len(displays) > 1 or self.reading != "while-equal" else ():
            clause = (
                f"{self._subject(node)} gave the equal object that was made before, not a new one"
            )
            self.site(node, clause).filter(node, partial(self._share, node))

    def _subject(self, node: ast.expr) -> str:
        return f"the {self.quote(node)} in {self.quote(self.outline.statement(node))}"

    def prepare(self) -> None:
        for node in self._displays():
            self.shared.filter(node, partial(self._note, node))

    def _note(self, node: ast.expr, _patch: Patch, value: object) -> object:
        self._made.append((node, value, objects.value_key(value)))
        return value

    def _share(self, node: ast.expr, site: Site, value: object) -> object:
        wanted = objects.value_key(value)
        for maker, earlier, as_written in self._made:
            spend()
            key = as_written if self.reading == "as-written" else objects.value_key(earlier)
            if key == wanted and (maker is not node or self.reading != "while-equal"):
                made = f"the equal {type(value).__name__} that line {maker.lineno} made"
                site.fire(f"{self._subject(node)} gave {made}, not a new one")
                return earlier
        return value
