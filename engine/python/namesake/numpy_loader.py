"""
Loads the `numpy` package when a program imports it. Its bytecode is kept in a file, outside the
memory that every job starts from, so other programs pay nothing for it.
"""

import marshal
import pkgutil
from functools import cache
from importlib.machinery import ModuleSpec
from io import FileIO
from types import CodeType, ModuleType
from zipimport import zipimporter

from namesake.unsupported import refuse_numpy

BYTECODE_PATH = "/lib/numpy.marshal"
_FOLDER = __file__.rpartition("namesake/")[0] + "numpy"


def compile_package() -> bytes:
    """Called once, after the image has been taken, for what is then served at BYTECODE_PATH."""
    archive = zipimporter(_FOLDER)
    names = {f"numpy.{found.name}": found.name for found in pkgutil.iter_modules([_FOLDER])}
    names["numpy"] = "__init__"
    return marshal.dumps({module: archive.get_code(file) for module, file in names.items()})


@cache
def _bytecode() -> dict[str, CodeType]:
    with FileIO(BYTECODE_PATH) as file:
        return marshal.loads(file.readall())


class Finder:
    def find_spec(self, name: str, *_where: object) -> ModuleSpec | None:
        if name.partition(".")[0] != "numpy":
            return None
        if name not in _bytecode():
            refuse_numpy(name)
        return ModuleSpec(name, self, is_package=name == "numpy")  # pyright: ignore[reportArgumentType]

    def create_module(self, _spec: ModuleSpec) -> None:
        """The usual kind will do."""

    def exec_module(self, module: ModuleType) -> None:
        exec(_bytecode()[module.__name__], vars(module))
