"""An iterator can be gone through again."""

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from io import IOBase
from types import GeneratorType
from typing import Any

from namesake.models.model import Model, Patch, Site
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import perform
from namesake.models.syntax import forms
from namesake.models.syntax.stores import STORED_ARGUMENT

_ONLY_LOOK = frozenset(
    ("print", "id", "type", "isinstance", "repr", "str", "len", "next", "copy", "deepcopy", "bool")
).union(STORED_ARGUMENT.keys() - {"fromkeys"})
_END: Any = object()


@dataclass
class _Record:
    """An iterator, and all that it has given so far."""

    source: Any
    given: list[object] = field(default_factory=list[object])
    make: Callable[[], Any] | None = None
    """Calls its generator function again."""

    def advance(self) -> object:
        value = perform(next, self.source, _END)
        if value is not _END:
            self.given.append(value)
        return value


class IteratorRestarts(Model):
    readings = ("same-values", "runs-again")
    """A generator gives what it gave before, or its function runs again from the top."""
    rare_readings = ("next-too",)
    """Each `next` starts from the beginning as well."""

    def reset(self) -> None:
        self._records: dict[int, _Record] = {}
        self._readers: dict[int, object] = {}

    def _passes(self) -> Iterator[ast.expr]:
        """Each expression whose value something goes through."""
        outline = self.outline
        found = [node.iter for node in outline.all(ast.For, ast.comprehension)]
        found += [node.value for node in outline.all(ast.Starred, ast.YieldFrom, ast.AugAssign)]
        for call in outline.all(ast.Call):
            if forms.is_library_call(outline, call) and forms.called_name(call) not in _ONLY_LOOK:
                found += call.args
        for test in outline.all(ast.Compare):
            found += test.comparators if isinstance(test.ops[0], ast.In | ast.NotIn) else ()
        for _, target, value in forms.bindings(outline):
            found += [value] if isinstance(target, ast.Tuple) or forms.is_slice(target) else ()
        for node in outline.all(ast.Return):
            if node.value and getattr(outline.scope(node).node, "name", "") == "__iter__":
                found += [node.value] if forms.is_slot(node.value) else ()
        for node in found:
            is_read = isinstance(getattr(node, "ctx", ast.Load()), ast.Load)
            if is_read and forms.may_be_shared(outline, node):
                yield node

    def _nexts(self) -> list[ast.Call]:
        return [c for c in self.outline.all(ast.Call) if forms.called_name(c) == "next" and c.args]

    def plan(self) -> None:
        nexts = [call.args[0] for call in self._nexts()] if self.reading == "next-too" else []
        if self.reading == "next-too" and not nexts:
            return
        if self.reading == "runs-again" and not self.outline.all(ast.Yield, ast.YieldFrom):
            return
        for node in (*self._passes(), *nexts):
            self._site(node).filter(node, self._restart)
        for call in self.outline.all(ast.Call):
            if forms.called_name(call) in ("read", "readlines") and not call.args:
                receiver = getattr(call.func, "value", call)
                self._site(receiver).filter(receiver, self._rewind)

    def _site(self, node: ast.expr) -> Site:
        return self.site(node, f"{self.quote(node)} started again from its first value")

    def prepare(self) -> None:
        for node in (*self._passes(), *(call.args[0] for call in self._nexts())):
            self.shared.filter(node, self._follow)
        for call in forms.program_calls(self.outline) if self.reading == "runs-again" else ():
            self.shared.intercept(call, self._call)

    def _record(self, value: Any) -> _Record | None:
        if (
            not isinstance(value, Iterator)
            or isinstance(value, IOBase)
            or id(value) in self._readers
        ):
            return None
        source: Any = value
        return self._records.setdefault(id(source), _Record(source))

    def _call(self, _patch: Patch, call: Call) -> object:
        result = call.proceed()
        if isinstance(result, GeneratorType) and (record := self._record(result)):
            record.make = record.make or partial(call.next, *call.args, **call.keywords)
        return result

    def _follow(self, _patch: Patch, value: Any) -> object:
        """Goes on as Python would, and keeps what is given."""
        record = self._record(value)
        return self._own(record.advance) if record else value

    def _rewind(self, site: Site, value: Any) -> object:
        if isinstance(value, IOBase) and not value.closed and value.seekable():
            value.seek(site.fired_with(0))
        return value

    def _restart(self, site: Site, value: Any) -> object:
        record = self._record(value)
        if record is None:
            return self._rewind(site, value)
        if record.given:
            site.fire()
            if record.make:
                return perform(record.make)
        return self._reader(site, record)

    def _reader(self, site: Site, record: _Record) -> Iterator[object]:
        position = 0

        def step() -> object:
            nonlocal position
            position += 1
            if position > len(record.given):
                return record.advance()
            return site.fired_with(record.given[position - 1])

        return self._own(step)

    def _own(self, step: Callable[[], object]) -> Iterator[object]:
        reader = iter(step, _END)
        self._readers[id(reader)] = reader
        return reader
