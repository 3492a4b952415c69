"""`a.append(b)` adds each element of `b`."""

import ast
from collections import deque
from collections.abc import Iterator, MappingView
from typing import Any

from namesake.models.model import Model, Site
from namesake.models.runtime import lazy
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import perform
from namesake.models.syntax.forms import called_name, is_library_call

_SPREAD: dict[str, tuple[Any, ...]] = {
    "lists": (list, deque, range, Iterator),
    "collections": (list, deque, range, Iterator, tuple, set, frozenset, MappingView),
    "strings-too": (list, deque, range, Iterator, tuple, set, str),
}


class AppendExtends(Model):
    readings = ("lists",)
    rare_readings = ("collections", "strings-too")

    def plan(self) -> None:
        for call in self.outline.all(ast.Call):
            arguments = {"append": 1, "add": 1, "insert": 2}.get(called_name(call))
            if len(call.args) == arguments and is_library_call(self.outline, call):
                added = call.args[-1]
                if not isinstance(added, ast.Constant) or isinstance(added.value, str):
                    clause = f"{self.quote(call)} added each element of {self.quote(added)}"
                    self.site(call, clause).intercept(call, self._add)

    def _add(self, site: Site, call: Call) -> object:
        holder = call.receiver
        if not isinstance(holder, list | deque | set):
            return call.proceed()
        if not isinstance(call.args[-1], _SPREAD[self.reading]):
            return call.proceed()
        site.fire()
        *index, added = call.args
        values = lazy.computed(added)
        if index:
            start = index[0] if index[0] >= 0 else max(0, len(holder) + index[0])
            for offset, value in enumerate(values):
                perform(call.next, start + offset, value)
        else:
            for value in values:
                perform(call.next, value)
        return None
