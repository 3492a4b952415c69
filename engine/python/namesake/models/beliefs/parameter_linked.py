"""A parameter is the caller's variable: rebinding either changes both."""

import ast
import sys
from collections.abc import Iterable
from functools import partial
from itertools import takewhile
from types import CodeType, FunctionType, MethodType
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import locator
from namesake.models.model import Patch, Site
from namesake.models.runtime import heap, lazy, marks, places
from namesake.models.runtime.calls import Call, program_function, unwrapped
from namesake.models.runtime.objects import is_mutable
from namesake.models.runtime.places import Place
from namesake.models.syntax.build import variable
from namesake.models.syntax.forms import called_name, is_slot, program_calls, stored_names
from namesake.models.syntax.scopes import parameters

RECEIVER = -1


class ParameterLinked(LinkingModel):
    ties = True
    rare_readings = ("on-return", "every-holder")
    """
    When the call ends, the caller's variable takes the parameter's last value; or everything that
    held the object does, as if it had been overwritten.
    """

    def reset(self) -> None:
        super().reset()
        self._offer: tuple[Site, CodeType, dict[str, Place | None]] | None = None
        self._owed: list[tuple[Place, Place, object]] = []

    def marks(self) -> Iterable[marks.Mark]:
        owed = (marks.follows(given, parameter) for parameter, given, _ in self._owed)
        return (*super().marks(), *owed)

    def plan(self) -> None:
        for call in program_calls(self.outline):
            plain = takewhile(lambda arg: not isinstance(arg, ast.Starred), call.args)
            given: dict[int | str, ast.expr] = dict(enumerate(plain))
            given |= {keyword.arg: keyword.value for keyword in call.keywords if keyword.arg}
            if isinstance(call.func, ast.Attribute):
                given[RECEIVER] = call.func.value
            given = {k: v for k, v in given.items() if self.outline.is_variable(v) or is_slot(v)}
            if given:
                self._plan_call(call, given)

    def _plan_call(self, call: ast.Call, given: dict[int | str, ast.expr]) -> None:
        named = self._rebound(call, given) or list(given.values())
        names = " and ".join(self.quote(node) for node in named[:3])
        it = "it" if len(named) == 1 else "one of them"
        effect = {
            "follows": f"rebinding {it} reached the function",
            "writes-back": f"rebinding a parameter changed {it}",
            "every-holder": "rebinding a parameter replaced the object for all that held it",
            "on-return": f"rebinding a parameter changed {it} once the call ended",
        }.get(self.reading, f"rebinding {it} or its parameter changed both")
        site = self.site(call, f"{self.quote(call)} passed {names} by reference, so that {effect}")
        located = {key: locator(self.outline, site, node) for key, node in given.items()}
        finders = {key: find for key, (_, find) in located.items()}
        site.intercept(call, partial(self._call, finders), *(code for code, _ in located.values()))

    def _rebound(self, call: ast.Call, given: dict[int | str, ast.expr]) -> list[ast.expr]:
        """The arguments whose parameters are assigned, which are the ones worth naming."""
        callees = [f for f in self.outline.all(ast.FunctionDef) if f.name == called_name(call)]
        if len(callees) != 1 or self.reading == "follows":
            return []
        is_method = self.outline.scope(callees[0]).is_class and not callees[0].decorator_list
        declared = (each.arg for each in parameters(callees[0]))
        names: dict[int | str, str] = dict(enumerate(declared, RECEIVER if is_method else 0))
        assigned = stored_names(*callees[0].body)
        return [node for key, node in given.items() if names.get(key, key) in assigned]

    def prepare(self) -> None:
        super().prepare()
        for function in self.outline.all(ast.FunctionDef, ast.Lambda):
            if readers := [variable(parameter.arg) for parameter in parameters(function)]:
                self.shared.on_entry(function, self.shared.call(self._enter, *readers))

    def _call(
        self, finders: dict[int | str, Any], site: Site, call: Call, *values: object
    ) -> object:
        found = {
            key: find(value) for (key, find), value in zip(finders.items(), values, strict=True)
        }
        if reached := program_function(call.callee):
            code = unwrapped(reached[0]).__code__
            names: dict[int | str, str] = dict(
                enumerate(code.co_varnames[: code.co_argcount], -reached[1])
            )
            if type(call.callee) is not MethodType:
                names.pop(RECEIVER, None)
            self._offer = (
                site,
                code,
                {names.get(key, str(key)): each for key, each in found.items()},
            )
        del found
        outer, self._owed = self._owed, []
        try:
            return call.proceed()
        finally:
            for parameter, given, first in self._owed:
                if parameter.get() is not first and parameter.get() is not places.EMPTY:
                    last = site.fired_with(lazy.settled(parameter.get(), first))
                    if self.reading == "every-holder" and is_mutable(first):
                        heap.substitute(first, last)
                    given.set(last)
            self._offer, self._owed = None, outer

    def _enter(self, _patch: Patch, *readers: FunctionType) -> None:
        if (offer := self._offer) and offer[1] is sys._getframe(1).f_code:
            self._offer = None
            for reader in readers:
                if reader.__closure__:
                    given = offer[2].get(reader.__code__.co_freevars[0])
                    parameter = places.variable(reader)
                    if self.reading not in self.rare_readings:
                        self.connect(offer[0], parameter, given)
                    elif given:
                        self._owed.append((parameter, given, parameter.get()))
