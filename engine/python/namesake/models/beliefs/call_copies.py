"""Arguments are copied into a call."""

import ast
from functools import partial
from types import MethodType

from namesake.models import mutating
from namesake.models.copying import CopyingModel
from namesake.models.model import STRAINED, Site
from namesake.models.runtime.calls import Call, is_program_class, program_function
from namesake.models.syntax.forms import called_name, is_reference, passed_callees, program_calls


def _passes_objects(call: Call) -> bool:
    """The program's own functions and classes, and the library's that change their argument."""
    callee = call.callee
    is_mutator = getattr(callee, "__name__", "") in mutating.FUNCTIONS
    return bool(program_function(callee)) or is_program_class(callee) or is_mutator


class CallCopies(CopyingModel):
    doubt = STRAINED
    readings = (*CopyingModel.readings, "self-too")
    rare_readings = ("one-argument", "print-too")
    """In the second, `print(a, a.pop())` has its copy of `a` before the next argument is run."""

    def plan(self) -> None:
        if self.reading == "print-too":
            self._plan_prints()
        else:
            self._plan_calls()

    def _plan_prints(self) -> None:
        for call in self.outline.all(ast.Call):
            for index, argument in enumerate(call.args if called_name(call) == "print" else ()):
                later = (node for each in call.args[index + 1 :] for node in ast.walk(each))
                if is_reference(argument) and any(isinstance(node, ast.Call) for node in later):
                    effect = f"took a copy of {self.quote(argument)} before it went on"
                    self.copy_value(self.site(call, f"{self.quote(call)} {effect}"), argument)

    def _plan_calls(self) -> None:
        calls = program_calls(self.outline) + mutating.mutator_calls(
            self.outline, mutating.FUNCTIONS
        )
        if self.reading == "self-too" and not self.outline.all(ast.ClassDef):
            return
        for callee in passed_callees(self.outline) if self.reading != "one-argument" else ():
            clause = (
                f"{self.quote(self.outline.parent(callee))} passed copies to {self.quote(callee)}"
            )
            self.site(callee, clause).intercept_callee(callee, self._call)
        for call in dict.fromkeys(calls):
            given = [*call.args, *(keyword.value for keyword in call.keywords)]
            if self.reading == "self-too" and isinstance(call.func, ast.Attribute):
                given.insert(0, call.func.value)
            given = [each for each in given if not isinstance(each, ast.Constant | ast.Lambda)]
            if self.reading == "one-argument":
                self._plan_arguments(call, given)
            elif given:
                what = f"a copy of {self.quote(given[0])}" if len(given) == 1 else "copies"
                self.site(call, f"{self.quote(call)} passed {what}").intercept(call, self._call)

    def _plan_arguments(self, call: ast.Call, given: list[ast.expr]) -> None:
        if len(given) < 2 or any(isinstance(each, ast.Starred) for each in call.args):
            return
        for index, argument in enumerate(call.args):
            if argument in given:
                clause = f"{self.quote(call)} passed a copy of {self.quote(argument)}"
                self.site(call, clause).intercept(call, partial(self._call_copying, index))

    def _call_copying(self, index: int, site: Site, call: Call) -> object:
        if _passes_objects(call):
            call.args[index] = self.copy(site, call.args[index])
        return call.proceed()

    def _call(self, site: Site, call: Call) -> object:
        if _passes_objects(call):
            call.args = [self.copy(site, value) for value in call.args]
            call.keywords = {name: self.copy(site, value) for name, value in call.keywords.items()}
            callee = call.callee
            is_method = type(callee) is MethodType and program_function(callee)
            if self.reading == "self-too" and is_method and callee.__name__ != "__init__":
                call.next = MethodType(callee.__func__, self.copy(site, callee.__self__))
        return call.proceed()
