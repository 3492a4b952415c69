"""Assigning the variable of `for i in range(n)` changes where the loop goes on."""

import ast
from types import FunctionType

from namesake.models.model import Model, Site
from namesake.models.runtime import places
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import called_name, stored_names


class LoopVariableSteers(Model):
    def plan(self) -> None:
        for loop in self.outline.all(ast.For):
            name = ast.unparse(loop.target)
            is_counted = called_name(loop.iter) == "range" and self.outline.is_variable(loop.target)
            if is_counted and name in stored_names(*loop.body):
                clause = f"the loop counted on from whatever its body had assigned to `{name}`"
                self.site(loop, clause).filter(loop.iter, self._count, variable(name))

    def _count(self, site: Site, numbers: object, reader: FunctionType) -> object:
        if not isinstance(numbers, range):
            return numbers
        last: int | None = None

        def step() -> int | None:
            nonlocal last
            now = places.variable(reader).get()
            if last is not None and type(now) is int and now != last:
                last = site.fired_with(now)
            last = numbers.start if last is None else last + numbers.step
            return last if (numbers.stop - last) * numbers.step > 0 else None

        return iter(step, None)
