"""Runs a program as someone who holds given beliefs would have it run."""

import ast
import importlib
from collections.abc import Sequence
from typing import Any, NotRequired, TypedDict

from namesake import batch
from namesake.models.beliefs import MODELS
from namesake.models.model import Model, Patch, Site
from namesake.models.runtime import guard
from namesake.models.syntax import edits
from namesake.models.syntax.outline import Outline
from namesake.program import PythonError, Rewritten

STEP_LIMITS = (100, 1_000, 3_000, 10_000, 20_000, 40_000, 100_000)
"""A program's length is known only as the first of these that it stays within."""
ENDLESS_STEPS = 300
"""How long a program that never ends is taken to be, as its author meant it."""
MOST_WORK = 60_000
"""Objects that a model may visit in one trial, so that it leaves time for the others."""

# Rough microseconds, by which the search knows how many trials it can afford.
TRIAL_COST, NODE_COST, STEP_COST, GENERATED_CLASS_COST = 500, 7, 2, 2500


class Belief(TypedDict):
    id: str
    extent: dict[str, Any]
    reading: NotRequired[str]


class Trial(TypedDict):
    run: batch.Run | None
    fired: list[list[int]]
    clauses: list[dict[int, str]]


def _sites_within(model: Model, extent: dict[str, Any]) -> list[Site]:
    if extent["kind"] == "at":
        return [model.sites[extent["site"]]]
    if extent["kind"] == "on":
        return [site for site in model.sites if site.line == extent["line"]]
    if extent["kind"] == "plain":
        least = min(site.doubt for site in model.sites)
        return [site for site in model.sites if site.doubt == least]
    if extent["kind"] == "before":
        return [site for site in model.sites if site.line < extent["line"]]
    return [site for site in model.sites if site.line >= extent.get("line", 0)]


def _is_no_prediction(error: PythonError | None) -> bool:
    """The rewritten tree did not compile, or the run never came to an end."""
    return error is not None and (
        error["line"] is None
        or error["type"] == "SyntaxError"
        or error["message"].startswith(("maximum recursion depth", "Stack overflow"))
    )


class Subject:
    """A program, read once for all its hypotheses."""

    def __init__(self, source: str, scaffold: dict[str, Any] | None) -> None:
        base = Rewritten(ast.parse(source))
        if scaffold:
            module, _, entry = f"namesake.{scaffold['entry']}".rpartition(".")
            base = getattr(importlib.import_module(module), entry)(source, scaffold.get("args"))
            ast.fix_missing_locations(base.tree)
        self.outline = Outline(source, base.tree)
        self._support = base.support
        self._models: dict[tuple[str, str], Model] = {}
        self._applied: list[edits.Edit] = []

    def model(self, belief: Belief) -> Model:
        kind = MODELS[belief["id"]]
        key = kind.id, belief.get("reading", kind.readings[0])
        if key not in self._models:
            self._models[key] = kind(self.outline, key[1])
            self._models[key].prepare()
        return self._models[key]

    def rewritten(
        self, beliefs: list[Belief], inner: Sequence[Patch] = (), outer: Sequence[Patch] = ()
    ) -> Rewritten:
        """Valid until the next: there is one tree. The beliefs' edits go between the others."""
        edits.undo(self.outline, self._applied)
        patches = [*inner]
        for belief in beliefs:
            model = self.model(belief)
            model.fired.clear()
            model.reset()
            patches += [*_sites_within(model, belief["extent"]), model.shared]
        patches += outer
        support = dict(self._support)
        for patch in patches:
            support.update(patch.hooks)
        self._applied = [edit for patch in patches for edit in patch.edits]
        edits.apply(self.outline, self._applied)
        return Rewritten(self.outline.tree, support, located=True)

    def attempt(self, beliefs: list[Belief], steps: int) -> Trial:
        """A model that loops, or that fails in its own code, gives no run."""
        try:
            rewritten = self.rewritten(beliefs)
            watch = guard.watch(min(10 * steps, MOST_WORK))
            run = batch.run(self.outline.source, rewritten, steps)
        except Exception:
            return {"run": None, "fired": [], "clauses": []}
        is_void = watch.broken or (beliefs and _is_no_prediction(run["error"]))
        fired = [self.model(belief).fired for belief in beliefs]
        return {
            "run": None if is_void or run["limit"] else run,
            "fired": [list(sites) for sites in fired],
            "clauses": [{site: text for site, text in sites.items() if text} for sites in fired],
        }

    def readings(self) -> list[dict[str, object]]:
        """Every reading that has a site, each belief's first before any second."""
        found: list[tuple[int, Model]] = []
        for kind in MODELS.values():
            for rank, reading in enumerate(kind.readings + kind.rare_readings):
                try:
                    found.append((rank, kind(self.outline, reading)))
                except Exception:
                    continue
        return [
            {
                "id": model.id,
                "reading": model.reading,
                "rare": model.reading in model.rare_readings,
                "ties": model.ties,
                "sites": [
                    {"line": site.line, "clause": site.clause, "doubt": site.doubt}
                    for site in model.sites
                ],
            }
            for _, model in sorted(found, key=lambda entry: entry[0])
            if model.sites
        ]


def ids(_: object) -> list[str]:
    return list(MODELS)


def survey(args: dict[str, Any]) -> dict[str, object] | None:
    try:
        subject = Subject(args["source"], args["scaffold"])
    except SyntaxError, RecursionError:
        return None
    readings = subject.readings()
    generated = sum(args["source"].count(word) for word in ("@dataclass", "amedtuple(", "Tuple)"))
    size = NODE_COST * len(subject.outline.positions) + GENERATED_CLASS_COST * generated
    if args.get("endless"):
        cost = TRIAL_COST + size + STEP_COST * 4 * ENDLESS_STEPS
        return {"run": None, "steps": ENDLESS_STEPS, "cost": cost, "readings": readings}
    for steps in STEP_LIMITS:
        if run := subject.attempt([], steps)["run"]:
            cost = TRIAL_COST + size + STEP_COST * steps + len(run["stdout"])
            return {"run": run, "steps": steps, "cost": cost, "readings": readings}
    return None


def try_all(args: dict[str, Any]) -> list[Trial]:
    subject = Subject(args["source"], args["scaffold"])
    guard.start()
    steps, printed = 3 * args["steps"] + 500, 4 * args["printed"] + 1000
    trials = [subject.attempt(beliefs, steps) for beliefs in args["hypotheses"]]
    for trial in trials:
        if trial["run"] and len(trial["run"]["stdout"]) > printed:
            trial["run"] = None
    return trials


def rewrite(source: str, args: dict[str, Any]) -> Rewritten:
    """For one run or trace of its own."""
    return Subject(source, args.get("scaffold")).rewritten(args["beliefs"])
