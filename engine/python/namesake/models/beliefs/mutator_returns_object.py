"""`append` or `sort` returns the list."""

import ast
from types import MethodType

from namesake.models import mutating
from namesake.models.model import Model, Site
from namesake.models.runtime import heap, objects
from namesake.models.runtime.calls import Call
from namesake.models.syntax.forms import called_name, is_discarded, program_calls


class MutatorReturnsObject(Model):
    readings = ("instead-of-none", "pop-too")
    rare_readings = ("own-functions",)
    """The program's own functions, too, return the argument that they changed."""

    def plan(self) -> None:
        if self.reading == "own-functions":
            for call in program_calls(self.outline):
                if not is_discarded(self.outline, call):
                    self._site(call).intercept(call, self._call_own)
            return
        calls = [
            c for c in mutating.mutator_calls(self.outline) if not is_discarded(self.outline, c)
        ]
        plain = [call for call in calls if called_name(call) in mutating.RETURN_NOTHING]
        if self.reading == "pop-too" and plain == calls:
            return
        for call in calls if self.reading == "pop-too" else plain:
            self._site(call).intercept(call, self._call)

    def _site(self, call: ast.Call) -> Site:
        return self.site(call, f"{self.quote(call)} returned the object that it changed")

    def _call_own(self, site: Site, call: Call) -> object:
        receiver = [call.receiver] if type(call.callee) is MethodType else []
        given = [each for each in (*receiver, *call.args) if objects.is_mutable(each)]
        before = [heap.held_within([each]) for each in given]
        result = call.proceed()
        for each, old in zip(given, before, strict=True) if result is None else ():
            if not objects.are_same(heap.held_within([each]), old):
                return site.fired_with(each)
        return result

    def _call(self, site: Site, call: Call) -> object:
        container = mutating.mutated_by(call)
        result = call.proceed()
        if container is None:
            return result
        site.fire()
        return container
