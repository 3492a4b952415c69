"""An argument goes to the parameter of the same name."""

import ast
from functools import partial
from typing import Any

from namesake.models.model import Model, Site
from namesake.models.runtime import heap
from namesake.models.runtime.calls import Call, is_program_class, program_function
from namesake.models.syntax.forms import program_calls
from namesake.models.syntax.scopes import parameters


def _name_of(argument: ast.expr) -> str | None:
    match argument:
        case ast.Name(name) | ast.Attribute(attr=name):
            return name
        case _:
            return None


def _parameters_of(callee: Any) -> list[str]:
    """Those that the call still has to fill. None at all, unless each can be given by name."""
    if reached := program_function(callee):
        code = reached[0].__code__
        return [] if code.co_posonlyargcount else [*code.co_varnames[reached[1] : code.co_argcount]]
    return [*getattr(callee, "__match_args__", ())] if is_program_class(callee) else []


class ArgumentsMatchByName(Model):
    rare_readings = ("fills-missing", "overrides")
    """
    A parameter that gets no argument takes the caller's variable of that name; or it does so
    whatever the call passes.
    """

    def plan(self) -> None:
        outline = self.outline
        functions = outline.all(ast.FunctionDef, ast.Lambda)
        known = {each.arg for function in functions for each in parameters(function)}
        known.update(n for scope in outline.scopes.values() if scope.is_class for n in scope.bound)
        for call in program_calls(outline):
            if any(isinstance(each, ast.Starred) for each in call.args):
                continue
            names = [_name_of(each) for each in call.args]
            site_clause = f"{self.quote(call)} matched its arguments to parameters by name"
            if self.reading == "plain" and not known.isdisjoint(names):
                self.site(call, site_clause).intercept(call, partial(self._match, call, names))
            elif self.reading != "plain" and any(map(outline.scope(call).owner, known)):
                self.site(call, site_clause).intercept(call, partial(self._take, call))

    def _match(self, node: ast.Call, names: list[str | None], site: Site, call: Call) -> object:
        free = [name for name in _parameters_of(call.callee) if name not in call.keywords]
        moved = [i for i, name in enumerate(names) if name in free and free[i : i + 1] != [name]]
        if moved and len(names) <= len(free) and names.count(names[moved[0]]) == 1:
            given = dict(zip(names, call.args, strict=True))
            named = {name: given[name] for name in free if name in given}
            others = [v for name, v in zip(names, call.args, strict=True) if name not in named]
            named |= zip((name for name in free if name not in given), others, strict=False)
            call.args, call.keywords = [], call.keywords | named
            effect = f"to the parameter `{names[moved[0]]}`, because of its name"
            site.fire(f"{self.quote(node)} passed {self.quote(node.args[moved[0]])} {effect}")
        return call.proceed()

    def _take(self, node: ast.Call, site: Site, call: Call) -> object:
        frames = heap.namespaces()
        visible = {**frames[-1], **frames[0]}
        for index, name in enumerate(_parameters_of(call.callee)):
            is_given = index < len(call.args) or name in call.keywords
            if name not in visible or (is_given and self.reading == "fills-missing"):
                continue
            if index >= len(call.args):
                call.keywords[name] = visible[name]
            elif call.args[index] is visible[name]:
                continue
            else:
                call.args[index] = visible[name]
            site.fire(f"{self.quote(node)} gave the parameter `{name}` the caller's own `{name}`")
        return call.proceed()
