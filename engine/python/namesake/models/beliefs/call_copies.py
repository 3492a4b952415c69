"""Arguments are copied into a call."""

import ast
from types import MethodType

from namesake.models import mutating
from namesake.models.copying import CopyingModel
from namesake.models.model import Site
from namesake.models.runtime.calls import Call, is_program_class, program_function
from namesake.models.syntax.forms import program_calls


class CallCopies(CopyingModel):
    id = "call-copies"
    readings = (*CopyingModel.readings, "self-too")

    def plan(self) -> None:
        calls = program_calls(self.outline) + mutating.mutator_calls(
            self.outline, mutating.FUNCTIONS
        )
        if self.reading == "self-too" and not self.outline.all(ast.ClassDef):
            return
        for call in dict.fromkeys(calls):
            given = [*call.args, *(keyword.value for keyword in call.keywords)]
            if self.reading == "self-too" and isinstance(call.func, ast.Attribute):
                given.insert(0, call.func.value)
            given = [each for each in given if not isinstance(each, ast.Constant | ast.Lambda)]
            if given:
                what = f"a copy of {self.quote(given[0])}" if len(given) == 1 else "copies"
                self.site(call, f"{self.quote(call)} passed {what}").intercept(call, self._call)

    def _call(self, site: Site, call: Call) -> object:
        callee = call.callee
        is_mutator = getattr(callee, "__name__", "") in mutating.FUNCTIONS
        if program_function(callee) or is_program_class(callee) or is_mutator:
            call.args = [self.copy(site, value) for value in call.args]
            call.keywords = {name: self.copy(site, value) for name, value in call.keywords.items()}
            is_method = type(callee) is MethodType and not is_mutator
            if self.reading == "self-too" and is_method and callee.__name__ != "__init__":
                call.next = MethodType(callee.__func__, self.copy(site, callee.__self__))
        return call.proceed()
