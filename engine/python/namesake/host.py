"""The functions that the sandbox calls. Requests and replies are JSON."""

import importlib
import json
import sys
import traceback
from collections.abc import Callable
from types import CodeType
from typing import Any

from namesake import image, monitoring, numpy_loader, program, variation

load = image.load
compile_numpy = numpy_loader.compile_package
listener = monitoring.listener
finish = program.shut_down

type Prepared = tuple[CodeType, dict[str, object], object, *monitoring.Watched]


def _entry_point(entry: str) -> Callable[..., Any]:
    module, _, function = f"namesake.{entry}".rpartition(".")
    for name, failure in image.load_failures.items():
        if f"{module}.".startswith(f"{name}."):
            raise ImportError(f"{name} did not load:\n{failure}")
    return getattr(importlib.import_module(module), function)


def _fault() -> str:
    return json.dumps({"fault": traceback.format_exc()})


def call(request_json: str) -> str:
    request = json.loads(request_json)
    try:
        result = _entry_point(request["entry"])(request.get("args"))
        return json.dumps({"payload": json.dumps(result, allow_nan=False)})
    except Exception:
        return _fault()


def prepare(request_json: str) -> Prepared | str:
    """The sandbox runs the code itself, so that no frame of ours lies under the program's."""
    request = json.loads(request_json)
    source, rewrite, vary = request["source"], request.get("rewrite"), request["vary"]
    try:
        rewritten = rewrite and _entry_point(rewrite["entry"])(source, rewrite.get("args"))
        code = program.compile_program(source, rewritten)
    except Exception as error:
        if rewrite and _compiles(source):
            return _fault()
        return json.dumps({"error": program.describe_refusal(error)})
    if vary["randomSeed"]:
        variation.seed_random(vary["randomSeed"])
    if vary["addresses"]:
        variation.shift_addresses(vary["addresses"])
    monitoring.watch_exceptions()
    return code, program.main_namespace(), sys.monitoring.DISABLE, *monitoring.watch(code)


def _compiles(source: str) -> bool:
    try:
        program.compile_program(source, None)
    except Exception:
        return False
    return True
