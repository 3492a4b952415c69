"""`append` or `sort` returns the list."""

from namesake.models import mutating
from namesake.models.model import Model, Site
from namesake.models.runtime.calls import Call
from namesake.models.syntax.forms import called_name, is_discarded


class MutatorReturnsObject(Model):
    id = "mutator-returns-object"
    readings = ("instead-of-none", "pop-too")

    def plan(self) -> None:
        calls = [
            c for c in mutating.mutator_calls(self.outline) if not is_discarded(self.outline, c)
        ]
        plain = [call for call in calls if called_name(call) in mutating.RETURN_NOTHING]
        if self.reading == "pop-too" and plain == calls:
            return
        for call in calls if self.reading == "pop-too" else plain:
            clause = f"{self.quote(call)} returned the object that it changed"
            self.site(call, clause).intercept(call, self._call)

    def _call(self, site: Site, call: Call) -> object:
        container = mutating.mutated_by(call)
        result = call.proceed()
        if container is None:
            return result
        site.fire()
        return container
