"""A `for` loop works out what follows `in` again before each pass."""

import ast
from collections.abc import Callable
from typing import Any

from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.runtime.guard import perform
from namesake.models.syntax.build import respelt, thunk
from namesake.models.syntax.forms import called_name, is_reference, mentions
from namesake.models.syntax.loops import counts_to_length
from namesake.models.syntax.purity import is_pure

_SEQUENCES: tuple[Any, ...] = (list, tuple, str, range)
_END: Any = object()


class LoopRereadsSource(Model):
    def plan(self) -> None:
        for loop in self.outline.all(ast.For):
            source = loop.iter
            is_wanted = is_reference(source) or called_name(source) == "range"
            if not is_wanted or self.outline.scope(loop).is_class:
                continue
            if mentions(source) & mentions(*loop.body) and is_pure(self.outline, source):
                clause = f"the loop worked out {self.quote(source)} again before each pass"
                site = self.site(loop, clause, PLAIN if counts_to_length(source) else STRAINED)
                site.filter(source, self._walk, thunk(respelt(source)))

    def _walk(self, site: Site, first: Any, reread: Callable[[], Any]) -> object:
        if type(first) not in _SEQUENCES:
            return first
        index = -1

        def step() -> object:
            nonlocal index
            index += 1
            source = perform(reread) if index else first
            if type(source) not in _SEQUENCES:
                source = first
            if source is not first and (type(source) is not range or source != first):
                site.fire()
            return source[index] if index < len(source) else _END

        return iter(step, _END)
