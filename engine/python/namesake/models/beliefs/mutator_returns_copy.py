"""`append` or `sort` returns a changed copy and leaves the list alone."""

from functools import partial

from namesake.models import mutating
from namesake.models.model import FAR_FETCHED, PLAIN, STRAINED, Model, Site
from namesake.models.runtime.calls import Call
from namesake.models.runtime.copying import duplicate
from namesake.models.syntax.forms import called_name, is_discarded


class MutatorReturnsCopy(Model):
    readings = ("instead-of-none", "pop-peeks", "pop-too")
    """In the second `pop` gives its element and removes nothing; in the third it gives the copy."""

    def plan(self) -> None:
        calls = mutating.mutator_calls(self.outline)
        plain = [call for call in calls if called_name(call) in mutating.RETURN_NOTHING]
        if self.reading != "instead-of-none" and plain == calls:
            return
        for call in plain if self.reading == "instead-of-none" else calls:
            peeks = self.reading == "pop-peeks" and call not in plain
            effect = "only looked" if peeks else "returned a changed copy"
            # Whoever expects a changed copy keeps it. Anyone keeps what `pop` gives.
            doubt = PLAIN if call in plain else STRAINED
            doubt = FAR_FETCHED if is_discarded(self.outline, call) else doubt
            site = self.site(
                call, f"{self.quote(call)} {effect} and left the original alone", doubt
            )
            site.intercept(call, partial(self._call, peeks))

    def _call(self, peeks: bool, site: Site, call: Call) -> object:
        container = mutating.mutated_by(call)
        if container is None:
            return call.proceed()
        site.fire()
        twin = duplicate(container, "shallow")
        mutating.redirect(call, twin)
        result = call.proceed()
        return result if peeks else twin
