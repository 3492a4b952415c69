"""The subset does what NumPy does, or stops the program and names what it lacks."""

from collections.abc import Callable
from dis import opmap
from typing import Any, NoReturn

from namesake.unsupported import refuse_numpy

refuse: Callable[[str], NoReturn] = refuse_numpy

_FOLDER = (lambda: None).__code__.co_filename.rpartition("_refusal")[0]


def _is_accident(error: Exception) -> bool:
    """The subset raises NumPy's errors with `raise`. Any other means a use that it lacks."""
    step = error.__traceback__
    while step and step.tb_next:
        step = step.tb_next
    if step is None or isinstance(error, MemoryError | RecursionError):
        return False
    code = step.tb_frame.f_code
    is_raised = code.co_code[step.tb_lasti] == opmap["RAISE_VARARGS"]
    return code.co_filename.startswith(_FOLDER) and not is_raised


def public(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """Everything that a program can call is wrapped in this."""

    def guarded(*args: Any, **keywords: Any) -> Any:
        try:
            return function(*args, **keywords)
        except Exception as error:
            if not _is_accident(error):
                raise
        named = ", ".join(f"{keyword}=…" for keyword in keywords)
        refuse(f"this use of {name}({named})" if named else f"this use of {name}")
        return None

    guarded.__name__ = guarded.__qualname__ = name.rpartition(".")[2]
    return guarded


def refusing(feature: str) -> Callable[..., NoReturn]:
    return lambda *_args, **_keywords: refuse(feature)


class Builtin(type):
    """Makes a class look like one of NumPy's, which are written in C, and refuses subclasses."""

    def __new__(cls, name: str, bases: tuple[type, ...], namespace: dict[str, Any]) -> Builtin:
        if not namespace.get("__module__", __package__).startswith(__package__):
            refuse(f"a subclass of numpy.{bases[0].__name__}")
        name = name.rstrip("_")
        # Python's own messages use the long name: "unhashable type: 'numpy.ndarray'".
        namespace |= {"__module__": "numpy", "__qualname__": name}
        return super().__new__(cls, f"numpy.{name}", bases, namespace)

    @property
    def __name__(cls) -> str:  # pyright: ignore[reportIncompatibleVariableOverride]
        return cls.__qualname__


class UFuncTypeError(TypeError):
    __module__ = "numpy._core._exceptions"


class AxisError(ValueError, IndexError):
    __module__ = "numpy.exceptions"
