"""`x.n = 1` changes the class's `n`, or every instance's."""

import ast
from functools import partial
from typing import Any

from namesake.models.model import Model, Site, Watched
from namesake.models.runtime import heap, objects
from namesake.models.runtime.calls import Call, is_program_class
from namesake.models.syntax.forms import called_name


def _defining_class(holder: Any, name: str) -> type | None:
    """The class whose plain attribute the holder would hide."""
    bases = holder.__mro__[1:] if isinstance(holder, type) else type(holder).__mro__
    if isinstance(holder, type) and name in vars(holder):
        return None
    for base in filter(is_program_class, bases):
        if name in vars(base):
            return None if hasattr(type(vars(base)[name]), "__get__") else base
    return None


class InstanceAssignsClass(Model):
    readings = ("class-attribute", "outside-init")
    """In the second, what `__init__` assigns still belongs to the instance."""
    rare_readings = ("every-instance", "any-attribute")
    """
    An assignment reaches each instance that has such an attribute; or every attribute belongs to
    the class, even one that its body does not name.
    """

    def plan(self) -> None:
        outline = self.outline
        if not outline.all(ast.ClassDef):
            return
        in_classes = {name for s in outline.scopes.values() if s.is_class for name in s.bound}
        stores = [node for node in outline.all(ast.Attribute) if isinstance(node.ctx, ast.Store)]
        classes = {node.name for node in outline.all(ast.ClassDef)} | {"cls"}
        in_classes.update(node.attr for node in stores if ast.unparse(node.value) in classes)
        for node in stores:
            is_in_init = getattr(outline.scope(node).node, "name", "") == "__init__"
            if is_in_init and self.reading in ("outside-init", "every-instance"):
                continue
            if node.attr in in_classes or self.reading in self.rare_readings:
                self._plan_store(node)
        for call in outline.all(ast.Call):
            if called_name(call) == "setattr" and len(call.args) == 3:
                clause = f"{self.quote(call)} changed the attribute of the class"
                self.site(call, clause).intercept(call, self._setattr)

    def _plan_store(self, node: ast.Attribute) -> None:
        parent, name = self.outline.parent(node), self.outline.attribute_name(node)
        what = self.quote(parent if isinstance(parent, ast.stmt) else node)
        if self.reading != "every-instance":
            site = self.site(node, f"{what} changed the `{node.attr}` of the class")
            site.filter(node.value, partial(self._redirect, name))
        elif isinstance(parent, ast.Assign | ast.AugAssign):
            site = self.site(node, f"{what} changed the `{node.attr}` of every instance")
            site.after(parent, site.call(partial(self._spread, name, site.watch(node.value))))

    def _redirect(self, name: str, site: Site, holder: Any) -> object:
        if not objects.is_record(holder) and not is_program_class(holder):
            return holder
        owner = _defining_class(holder, name)
        if self.reading == "any-attribute" and name not in dir(type(holder)):
            owner = owner or (None if isinstance(holder, type) else holder.__class__)
        if not is_program_class(owner):
            return holder
        if not isinstance(holder, type) and name in objects.own_dict(holder):
            objects.set_attribute(owner, name, objects.own_dict(holder).pop(name))
        return site.fired_with(owner)

    def _setattr(self, site: Site, call: Call) -> object:
        if call.callee is setattr and type(call.args[1]) is str:
            call.args[0] = self._redirect(call.args[1], site, call.args[0])
        return call.proceed()

    def _spread(self, name: str, watched: Watched, site: Site) -> None:
        holder = watched()
        own = objects.attributes(holder)
        for other in list(heap.reachable()) if name in own else ():
            if type(other) is type(holder) and other is not holder:
                objects.set_attribute(other, name, site.fired_with(own[name]))
