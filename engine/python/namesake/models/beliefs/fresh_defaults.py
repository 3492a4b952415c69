"""A default is evaluated on each call."""

import ast
import sys
from collections.abc import Iterator
from functools import partial
from types import FunctionType
from typing import Any
from weakref import WeakKeyDictionary

from namesake.models.model import Model, Patch, Site, first_statement
from namesake.models.runtime import marks
from namesake.models.runtime.calls import CACHED, Call, program_function
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.guard import perform
from namesake.models.syntax.build import assign, load, respelt, thunk
from namesake.models.syntax.forms import (
    called_name,
    is_reference,
    may_call_program,
    program_callees,
)
from namesake.models.syntax.scopes import Function, parameters


def _defaults(function: Function) -> list[tuple[ast.arg, ast.expr]]:
    args = function.args
    positional = zip(
        reversed([*args.posonlyargs, *args.args]), reversed(args.defaults), strict=False
    )
    named = zip(args.kwonlyargs, args.kw_defaults, strict=True)
    return [(name, default) for name, default in (*reversed([*positional]), *named) if default]


class FreshDefaults(Model):
    readings = ("evaluated", "copied", "once-per-recursion")
    """
    The first two differ for `def f(items=shared)`: `shared` is looked up again, or is copied. In
    the last, only a call from outside gets a new default, which the calls within it share.
    """

    def reset(self) -> None:
        self._defaults: dict[int, object] = {}
        self._fields: dict[tuple[str, str], tuple[Site, Any]] = {}
        self._in_use: dict[tuple[FunctionType, str], object] = {}
        self._makers: WeakKeyDictionary[FunctionType, dict[str, tuple[Site, Any]]] = (
            WeakKeyDictionary()
        )
        self._recipes: WeakKeyDictionary[FunctionType, dict[str, str]] = WeakKeyDictionary()

    def marks(self) -> Iterator[marks.Mark]:
        for function, recipes in self._recipes.items():
            yield from (marks.recipe(function, name, text) for name, text in recipes.items())

    def plan(self) -> None:
        for function in self.outline.all(ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda):
            for parameter, default in _defaults(function):
                if not isinstance(default, ast.Constant) and self._applies(function, default):
                    self._plan_default(function, parameter.arg, default)
        for node in self.outline.all(ast.AnnAssign) if self.reading == "evaluated" else ():
            self._plan_field(node)

    def _applies(self, function: Function, default: ast.expr) -> bool:
        if self.reading == "once-per-recursion":
            return getattr(function, "name", None) in {*map(called_name, ast.walk(function))}
        return self.reading == "evaluated" or is_reference(default)

    def _plan_field(self, node: ast.AnnAssign) -> None:
        """The fields of a dataclass or a named tuple are the parameters of its constructor."""
        kind, default = self.outline.scope(node).node, node.value
        if not node.value or not isinstance(kind, ast.ClassDef):
            return
        is_tuple = any(ast.unparse(each).endswith("NamedTuple") for each in kind.bases)
        if not is_tuple and not any("dataclass" in ast.unparse(d) for d in kind.decorator_list):
            return
        if isinstance(default, ast.Call) and called_name(default) == "field":
            default = next((each.value for each in default.keywords if each.arg == "default"), None)
        if not default or isinstance(default, ast.Constant):
            return
        what = f"the default {self.quote(default)} of {self.quote(node.target)}"
        site = self.site(default, f"{what} were made afresh for each instance")
        if is_tuple:
            register = partial(self._tuple_field, kind.name, ast.unparse(node.target))
            site.filter(default, register, thunk(respelt(default)))
        else:
            field = site.call(self._field, thunk(respelt(default)))
            site.wrap(node.value, lambda _: field)

    def _field(self, site: Site, make: Any) -> object:
        field = sys.modules["dataclasses"].field
        return field(default_factory=lambda: site.fired_with(perform(make)))

    def _tuple_field(self, kind: str, name: str, site: Site, default: object, make: Any) -> object:
        self._fields[kind, name] = site, make
        return default

    def _plan_default(self, function: Function, name: str, default: ast.expr) -> None:
        calls = "call from outside" if self.reading == "once-per-recursion" else "call"
        clause = f"the default {self.quote(default)} of `{name}` were made afresh for each {calls}"
        site = self.site(default, clause)
        text = ("a copy of " if self.reading == "copied" else "") + self.quote(default).strip("`")
        site.on_definition(function, partial(self._mark, name, text))
        names = [node for node in ast.walk(default) if isinstance(node, ast.Name)]
        if isinstance(function, ast.FunctionDef) and self.reading == "evaluated":
            if any(self._is_bound_later(function, name, each) for each in names):
                self._plan_on_entry(site, function, name, default)
                return
            if isinstance(default, ast.List | ast.Dict | ast.Set):
                self._plan_for_callbacks(site, function, name, default)
        sees_class = any((owner := self.outline.owner(n)) and owner.is_class for n in names)
        if self.reading == "copied" or sees_class:
            site.on_definition(function, partial(self._register_copier, name))
            return
        site.on_definition(function, partial(self._register, name), thunk(default))
        if any(may_call_program(self.outline, node) for node in ast.walk(default)):
            # What the call prints or counts would not happen at the definition.
            site.wrap(default, lambda _: ast.Constant(...))

    def _mark(self, name: str, text: str, _site: Site, function: FunctionType) -> FunctionType:
        self._recipes.setdefault(function, {})[name] = text
        return function

    def _is_bound_later(self, function: Function, parameter: str, name: ast.Name) -> bool:
        """Python raises NameError at the definition: `def last(v, n=len(v))`."""
        owner = self.outline.owner(name)
        if owner is None:
            return name.id != parameter and name.id in (each.arg for each in parameters(function))
        is_below = getattr(owner.bound.get(name.id), "lineno", 0) > (function.end_lineno or 0)
        return is_below and not owner.is_class

    def _plan_on_entry(
        self, site: Site, function: ast.FunctionDef, name: str, default: ast.expr
    ) -> None:
        missing = site.call(Site.fired_with, ast.Constant(...))
        site.wrap(default, lambda _: missing)
        is_missing = ast.Compare(load(name), [ast.Is()], [ast.Constant(...)])
        site.before(
            first_statement(function), ast.If(is_missing, [assign(name, respelt(default))], [])
        )

    def _plan_for_callbacks(
        self, site: Site, function: ast.FunctionDef, name: str, default: ast.expr
    ) -> None:
        """A call that `map` or a cache makes is not intercepted, and gets Python's default."""
        site.filter(default, self._note)
        site.before(first_statement(function), assign(name, site.call(self._renew, load(name))))

    def _note(self, _site: Site, default: object) -> object:
        self._defaults[id(default)] = default
        return default

    def _renew(self, site: Site, value: object) -> object:
        return site.fired_with(duplicate(value)) if id(value) in self._defaults else value

    def prepare(self) -> None:
        for callee in program_callees(self.outline):
            self.shared.intercept_callee(callee, self._call)

    def _register(self, name: str, site: Site, function: FunctionType, make: Any) -> FunctionType:
        self._makers.setdefault(function, {})[name] = site, make
        return function

    def _register_copier(self, name: str, site: Site, function: FunctionType) -> FunctionType:
        code = function.__code__
        names = reversed(code.co_varnames[: code.co_argcount])
        values = dict(zip(names, reversed(function.__defaults__ or ()), strict=False))
        original = duplicate((values | (function.__kwdefaults__ or {}))[name])
        return self._register(name, site, function, partial(duplicate, original))

    def _call(self, _patch: Patch, call: Call) -> object:
        kind = call.callee
        for name in getattr(kind, "_fields", ())[len(call.args) :] if self._fields else ():
            if (kind.__name__, name) in self._fields and name not in call.keywords:
                site, make = self._fields[kind.__name__, name]
                call.keywords[name] = site.fired_with(perform(make))
        if self.reading != "once-per-recursion":
            return self._with_defaults(call, {})
        outer, self._in_use = self._in_use, dict(self._in_use)
        try:
            return self._with_defaults(call, self._in_use)
        finally:
            self._in_use = outer

    def _with_defaults(self, call: Call, made: dict[tuple[FunctionType, str], object]) -> object:
        function, given = program_function(call.callee) or (None, 0)
        if function and function in self._makers and type(call.callee) is not CACHED:
            code = function.__code__
            positional = code.co_varnames[: code.co_argcount]
            for name, (site, make) in self._makers[function].items():
                if name in call.keywords or name in positional[: given + len(call.args)]:
                    continue
                site.fire()
                if (function, name) not in made:
                    made[function, name] = perform(make)
                if name not in positional[: code.co_posonlyargcount]:
                    call.keywords[name] = made[function, name]
                elif positional.index(name) == given + len(call.args):
                    call.args.append(made[function, name])
        return call.proceed()
