"""One module for each misconception, named after its id. It defines one model."""

import importlib
import pkgutil
import sys

from namesake.models.model import Model


def _model_in(name: str) -> type[Model]:
    module = importlib.import_module(name)
    classes = [each for each in vars(module).values() if isinstance(each, type)]
    models = [each for each in classes if issubclass(each, Model) and each.__module__ == name]
    if len(models) != 1:
        raise ImportError(f"{name} must define exactly one subclass of Model.")
    return models[0]


_modules = pkgutil.iter_modules(sys.modules[__name__].__path__, f"{__name__}.")
_found = [_model_in(module.name) for module in _modules]

MODELS: dict[str, type[Model]] = {model.id: model for model in _found}
