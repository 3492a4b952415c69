"""A slice or a copy is a view of the original."""

import ast
from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import locator
from namesake.models.mirroring import Mirrors
from namesake.models.model import STRAINED, Patch, Site, Watched
from namesake.models.runtime import array_views, arrays, marks, objects, places
from namesake.models.runtime.array_views import ImaginedView
from namesake.models.runtime.calls import Call
from namesake.models.runtime.copying import duplicate
from namesake.models.runtime.guard import spend
from namesake.models.syntax.arrays import possible_copies
from namesake.models.syntax.copies import shallow_copies
from namesake.models.syntax.forms import called_name, is_discarded, is_reference, is_slice, is_slot


@dataclass
class _View:
    site: Site
    part: list[Any]
    whole: list[Any]
    start: int
    length: int


class CopyIsAlias(LinkingModel):
    readings = ("same-object", "inner-shared", "sorted-too")
    """In the second, `deepcopy` shares the objects inside. In the third, `sorted` is no copy."""
    rare_readings = ("reversed-too", "built-too", "one-way", "resizing", "converted-too")
    """
    `reversed(a)` turns `a` itself round; or `a + b` and `a * n` are views of their operands; or a
    copy receives the changes that are made to its original, and keeps its own to itself; or a
    slice that grows or shrinks does so inside its original; or `list(text)` and
    `[row[0] for row in rows]` are views of what they were made from.
    """

    def reset(self) -> None:
        super().reset()
        self._views: list[_View] = []
        self._drawn: list[marks.Mark] = []
        self._array_views: list[ImaginedView] = []
        self._mirrors.clear()

    def marks(self) -> Iterable[marks.Mark]:
        return [*self._drawn, *(marks.view(each.part, each.whole) for each in self._array_views)]

    def prepare(self) -> None:
        self._mirrors = Mirrors()
        if self.reading == "one-way":
            self._mirrors.prepare(self)
        has_slice = any(map(is_slice, self.outline.all(ast.Subscript)))
        has_arrays = any(possible_copies(self.outline))
        if self.reading in ("built-too", "converted-too") or has_slice or has_arrays:
            self.settle_after_statements()

    def plan(self) -> None:
        if self.reading == "reversed-too":
            self._plan_reversals()
        elif self.reading == "built-too":
            self._plan_sums()
        elif self.reading == "converted-too":
            self._plan_conversions()
        elif self.reading == "one-way":
            self._plan_followers()
        elif self.reading != "resizing" or any(map(is_slice, self.outline.all(ast.Subscript))):
            self._plan_copies()

    def _plan_followers(self) -> None:
        for node, original in shallow_copies(self.outline):
            if is_reference(original):
                effect = f"still got each change to {self.quote(original)}"
                site = self.site(node, f"the copy {self.quote(node)} {effect}")
                site.filter(node, partial(self._follow, site.watch(original)))

    def _follow(self, source: Watched, site: Site, copied: object) -> object:
        original = source()
        is_whole = len(objects.contents(copied)) == len(objects.contents(original))
        return self._mirrors.follow(site, copied, original) if is_whole else copied

    def _plan_conversions(self) -> None:
        for node in self.outline.all(ast.Call, ast.ListComp):
            match node:
                case ast.Call(ast.Name("list"), [ast.Call(ast.Attribute(original, "values"), [])]):
                    pass
                case ast.Call(ast.Name("list"), [original]) if is_reference(original):
                    pass
                case ast.ListComp(slot, [ast.comprehension(_, source)]) if is_slot(slot):
                    site = self.site(node, self._view_clause(node, source))
                    found: list[places.Place | None] = []
                    find = locator(self.outline, site, slot)[1]
                    site.filter(slot, partial(self._gather, found, find))
                    site.filter(node, partial(self._link_each, found))
                    continue
                case _:
                    continue
            site = self.site(node, self._view_clause(node, original))
            is_of_values = self.outline.parent(original) is not node
            site.filter(node, partial(self._converted, site.watch(original), is_of_values))

    def _gather(self, found: list[Any], find: Any, _site: Site, value: object) -> object:
        found.append(find(None))
        return value

    def _converted(self, source: Watched, is_of_values: bool, site: Site, made: Any) -> object:
        original = source()
        if isinstance(original, dict) != is_of_values or type(original) is list:
            return made
        keys: Any = original if is_of_values else range(len(made))
        return self._link_each([places.item(original, key) for key in keys], site, made)

    def _link_each(self, slots: list[places.Place | None], site: Site, made: Any) -> object:
        for index, slot in enumerate(slots[len(slots) - len(made) :]):
            if slot and slot.get() is not places.EMPTY:
                self.links.connect(places.Item(made, index), slot, "both", site)
        slots.clear()
        return made

    def _plan_reversals(self) -> None:
        for call in self.outline.all(ast.Call):
            if called_name(call) == "reversed" and call.args and is_reference(call.args[0]):
                clause = f"{self.quote(call)} reversed {self.quote(call.args[0])} itself"
                self.site(call, clause).intercept(call, self._reverse)

    def _reverse(self, site: Site, call: Call) -> object:
        if call.callee is not reversed or type(call.args[0]) is not list:
            return call.proceed()
        call.args[0].reverse()
        return site.fired_with(iter(call.args[0]))

    def _plan_sums(self) -> None:
        for node in self.outline.all(ast.BinOp):
            if isinstance(node.op, ast.Add | ast.Mult) and is_reference(node.left):
                site = self._view_site(node, node.left)
                repeats = isinstance(node.op, ast.Mult)
                site.filter(node, partial(self._built, site.watch(node.left), repeats))

    def _built(self, source: Watched, repeats: bool, site: Site, built: Any) -> object:
        original = source()
        if type(original) is list and type(built) is list and original:
            size = len(objects.contents(original))
            self._drawn.append(marks.view(built, original))
            for index in range(len(objects.contents(built)) if repeats else size):
                ends = places.Item(built, index), places.Item(original, index % size)
                self.links.connect(*ends, "both", site)
        return built

    def _view_clause(self, node: ast.expr, original: ast.expr) -> str:
        return f"{self.quote(node)} were a view of {self.quote(original)}, not a new object"

    def _view_site(self, node: ast.expr, original: ast.expr) -> Site:
        clause, whole = self._view_clause(node, original), self.quote(original)
        if called_name(node) == "sorted":
            clause = f"{self.quote(node)} sorted {whole} itself, and made no new list"
        elif not isinstance(node, ast.Subscript | ast.BinOp):
            clause = f"{self.quote(node)} gave {whole} itself, not a new object"
        doubt = STRAINED if is_discarded(self.outline, node) else None
        return self.site(node, clause, doubt)

    def _plan_copies(self) -> None:
        calls = [call for call in self.outline.all(ast.Call) if call.args]
        for call in (call for call in calls if called_name(call) == "deepcopy"):
            shares = "the objects inside" if self.reading == "inner-shared" else "the object itself"
            self.site(call, f"{self.quote(call)} still shared {shares}").intercept(
                call, self._deepcopy
            )
        sorts = [(call, call.args[0]) for call in calls if called_name(call) == "sorted"]
        if self.reading == "inner-shared" or (self.reading == "sorted-too" and not sorts):
            return
        copies = [*shallow_copies(self.outline), *(sorts if self.reading == "sorted-too" else ())]
        for node, original in copies:
            site = self._view_site(node, original)
            if isinstance(node, ast.Subscript):
                site.filter(node, partial(self._view, site.watch(original), site.watch(node.slice)))
            else:
                site.filter(node, partial(self._original, site.watch(original)))
        if self.reading == "same-object":
            self._plan_array_copies()

    def _plan_array_copies(self) -> None:
        for node, original in possible_copies(self.outline):
            clause = f"{self.quote(node)} were a view of {self.quote(original)}, not a copy"
            site = self.site(node, clause, STRAINED if is_discarded(self.outline, node) else None)
            index = site.watch(node.slice) if isinstance(node, ast.Subscript) else lambda: ...
            site.filter(node, partial(self._array_view, site.watch(original), index))

    def settle(self, _patch: Patch) -> None:
        spend(len(self._views) // 2)
        for view in self._views:
            if len(view.part) != view.length:
                view.site.fire()
                view.whole[view.start : view.start + view.length] = view.part
                view.length = len(view.part)
        self._array_views = array_views.settle(self._array_views)
        self.links.settle()

    def _array_view(self, source: Watched, index: Watched, site: Site, part: Any) -> object:
        whole, key = source(), index()
        if not (arrays.is_array(part) and arrays.is_array(whole)) or arrays.is_view(part, whole):
            return part
        numbers = arrays.numbered(whole)[key].flatten().tolist()
        # A conversion or another order of the elements leaves no way back to their places.
        if whole.flatten()[numbers].tolist() == part.flatten().tolist():
            self._array_views.append(ImaginedView(site, part, whole, numbers))
        return part

    def _deepcopy(self, site: Site, call: Call) -> object:
        site.fire()
        return (
            duplicate(call.args[0], "shallow") if self.reading == "inner-shared" else call.args[0]
        )

    def _original(self, source: Watched, site: Site, copied: object) -> object:
        original = source()
        if type(original) is not type(copied) or not objects.is_mutable(original):
            return copied
        site.fire()
        if type(original) is list:
            objects.refill(original, objects.contents(copied))
        return original

    def _view(self, source: Watched, index: Watched, site: Site, copied: Any) -> object:
        original, chosen = source(), index()
        if not isinstance(original, objects.SEQUENCES):
            return copied
        indexes = range(len(original))[chosen]
        if indexes == range(len(original)):
            site.fire()
            return original
        self._drawn.append(marks.view(copied, original))
        if self.reading == "resizing" and indexes.step == 1 and type(original) is list:
            self._views.append(_View(site, copied, original, indexes.start, len(indexes)))
        for own, its in enumerate(indexes):
            self.links.connect(places.Item(copied, own), places.Item(original, its), "both", site)
        return copied
