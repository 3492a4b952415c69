"""Each instance has its own copy of a class attribute."""

import ast
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import Any

from namesake.models.model import DOUBTFUL, Model, Patch, Site
from namesake.models.runtime import heap, marks, objects
from namesake.models.runtime.calls import Call, is_program_class
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.guard import perform
from namesake.models.syntax.build import changed, load, respelt, thunk
from namesake.models.syntax.forms import bindings, program_callees
from namesake.models.syntax.scopes import Scope, parameters


class ClassAttributePerInstance(Model):
    readings = ("at-creation", "after-init", "from-the-body")
    """
    The copy is of the class's value when the instance is made, or when `__init__` has run; or it is
    of the value in the class's body, and `Class.name` inside a method means that copy too.
    """
    rare_readings = ("subclasses-too", "evaluated-again", "descriptors-too")
    """In the second, `serial = next(numbers)` runs for each instance, as if in `__init__`."""

    def reset(self) -> None:
        self._attributes: dict[tuple[str, str], tuple[Site, object]] = {}
        self._makers: dict[Site, Iterator[object]] = {}

    def marks(self) -> Iterator[marks.Mark]:
        for owner, name in self._attributes:
            kind: Any = heap.module_names().get(owner)
            if is_program_class(kind) and not hasattr(type(vars(kind).get(name)), "__get__"):
                yield marks.template(kind, name)

    def plan(self) -> None:
        has_subclass = any(node.bases for node in self.outline.all(ast.ClassDef))
        if self.reading == "subclasses-too" and not has_subclass:
            return
        if self.reading == "descriptors-too" and "__set__" not in self.outline.source:
            return
        if self.reading == "from-the-body":
            self._plan_unlisted()
        for node, target, value in bindings(self.outline):
            if self.reading == "evaluated-again" and not isinstance(value, ast.Call):
                continue
            scope = self.outline.scope(node)
            name = target.id if isinstance(target, ast.Name) else "__"
            if isinstance(scope.node, ast.ClassDef) and not name.endswith("__"):
                owner = scope.node.name
                holder = "subclass and instance of " if self.reading == "subclasses-too" else ""
                site = self.site(node, f"each {holder}`{owner}` had its own copy of `{name}`")
                if self.reading == "evaluated-again":
                    site.clause = f"{self.quote(node)} ran again for each new `{owner}`"
                    site.filter(value, self._keep_maker, thunk(respelt(value)))
                site.filter(value, partial(self._register, (owner, name)))
                if self.reading == "from-the-body":
                    site.doubt = DOUBTFUL
                    self._plan_redirecting(site, scope, owner, name)

    def _plan_unlisted(self) -> None:
        """`Dog.name = name` in a method makes a class attribute that the body does not show."""
        planned: set[tuple[Scope, str]] = set()
        for node in self.outline.all(ast.Attribute):
            body, owner = self.outline.scope(node).outer, ast.unparse(node.value)
            if not body or not body.is_class or not isinstance(node.ctx, ast.Store):
                continue
            is_new = node.attr not in body.bound and (body, node.attr) not in planned
            if is_new and owner == getattr(body.node, "name", None):
                planned.add((body, node.attr))
                site = self.site(node, f"{self.quote(node)} belonged to each instance")
                self._plan_redirecting(site, body, owner, node.attr)
                site.before(self.outline.statement(node), ast.Expr(site.call(Site.fire)))

    def _plan_redirecting(self, site: Site, scope: Scope, owner: str, name: str) -> None:
        for node in self.outline.all(ast.Attribute):
            method = self.outline.scope(node)
            if method.outer is scope and isinstance(method.node, ast.FunctionDef):
                names = [parameter.arg for parameter in parameters(method.node)]
                is_of_class = isinstance(node.value, ast.Name) and node.value.id == owner
                is_own = names[:1] == ["self"] and "__slots__" not in scope.bound
                if is_of_class and node.attr == name and is_own:
                    site.replace(node, lambda current: changed(current, value=load("self")))

    def prepare(self) -> None:
        for callee in program_callees(self.outline):
            self.shared.intercept_callee(callee, self._call)
        # A library may make the instances of a class that extends one of its own, as unittest does.
        for method in self.outline.all(ast.FunctionDef) if self.reading == "at-creation" else ():
            is_inherited = getattr(self.outline.scope(method).node, "bases", None)
            if is_inherited and [each.arg for each in parameters(method)[:1]] == ["self"]:
                self.shared.on_entry(method, self.shared.call(self._catch_up, load("self")))
        for node in self.outline.all(ast.ClassDef) if self.reading == "subclasses-too" else ():
            self.shared.after(node, self.shared.call(self._inherit, load(node.name)))

    def _keep_maker(self, site: Site, first: object, make: Any) -> object:
        self._makers[site] = chain([first], iter(partial(perform, make), object()))
        return first

    def _catch_up(self, _patch: Patch, instance: object) -> None:
        own = objects.own_dict(instance)
        if objects.is_record(instance) and not any(name in own for _, name in self._attributes):
            self._give_copies(instance)

    def _inherit(self, _patch: Patch, kind: Any) -> None:
        for name, (site, value) in self._copies(kind).items() if is_program_class(kind) else ():
            if name not in vars(kind):
                objects.set_attribute(kind, name, site.fired_with(value))
                self._attributes[kind.__name__, name] = site, None

    def _register(self, key: tuple[str, str], site: Site, value: object) -> object:
        owner, name = key
        stored = f"_{owner.lstrip('_')}{name}" if name.startswith("__") else name
        self._attributes[owner, stored] = (
            site,
            duplicate(value) if self.reading == "from-the-body" else None,
        )
        return value

    def _copies(self, kind: type) -> dict[str, tuple[Site, Any]]:
        found: dict[str, tuple[Site, Any]] = {}
        for base in reversed(kind.__mro__):
            for name, value in vars(base).items():
                found.pop(name, None)
                if (base.__name__, name) in self._attributes and not hasattr(
                    type(value), "__get__"
                ):
                    site, initial = self._attributes[base.__name__, name]
                    found[name] = (
                        site,
                        duplicate(initial if self.reading == "from-the-body" else value),
                    )
        return found

    def _call(self, _patch: Patch, call: Call) -> object:
        kind = call.callee
        if not is_program_class(kind) or type(kind).__call__ is not type.__call__:
            return call.proceed()
        instance = perform(kind.__new__, kind, *call.args, **call.keywords)
        if not isinstance(instance, kind):
            return instance
        if self.reading == "descriptors-too":
            self._give_descriptors(instance)
        if self.reading != "after-init":
            self._give_copies(instance)
        perform(kind.__init__, instance, *call.args, **call.keywords)
        self._give_copies(instance)
        return instance

    def _give_copies(self, instance: object) -> None:
        for name, (site, value) in self._copies(type(instance)).items():
            site.fire()
            if name not in (own := objects.own_dict(instance)):
                own[name] = next(self._makers[site]) if site in self._makers else value

    def _give_descriptors(self, instance: object) -> None:
        """A descriptor works only on a class, so each instance gets a class of its own."""
        kind = type(instance)
        own = {
            name: self._attributes[kind.__name__, name][0].fired_with(duplicate(value))
            for name, value in vars(kind).items()
            if (kind.__name__, name) in self._attributes and hasattr(type(value), "__set__")
        }
        if own:
            instance.__class__ = type(kind.__name__, (kind,), own | {"__module__": "__main__"})
