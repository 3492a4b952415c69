"""Ends a program that needs a feature which Namesake lacks, rather than give a wrong answer."""

import json
import sys
from collections.abc import Callable
from os import write
from typing import NoReturn

from namesake.program import FILENAME

REPORT_DESCRIPTOR = 2**30
"""The sandbox stops the run at a write to this, from outside, so no `except` or `finally` runs."""

in_batch: Callable[[], NoReturn] | None = None
"""A batch sets this, to end the present program and not the whole job."""


def refuse_numpy(feature: str) -> NoReturn:
    if in_batch:
        in_batch()
    frame = sys._getframe()
    while frame and frame.f_code.co_filename != FILENAME:
        frame = frame.f_back
    report = {"name": feature[:200], "line": frame and frame.f_lineno}
    write(REPORT_DESCRIPTOR, json.dumps(report).encode())
    raise SystemError("the sandbox did not stop the run")
