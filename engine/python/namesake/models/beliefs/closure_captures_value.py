"""A function keeps the values that outer names had at its definition."""

import ast
from collections.abc import Container, Iterator
from functools import partial
from operator import getitem
from types import CellType, FunctionType
from typing import Any
from weakref import WeakKeyDictionary

from namesake.models.model import PLAIN, STRAINED, Model, Site
from namesake.models.runtime import marks, places
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.guard import fail_undefined, perform
from namesake.models.syntax.build import variable
from namesake.models.syntax.scopes import Function, parameters


class _OwnGlobals(dict[str, Any]):
    """The captured globals. Any other name is looked up in the module, as late as ever."""

    unknown: Container[str] = ()
    """Names that the function never gets to see."""
    first_seen: Container[str] = ()
    """Names that it captures when it first reads them."""

    def __init__(self, module: dict[str, Any]) -> None:
        super().__init__(__builtins__=module["__builtins__"], __name__=module["__name__"])
        self.module = module

    def __missing__(self, name: str) -> Any:
        if name in self.unknown:
            fail_undefined(name)
        value = perform(getitem, self.module, name)
        if name in self.first_seen:
            self[name] = value
        return value


class ClosureCapturesValue(Model):
    readings = ("own-variables", "reads-only", "each-call", "frozen")
    """
    A function's assignments change its own copy of a variable; or a variable that it declares stays
    shared; or each call starts from the captured values again; or the objects are copied as well.
    """
    rare_readings = ("frozen-each-call", "unbound-stays-unbound", "at-first-use")
    """
    Each call starts from fresh copies. A name that was not yet bound at the definition is never
    found, or is captured when it is first read.
    """

    def reset(self) -> None:
        self._captured: dict[object, tuple[places.Place, object]] = {}
        self._own: WeakKeyDictionary[FunctionType, dict[str, places.Place]] = WeakKeyDictionary()

    def marks(self) -> Iterator[marks.Mark]:
        for function, variables in self._own.items():
            for name, own in variables.items():
                if own.get() is not places.EMPTY:
                    yield marks.keeps(function, name, own.get())

    def plan(self) -> None:
        for function in self.outline.all(ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda):
            scope = self.outline.scopes[function]
            unbound = [] if self.reading == "reads-only" else self._read_before_bound(function)
            names = [*self._outer_names(function), *unbound]
            written = [name for name in names if name in scope.declared or name in unbound]
            if self.reading == "reads-only":
                writes_global = any(scope.owner(name) is scope.module for name in written)
                names = [] if writes_global else [name for name in names if name not in written]
            if not names:
                continue
            is_strained = written or self.reading.startswith("frozen")
            doubt = STRAINED if is_strained else PLAIN
            site = self.site(function, self._clause(function, names), doubt)
            site.on_definition(function, partial(self._capture, function, names))
            if isinstance(function, ast.FunctionDef):
                for name in unbound:
                    is_global = scope.owner_outside(name) is scope.module
                    site.declare(
                        function, ast.Global([name]) if is_global else ast.Nonlocal([name])
                    )
                renewed = {"each-call": written, "frozen-each-call": names}.get(self.reading)
                if renewed:
                    site.on_entry(function, site.call(self._start_over, *map(variable, renewed)))

    def _clause(self, function: Function, names: list[str]) -> str:
        listed = " and ".join(f"`{name}`" for name in names[:3])
        effect = {
            "frozen": f"kept its own copy of {listed}, as when it was defined",
            "each-call": f"began each call with {listed} as when it was defined",
            "frozen-each-call": f"began each call with a copy of {listed} as when it was defined",
            "unbound-stays-unbound": f"could use {listed} only if bound before it was defined",
            "at-first-use": f"kept its own {listed}, as when it first looked",
        }.get(self.reading, f"kept its own {listed}, as when it was defined")
        return f"{self.outline.label(function)} {effect}"

    def _outer_names(self, function: Function) -> list[str]:
        """Variables only: a function or a module that is bound once is the same early and late."""
        scope = self.outline.scopes[function]
        found: dict[str, None] = {}
        for name in self.outline.all(ast.Name):
            if self.outline.scope(name).is_within(scope) and self.outline.is_variable(name):
                owner: Any = self.outline.owner(name)
                binder = owner.bound.get(name.id)
                is_later = (
                    self.reading == "unbound-stays-unbound" and binder.lineno > function.lineno
                )
                if not owner.is_within(scope) and (is_later or self._may_change(binder)):
                    found[name.id] = None
        return list(found)

    def _may_change(self, function: ast.AST) -> bool:
        if not isinstance(function, ast.FunctionDef):
            return not isinstance(function, ast.alias | ast.ClassDef)
        twins = [each for each in self.outline.all(ast.FunctionDef) if each.name == function.name]
        stores = (n for n in self.outline.all(ast.Name) if not isinstance(n.ctx, ast.Load))
        return len(twins) > 1 or any(name.id == function.name for name in stores)

    def _read_before_bound(self, function: Function) -> list[str]:
        """Where Python raises UnboundLocalError, this belief starts from the outer value."""
        scope = self.outline.scopes[function]
        given = {parameter.arg for parameter in parameters(function)}
        first_use: dict[str, tuple[int, bool]] = {}
        for name in self.outline.all(ast.Name):
            if self.outline.scope(name) is scope and name.id in scope.variables:
                parent = self.outline.parent(name)
                is_bound = isinstance(name.ctx, ast.Store) and not isinstance(parent, ast.AugAssign)
                use = name.lineno, is_bound
                first_use[name.id] = min(use, first_use.get(name.id, use))
        return [
            name
            for name, (_, is_bound) in first_use.items()
            if not is_bound
            and name not in given
            and scope.owner_outside(name)
            and isinstance(scope.bound[name], ast.Name)
        ]

    def _capture(
        self, node: Function, names: list[str], site: Site, function: FunctionType
    ) -> FunctionType:
        is_frozen = self.reading.startswith("frozen")
        missing: list[str] = []
        code, own_globals = function.__code__, _OwnGlobals(function.__globals__)
        cells = dict(zip(code.co_freevars, function.__closure__ or (), strict=True))

        def place(name: str, module: dict[str, Any]) -> places.Place:
            return places.Local(cells[name], name) if name in cells else places.Item(module, name)

        for name in names:
            if (value := place(name, function.__globals__).get()) is places.EMPTY:
                missing.append(name)
                if name in cells and self.reading == "unbound-stays-unbound":
                    cells[name] = CellType()
                elif name not in cells:
                    own = places.Item(own_globals, name)
                    self._captured[own.key] = own, places.EMPTY
                continue
            if name in cells:
                cells[name] = CellType()
            own = place(name, own_globals)
            own.set(duplicate(value) if is_frozen else value)
            self._captured[own.key] = own, duplicate(value) if is_frozen else value
        # A name that is not bound yet has no value to keep.
        is_late = self.reading in ("unbound-stays-unbound", "at-first-use")
        if not (kept := [name for name in names if (name in missing) == is_late]):
            return function
        site.fire(self._clause(node, kept))
        if self.reading == "unbound-stays-unbound":
            own_globals.unknown = missing
        elif self.reading == "at-first-use":
            own_globals.first_seen = missing
        twin = FunctionType(code, own_globals, None, function.__defaults__, tuple(cells.values()))
        twin.__kwdefaults__, twin.__annotate__ = function.__kwdefaults__, function.__annotate__
        owned = (name for name in names if name not in missing or name not in cells)
        self._own[twin] = {name: place(name, own_globals) for name in owned}
        return twin

    def _start_over(self, _site: Site, *readers: FunctionType) -> None:
        for reader in readers:
            if captured := self._captured.get(places.variable(reader).key):
                own, value = captured
                if value is not places.EMPTY:
                    own.set(duplicate(value) if self.reading == "frozen-each-call" else value)
                elif isinstance(own, places.Item):
                    own_globals: Any = own.container
                    own_globals.pop(own.index, None)
