"""After `a = l[0]`, replacing `l[0]` changes `a`, and the reverse."""

import ast
from functools import partial
from types import FunctionType
from typing import Any

from namesake.models.linking import LinkingModel
from namesake.models.locating import filled_slots, locator
from namesake.models.model import DOUBTFUL, Patch, Site
from namesake.models.runtime import places
from namesake.models.runtime.calls import Call
from namesake.models.runtime.places import Place
from namesake.models.syntax import forms
from namesake.models.syntax.build import variable
from namesake.models.syntax.stores import constructor_arguments, display_parts, stored_arguments


class NameTracksSlot(LinkingModel):
    ties = True
    readings = ("both", "follows", "writes-back", "moves-on", "slot-to-slot")
    """
    In the fourth, `node = node.next` moves the tie to the next slot and changes none. In the last,
    `v[0] = w[1]`, `[w[1]]` and `v.append(w[1])` tie one slot to another.
    """
    rare_readings = ("through-returns",)
    """`cell = at(1)` ties `cell` to the slot that the function returned."""

    def reset(self) -> None:
        super().reset()
        self._noted: Any = None

    def prepare(self) -> None:
        super().prepare()
        for slot in self._returned_slots() if self.reading == "through-returns" else ():
            find = locator(self.outline, self.shared, slot)[1]
            self.shared.filter(slot, partial(self._note_slot, find))

    def plan(self) -> None:
        if self.reading == "through-returns":
            self._plan_results()
            return
        if self.reading == "slot-to-slot":
            self._plan_slots()
            return
        bound = [*forms.bindings(self.outline)]
        if self.reading == "moves-on" and not any(
            forms.walks_on(t, value) for _, t, value in bound
        ):
            return
        for node, target, value in bound:
            if isinstance(target, ast.Tuple | ast.List) and (
                isinstance(value, ast.Name) or forms.is_slot(value)
            ):
                self._plan_unpacking(node, target.elts, value)
            elif isinstance(target, ast.Name) and self.outline.is_variable(target):
                if forms.is_slot(value):
                    # After `node = node.next`, `node.next` is another slot than the one read.
                    slot = (
                        "the slot it read" if forms.walks_on(target, value) else self.quote(value)
                    )
                    site = self._site(node, f"`{target.id}`", slot)
                    code, find = locator(self.outline, site, value)
                    writes = forms.walks_on(target, value) and self.reading != "moves-on"
                    link = partial(self._step if writes else self._link, find)
                    site.after(node, site.call(link, code, variable(target.id)))
                elif isinstance(value, ast.IfExp):
                    self._plan_choice(node, target, [value.body, value.orelse])
                elif isinstance(value, ast.Call) and forms.called_name(value) in ("get", "getattr"):
                    self._plan_lookup(node, target.id, value)

    def _plan_choice(
        self, node: ast.stmt | ast.expr, target: ast.Name, slots: list[ast.expr]
    ) -> None:
        """As in `node = node.left if small else node.right`."""
        if all(map(forms.is_slot, slots)):
            site = self._site(node, f"`{target.id}`", "the chosen slot")
            for slot in slots:
                site.filter(slot, partial(self._note_slot, locator(self.outline, site, slot)[1]))
            link = partial(self._link, lambda _: self._noted)
            site.after(node, site.call(link, ast.Constant(None), variable(target.id)))

    def _plan_slots(self) -> None:
        for node, target, value in forms.bindings(self.outline):
            if forms.is_slot(target) and forms.is_slot(value):
                site = self._site(node, self.quote(target), self.quote(value))
                (_, newer), (_, older) = (
                    locator(self.outline, site, target),
                    locator(self.outline, site, value),
                )
                site.after(node, site.call(partial(self._link_slots, newer, older)))
        for node, part in display_parts(self.outline):
            is_fixed = isinstance(node, ast.List | ast.Tuple) and not any(
                isinstance(each, ast.Starred) for each in node.elts
            )
            is_fixed = is_fixed or (isinstance(node, ast.Dict) and None not in node.keys)
            if is_fixed and forms.is_slot(part):
                site = self._site(node, "its slot", self.quote(part))
                newer = partial(_nth, self.outline.positions[part].index_in_field or 0)
                site.filter(
                    node, partial(self._link_slots, newer, locator(self.outline, site, part)[1])
                )
        for call, value in (*stored_arguments(self.outline), *constructor_arguments(self.outline)):
            if forms.is_slot(value):
                site = self._site(call, "what it stored", self.quote(value))
                keyword = getattr(self.outline.parent(value), "arg", None)
                older = locator(self.outline, site, value)[1]
                site.intercept(call, partial(self._store, forms.called_name(call), keyword, older))

    def _store(self, name: str, keyword: str | None, older: Any, site: Site, call: Call) -> object:
        source, result = older(None), call.proceed()
        for slot in filled_slots(name, keyword, call, result):
            self.connect(site, slot, source)
        return result

    def _link_slots(self, newer: Any, older: Any, site: Site, made: object = None) -> object:
        self.connect(site, newer(made), older(None))
        return made

    def _site(self, node: ast.stmt | ast.expr, name: str, slot: str) -> Site:
        effect = {
            "follows": f"made {name} follow whatever is later put in {slot}",
            "writes-back": f"made rebinding {name} change {slot} too",
        }.get(self.reading, f"tied {name} to {slot}, so that replacing one changed both")
        doubt = DOUBTFUL if self.reading == "slot-to-slot" else None
        return self.site(node, f"{self.quote(node)} {effect}", doubt)

    def _plan_unpacking(
        self, node: ast.stmt | ast.expr, parts: list[ast.expr], source: ast.expr
    ) -> None:
        site = self._site(node, "each name", f"its slot of {self.quote(source)}")
        site.filter(source, self._note)
        stars = [index for index, part in enumerate(parts) if isinstance(part, ast.Starred)]
        for index, part in enumerate(parts):
            if isinstance(part, ast.Name) and self.outline.is_variable(part):
                position = index - len(parts) if stars and index > stars[0] else index
                link = partial(self._link, lambda _, at=position: _element(at, self._noted))
                site.after(node, site.call(link, ast.Constant(None), variable(part.id)))

    def _note(self, _patch: Patch, container: object) -> object:
        self._noted = container
        return container

    def _note_slot(self, find: Any, _patch: Patch, value: object) -> object:
        self._noted = find(None)
        return value

    def _returned_slots(self) -> list[ast.expr]:
        results = (node.value for node in self.outline.all(ast.Return))
        return [each for each in results if each and forms.is_slot(each)]

    def _plan_results(self) -> None:
        for node, target, value in forms.bindings(self.outline) if self._returned_slots() else ():
            if self.outline.is_variable(target) and forms.may_call_program(self.outline, value):
                site = self._site(node, self.quote(target), "the slot that was returned")
                link = partial(self._link, lambda _: self._noted)
                site.after(node, site.call(link, ast.Constant(None), variable(ast.unparse(target))))

    def _plan_lookup(self, node: ast.stmt | ast.expr, name: str, lookup: ast.Call) -> None:
        slots: list[Place | None] = []

        def note(_site: Site, call: Call) -> object:
            if call.callee is getattr:
                slots.append(places.attribute(*call.args[:2]))
            else:
                holder = call.receiver
                slots.append(places.item(holder, call.args[0]) if call.args else None)
            return call.proceed()

        site = self._site(node, f"`{name}`", "that entry")
        site.intercept(lookup, note)
        link = partial(self._link, lambda _: slots.pop())
        site.after(node, site.call(link, ast.Constant(None), variable(name)))

    def _step(self, find: Any, site: Site, value: object, reader: FunctionType) -> None:
        """`node = node.next` first replaces what is in the slot that `node` was tied to."""
        self.links.settle()
        self._link(find, site, value, reader)

    def _link(self, find: Any, site: Site, value: object, reader: FunctionType) -> None:
        name = places.variable(reader)
        if self.reading != "follows":
            self.links.forget(name)
        self.connect(site, name, find(value))


def _nth(position: int, display: Any) -> Place | None:
    keys = list(display) if type(display) is dict else range(len(display))
    return places.item(display, keys[position]) if position < len(keys) else None


def _element(position: int, container: object) -> Place | None:
    return None if isinstance(container, str) else places.item(container, position)
