"""
Runs in a Python that has NumPy itself. Reads `{count, sources}` as JSON, and writes the lines of
that many generated programs, and what NumPy makes of those and of the sources.
"""

import json
import sys
import warnings
from contextlib import redirect_stdout
from io import StringIO
from pathlib import Path

import numpy as np
from generate import generate

REPORT = Path(__file__).with_name("report.py").read_text()


def run(source: str) -> dict:
    output, error = StringIO(), None
    with redirect_stdout(output), warnings.catch_warnings(action="ignore"), np.printoptions():
        try:
            exec(source, {"__name__": "__main__"})
        except Exception as raised:
            error = f"{type(raised).__name__}: {raised}"
    return {"stdout": output.getvalue(), "error": error}


def with_report(lines: list[str]) -> str:
    return f"LINES = {json.dumps(lines)}\n{REPORT}"


if __name__ == "__main__":
    request = json.load(sys.stdin)
    programs = map(generate, range(request["count"]))
    reply = {
        "version": np.__version__,
        "generated": [{"lines": lines, **run(with_report(lines))} for lines in programs],
        "written": [{"source": source, **run(source)} for source in request["sources"]],
    }
    json.dump(reply, sys.stdout)
