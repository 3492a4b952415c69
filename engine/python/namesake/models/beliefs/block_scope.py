"""What an `if` or a loop binds stays inside it."""

import ast
from functools import partial
from types import FunctionType

from namesake.models.model import PLAIN, STRAINED, Model, Patch, Site
from namesake.models.outer_names import outer_value
from namesake.models.runtime import places
from namesake.models.runtime.guard import fail, fail_undefined
from namesake.models.syntax.build import variable
from namesake.models.syntax.edits import locate
from namesake.models.syntax.forms import stored_names

_KEYWORDS: dict[type, str] = {
    ast.If: "if",
    ast.For: "for",
    ast.While: "while",
    ast.With: "with",
    ast.Try: "try",
}


class BlockScope(Model):
    readings = ("new-names", "assignments")
    """
    As in Java, a block's new names and a loop's variable end with it; or every plain assignment in
    a block makes a name of the block's own.
    """
    rare_readings = ("updates-too",)
    """Even `total += x` changes only the block's own `total`."""

    def reset(self) -> None:
        self._saved: dict[Site, list[list[object]]] = {}
        self._ended: set[object] = set()

    def plan(self) -> None:
        self._locals: set[tuple[object, str]] = set()
        for node in self.outline.all(ast.If, ast.For, ast.While, ast.With, ast.Try):
            keyword = _KEYWORDS[type(node)]
            # An `elif` ends with its `if`, and an exercise adds blocks that the program lacks.
            line = self.outline.source.splitlines()[node.lineno - 1 : node.lineno]
            if "".join(line).lstrip().startswith(keyword) and (names := self._bound_in(node)):
                self._plan_block(node, keyword, names)

    def _bound_in(self, node: ast.stmt) -> dict[str, bool]:
        """The names that are used outside too, and whether the block hides an earlier binding."""
        outline, scope = self.outline, self.outline.scope(node)
        inside = {each for each in ast.walk(node) if isinstance(each, ast.Name)}
        own = stored_names(node.target) if isinstance(node, ast.For) else set[str]()
        found: dict[str, bool] = {}
        for name in (n for n in outline.all(ast.Name) if n in inside):
            is_bound = isinstance(name.ctx, ast.Store) and outline.scope(name) is scope
            if is_bound and outline.is_variable(name) and name.id not in scope.declared:
                is_update = isinstance(outline.parent(name), ast.AugAssign)
                hides = {"assignments": not is_update, "updates-too": True}.get(self.reading, False)
                found[name.id] = found.get(name.id, False) or hides or name.id in own
        return found

    def _plan_block(self, node: ast.stmt, keyword: str, names: dict[str, bool]) -> None:
        outline, scope = self.outline, self.outline.scope(node)
        first, last = node.lineno, node.end_lineno or node.lineno
        used = {
            name.id
            for name in outline.all(ast.Name)
            if name.id in names and outline.owner(name) is scope
            if not first <= name.lineno <= last
        }
        if not (names := {name: hides for name, hides in names.items() if name in used}):
            return
        self._locals.update((scope, name) for name in names if scope is not outline.module)
        clause = f"the `{next(iter(names))}` that the `{keyword}` block binds stayed inside it"
        site = self.site(node, clause, PLAIN if self.reading == "new-names" else STRAINED)
        enter = ast.Expr(site.call(self._enter, *map(variable, names)))
        leave = site.call(partial(self._leave, keyword, names), *map(variable, names))
        site.wrap(node, lambda current: ast.Try([current], [], [], [locate(ast.Expr(leave), -1)]))
        site.before(node, enter)

    def prepare(self) -> None:
        for name in self.outline.all(ast.Name):
            if (
                isinstance(name.ctx, ast.Load)
                and (self.outline.owner(name), name.id) in self._locals
            ):
                read = self.shared.call(partial(self._read, name.id), variable(name.id))
                self.shared.replace(name, lambda _, read=read: read)

    def _enter(self, site: Site, *readers: FunctionType) -> None:
        self._saved.setdefault(site, []).append([places.variable(each).get() for each in readers])

    def _leave(
        self, keyword: str, names: dict[str, bool], site: Site, *readers: FunctionType
    ) -> None:
        for name, reader, old in zip(names, readers, self._saved[site].pop(), strict=True):
            place = places.variable(reader)
            if place.get() is old or (old is not places.EMPTY and not names[name]):
                continue
            site.fire(f"the `{name}` that the `{keyword}` block binds stayed inside it")
            if old is places.EMPTY:
                self._ended.add(place.key)
                place.unbind()
            else:
                place.set(old)

    def _read(self, name: str, _patch: Patch, reader: FunctionType) -> object:
        """Once a block's name has ended, a function finds the global of that name, or nothing."""
        place = places.variable(reader)
        if place.get() is not places.EMPTY:
            return place.get()
        if place.key not in self._ended:
            fail(UnboundLocalError(f"cannot access local variable {name!r}"))
        value = outer_value(name)
        return fail_undefined(name) if value is places.EMPTY else value
