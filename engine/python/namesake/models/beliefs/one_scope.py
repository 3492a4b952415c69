"""A name is the same variable in every function and call."""

import ast
from functools import partial
from typing import Any

from namesake.models.model import STRAINED, Model, Patch, Site, first_statement
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import fail_undefined
from namesake.models.runtime.heap import module_names
from namesake.models.runtime.places import EMPTY
from namesake.models.syntax.build import block, changed, load
from namesake.models.syntax.forms import bindings, program_calls
from namesake.models.syntax.outline import is_scaffolding
from namesake.models.syntax.scopes import FUNCTIONS, Scope, parameters


class OneScope(Model):
    doubt = STRAINED
    readings = ("flat", "assignments-reach-out")
    """In the second, only a name that an outer scope also has is shared, and never a parameter."""
    rare_readings = ("until-return", "kept-between-calls")
    """
    A call's variables are everyone's while it runs, as under dynamic scope; or `count = 0` starts
    a variable only in the first call, and later calls go on with it.
    """

    def reset(self) -> None:
        self._hidden: list[dict[str, object]] = []
        self._started: set[Site] = set()
        self._in_class: dict[Site, object] = {}

    def prepare(self) -> None:
        for call in program_calls(self.outline) if self.reading == "until-return" else ():
            self.shared.intercept(call, self._call)

    def plan(self) -> None:
        for scope in self.outline.scopes.values():
            if scope.is_class and self.reading == "flat":
                self._plan_class(scope)
            if scope.outer is None or scope.is_class:
                continue
            for name in scope.variables:
                binder: Any = scope.bound[name]
                if is_scaffolding(name) or self._is_self(scope, binder):
                    continue
                if self.reading == "kept-between-calls":
                    self._plan_keeping(scope, name, binder)
                else:
                    self._plan_variable(scope, name, binder)

    def _plan_class(self, scope: Scope) -> None:
        """A comprehension in the body of a class cannot see the names of that body."""
        outline = self.outline
        for node, target, value in bindings(outline):
            if outline.scope(node) is not scope or not isinstance(target, ast.Name):
                continue
            uses = [
                name
                for name in outline.all(ast.Name)
                if name.id == target.id and outline.scope(outline.statement(name)) is scope
                if outline.scope(name) is not scope and outline.owner(name) is None
            ]
            if uses:
                where = outline.label(scope.node)
                site = self.site(
                    uses[0], f"`{target.id}` were the `{target.id}` that {where} binds"
                )
                site.filter(value, self._keep)
                recall = site.caller(lambda site: site.fired_with(self._in_class.get(site)))
                for use in uses:
                    site.replace(use, lambda _, recall=recall: recall())

    def _keep(self, site: Site, value: object) -> object:
        self._in_class[site] = value
        return value

    def _plan_keeping(self, scope: Scope, name: str, binder: Any) -> None:
        function, start = scope.node, self.outline.parent(binder)
        if not isinstance(function, ast.FunctionDef) or start not in function.body:
            return
        # A generator does keep its variables: what surprises people is that each call starts anew.
        if any(self.outline.scope(each) is scope for each in self.outline.all(ast.Yield)):
            return
        if not isinstance(start, ast.Assign) or any(
            map(self.outline.is_variable, ast.walk(start.value))
        ):
            return
        effect = f"ran only in the first call, and every call shared that `{name}`"
        site = self.site(binder, f"{self.quote(start)} {effect}")
        is_first = site.call(self._is_first)
        site.wrap(start, lambda current: ast.If(is_first, [current], []))
        self._plan_declaring(site, function, ast.Global([name]))

    def _is_first(self, site: Site) -> bool:
        is_first = site not in self._started
        self._started.add(site)
        return is_first

    def _plan_variable(self, scope: Scope, name: str, binder: Any) -> None:
        node, outer = scope.node, scope.owner_outside(name)
        is_assigned = isinstance(node, ast.FunctionDef) and not isinstance(binder, ast.arg)
        applies = {
            "assignments-reach-out": outer and is_assigned,
            "until-return": isinstance(node, FUNCTIONS),
        }
        if not applies.get(self.reading, True):
            return
        if self.reading == "until-return":
            effect = f"were the `{name}` that all code sees, but only until the call ends"
        elif outer:
            effect = f"were the same variable as `{name}` outside it"
        else:
            effect = "were one variable for the whole program"
        site = self.site(binder, f"`{name}` in {self.outline.label(node)} {effect}")
        if not isinstance(node, ast.FunctionDef) or not is_assigned:
            self._plan_moving(site, scope, name)
        elif self.reading != "assignments-reach-out" or outer is scope.module:
            self._plan_declaring(site, node, ast.Global([name]))
        else:
            self._plan_declaring(site, node, ast.Nonlocal([name]))

    def _is_self(self, scope: Scope, binder: ast.AST) -> bool:
        is_in_class = scope.outer is not None and scope.outer.is_class
        function = scope.node
        return (
            is_in_class
            and isinstance(function, ast.FunctionDef)
            and parameters(function)[:1] == [binder]
        )

    def _plan_declaring(
        self, site: Site, function: ast.FunctionDef, declaration: ast.Global | ast.Nonlocal
    ) -> None:
        [name], scope = declaration.names, self.outline.scopes[function]
        site.on_entry(function, site.call(partial(self._hide, name)))
        site.declare(function, declaration)
        for node in self.outline.all(ast.AnnAssign):
            if self.outline.scope(node) is scope:
                site.replace(node, lambda current: changed(current, simple=0))
        for node in self.outline.all(ast.Nonlocal) if isinstance(declaration, ast.Global) else ():
            if name in node.names and self.outline.scope(node).owner(name) is scope:
                site.wrap(node, partial(_made_global, name))

    def _plan_moving(self, site: Site, scope: Scope, name: str) -> None:
        """A parameter or a comprehension's variable cannot be declared: each use is redirected."""
        read, shared = site.caller(partial(self._read, name)), site.caller(lambda _: module_names())

        def redirect(node: ast.Name) -> ast.expr:
            is_read = isinstance(node.ctx, ast.Load)
            return read() if is_read else ast.Subscript(shared(), ast.Constant(name), node.ctx)

        for node in self.outline.all(ast.Name):
            if node.id == name and self.outline.owner(node) is scope:
                site.replace(node, redirect)
        if isinstance(scope.node, ast.FunctionDef | ast.Lambda):
            if isinstance(scope.node, ast.FunctionDef):
                # Left in the call's frame, the parameter would be drawn with a stale value.
                site.before(first_statement(scope.node), ast.Delete([ast.Name(name, ast.Del())]))
            site.on_entry(scope.node, site.call(partial(self._share, name), load(name)))
        elif isinstance(scope.node, ast.expr):
            site.filter(scope.node, Site.fired_with)

    def _call(self, _patch: Patch, call: Call) -> object:
        self._hidden.append({})
        try:
            return call.proceed()
        finally:
            for name, value in self._hidden.pop().items():
                module_names()[name] = value
                if value is EMPTY:
                    del module_names()[name]

    def _hide(self, name: str, site: Site) -> None:
        site.fire()
        if self._hidden:
            self._hidden[-1].setdefault(name, module_names().get(name, EMPTY))

    def _share(self, name: str, site: Site, value: object) -> None:
        self._hide(name, site)
        module_names()[name] = value

    def _read(self, name: str, _site: Site) -> object:
        names = module_names()
        return names[name] if name in names else fail_undefined(name)


def _made_global(name: str, declaration: Any) -> ast.stmt:
    if isinstance(declaration, ast.If):
        return block(_made_global(name, declaration.body[0]), *declaration.body[1:])
    rest = [each for each in declaration.names if each != name]
    return block(ast.Nonlocal(rest) if rest else ast.Pass(), ast.Global([name]))
