"""`d.get(k, [])` stores its default."""

import ast
from operator import getitem

from namesake.models.model import Model, Site
from namesake.models.runtime import objects, places
from namesake.models.runtime.calls import Call
from namesake.models.runtime.guard import perform
from namesake.models.syntax.forms import called_name


class GetInserts(Model):
    readings = ("any-default", "mutable-default")

    def plan(self) -> None:
        for call in self.outline.all(ast.Call):
            if len(call.args) == {"get": 2, "getattr": 3}.get(called_name(call)):
                clause = f"{self.quote(call)} also stored its default {self.quote(call.args[-1])}"
                self.site(call, clause).intercept(call, self._get)
            elif called_name(call) == "get" and "defaultdict" in self.outline.source:
                clause = f"{self.quote(call)} made and stored a default, as square brackets do"
                self.site(call, clause).intercept(call, self._look_up)

    def _look_up(self, site: Site, call: Call) -> object:
        holder = call.receiver
        if not hasattr(holder, "__missing__") or not call.args or call.args[0] in holder:
            return call.proceed()
        return site.fired_with(perform(getitem, holder, call.args[0]))

    def _get(self, site: Site, call: Call) -> object:
        result, default = call.proceed(), call.args[-1]
        holder = call.receiver
        if call.callee is getattr:
            slot = places.attribute(*call.args[:2])
        else:
            slot = places.item(holder, call.args[0]) if isinstance(holder, dict) else None
        is_kept = self.reading == "any-default" or objects.is_mutable(default)
        if slot and slot.get() is places.EMPTY and result is default and is_kept:
            slot.set(site.fired_with(default))
        return result
