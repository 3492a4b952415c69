"""`[row] * n` and `fromkeys` make separate objects."""

import ast
from itertools import repeat
from typing import Any

from namesake.models.augmenting import Operation, take_over
from namesake.models.copying import holds_objects
from namesake.models.model import Model, Site
from namesake.models.runtime import objects
from namesake.models.runtime.copying import duplicate, duplicate_parts
from namesake.models.runtime.guard import perform
from namesake.models.syntax.build import respelt, thunk
from namesake.models.syntax.forms import called_name


class RepeatCopies(Model):
    readings = ("deep", "first-is-original", "shallow")
    rare_readings = ("evaluated-again",)
    """`[make()] * n` calls `make` for each slot."""

    def plan(self) -> None:
        if self.reading == "evaluated-again":
            self._plan_evaluations()
            return
        nodes: list[ast.expr] = [
            n for n in self.outline.all(ast.BinOp) if isinstance(n.op, ast.Mult)
        ]
        nodes += [call for call in self.outline.all(ast.Call) if called_name(call) == "fromkeys"]
        for node in nodes:
            self._site(node).filter(node, self._separate)
        for call in self.outline.all(ast.Call):
            if called_name(call) == "repeat" and call.args:
                self._site(call).filter(call, self._separate_lazily)
        for statement in self.outline.all(ast.AugAssign):
            if isinstance(statement.op, ast.Mult):
                take_over(self.outline, self._site(statement), statement, self._operate)

    def _plan_evaluations(self) -> None:
        for node in self.outline.all(ast.BinOp):
            match node:
                case ast.BinOp(ast.List([ast.Call() as made]), ast.Mult()):
                    clause = f"{self.quote(node)} evaluated {self.quote(made)} for each slot"
                    self.site(node, clause).filter(node, self._evaluate, thunk(respelt(made)))
                case _:
                    pass

    def _evaluate(self, site: Site, repeated: list[object], make: Any) -> object:
        return [*repeated[:1], *(site.fired_with(perform(make)) for _ in repeated[1:])]

    def _site(self, node: ast.expr | ast.stmt) -> Site:
        return self.site(node, f"{self.quote(node)} made a separate object for each slot")

    def _operate(self, site: Site, operation: Operation) -> object:
        repeated = operation.in_place()
        separate = self._separate(site, repeated)
        if separate is not repeated and isinstance(repeated, list):
            objects.refill(repeated, objects.contents(separate))
        return separate if isinstance(repeated, tuple) else repeated

    def _separate_lazily(self, site: Site, made: Any) -> object:
        def separate(value: object) -> object:
            return site.fired_with(duplicate(value)) if objects.is_mutable(value) else value

        source: Any = made
        return map(separate, source) if type(made) is repeat else made

    def _separate(self, site: Site, repeated: Any) -> Any:
        if not isinstance(repeated, list | tuple | dict) or not holds_objects(repeated):
            return repeated
        site.fire()
        if self.reading != "first-is-original" or not isinstance(repeated, list):
            return duplicate_parts(repeated, self.reading)
        seen: set[int] = set()
        separate: list[object] = []
        for held in objects.contents(repeated):
            separate.append(duplicate(held, "apart") if id(held) in seen else held)
            seen.add(id(held))
        return separate
