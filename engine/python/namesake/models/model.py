"""What every misconception is built on."""

import ast
from collections.abc import Callable, Iterable
from functools import partial
from itertools import count
from typing import Any, ClassVar

from namesake.models.runtime.calls import intercepted
from namesake.models.runtime.marks import Mark
from namesake.models.syntax.build import block, changed, load, pick
from namesake.models.syntax.edits import Edit, Layer, locate
from namesake.models.syntax.forms import is_docstring
from namesake.models.syntax.outline import Outline
from namesake.models.syntax.scopes import Function

type Hook = Callable[..., Any]
type Watched = Callable[[], Any]

_hook_numbers = count()

# How much a site counts against its belief in a tie. Holding a belief only in part counts 1.
POINTED = -0.1
"""The program seems written to try this very belief, so it wins among plain ones."""
PLAIN = 0.0
DOUBTFUL = 0.25
"""The belief fits, but gives way to one that fits plainly."""
STRAINED = 0.5
"""The belief applies here, but the code is more likely about something else."""
FAR_FETCHED = 1.25
"""Someone who held the belief would hardly have written this code."""


class Patch:
    """Edits that go together, and the hooks that their code calls. A hook gets the patch first."""

    def __init__(self) -> None:
        self.edits: list[Edit] = []
        self.hooks: dict[str, Hook] = {}

    def call(self, hook: Hook, *args: ast.expr) -> ast.Call:
        return self.caller(hook)(*args)

    def caller(self, hook: Hook) -> Callable[..., ast.Call]:
        """Makes calls of `hook`, for an edit to use when it is applied."""
        name = f"_ns_{next(_hook_numbers)}"
        self.hooks[name] = partial(hook, self)
        return lambda *args: ast.Call(load(name), list(args), [])

    def replace(self, node: ast.AST, build: Callable[[Any], ast.AST]) -> None:
        self.edits.append(Edit(node, Layer.REPLACE, build))

    def wrap(self, node: ast.AST, build: Callable[[Any], ast.AST]) -> None:
        self.edits.append(Edit(node, Layer.WRAP, build))

    def filter(self, node: ast.expr, hook: Hook, *args: ast.expr) -> None:
        """The expression's value becomes `hook(value, *args)`."""
        call = self.caller(hook)
        self.wrap(node, lambda value: call(value, *args))

    def watch(self, node: ast.expr) -> Watched:
        """
        Gives a function by which a hook takes the value that the expression had, after every
        filter. Each value can be taken once, the latest first, so recursion keeps them apart.
        """
        values: list[object] = []
        note = self.caller(lambda _patch, value: values.append(value) or value)
        self.edits.append(Edit(node, Layer.WATCH, note))
        return values.pop

    def intercept(self, node: ast.Call, handler: Hook, *args: ast.expr) -> None:
        """`handler(call, *args)` takes the call's place, once the arguments have been evaluated."""
        self.intercept_callee(node.func, handler, *args)

    def intercept_callee(self, node: ast.expr, handler: Hook, *args: ast.expr) -> None:
        """The same for each call of what the expression gives, whoever makes that call."""

        def hook(patch: Patch, callee: object, *values: object) -> object:
            return intercepted(callee, lambda call: handler(patch, call, *values))

        self.filter(node, hook, *args)

    def before(self, node: ast.stmt, statement: ast.stmt) -> None:
        locate(statement, node.lineno)
        self.wrap(node, lambda current: block(statement, current))

    def after(self, node: ast.stmt | ast.expr, action: Any) -> None:
        """`action` is an expression, or after a statement it may be a statement."""
        if isinstance(node, ast.expr):
            self.wrap(node, lambda value: pick(0, value, action))
        else:
            statement = locate(ast.Expr(action) if isinstance(action, ast.expr) else action, -1)
            self.wrap(node, lambda current: block(current, statement))

    def on_entry(self, function: Function, action: ast.expr) -> None:
        if isinstance(function, ast.Lambda):
            self.wrap(function.body, lambda body: pick(1, action, body))
        else:
            self.before(first_statement(function), ast.Expr(action))

    def on_each_pass(self, loop: ast.For, statement: ast.stmt) -> None:
        """Runs as part of the loop's own step, once its variables are bound."""
        locate(statement, loop.lineno)
        self.edits.append(
            Edit(
                loop.body[0], Layer.LEAD, lambda first: locate(block(statement, first), loop.lineno)
            )
        )

    def declare(self, function: ast.FunctionDef, declaration: ast.stmt) -> None:
        first = first_statement(function)
        self.edits.append(Edit(first, Layer.DECLARE, lambda current: block(declaration, current)))

    def on_definition(self, function: Function, hook: Hook, *args: ast.expr) -> None:
        """The new function becomes `hook(function, *args)`, before any decorator sees it."""
        if isinstance(function, ast.Lambda):
            return self.filter(function, hook, *args)
        decorator = locate(
            self.call(lambda patch, *values: lambda made: hook(patch, made, *values), *args),
            function.lineno,
        )
        self.replace(
            function, lambda node: changed(node, decorator_list=[*node.decorator_list, decorator])
        )
        return None


def first_statement(function: ast.FunctionDef | ast.AsyncFunctionDef) -> ast.stmt:
    """The first that runs: not a docstring, nor a declaration."""
    for statement in function.body:
        if not is_docstring(statement) and not isinstance(statement, ast.Global | ast.Nonlocal):
            return statement
    return function.body[-1]


class Site(Patch):
    """One place where a learner may apply a belief."""

    def __init__(
        self, fired: dict[int, str | None], number: int, line: int, clause: str, doubt: float
    ) -> None:
        super().__init__()
        self._fired = fired
        self.number = number
        self.line = line
        self.clause = clause
        self.doubt = doubt

    def fire(self, clause: str | None = None) -> None:
        """
        Notes that the run has left Python's path here. A run in which no site fires is void.
        `clause` replaces the site's own, to say what only the run shows, such as a type.
        """
        self._fired[self.number] = self._fired.get(self.number) or clause

    def fired_with[T](self, value: T) -> T:
        self.fire()
        return value


class Model:
    """One reading of one belief, applied to one program."""

    id: ClassVar[str]
    """The name of the module, with dashes."""
    ties: ClassVar[bool] = False
    """Whether the belief ties two places, so that it may pass a change on to another tie."""
    doubt: ClassVar[float] = PLAIN
    """That of its sites, unless they have their own. A sweeping belief is strained everywhere."""
    readings: ClassVar[tuple[str, ...]] = ("plain",)
    """The ways in which people hold the belief, likeliest first."""
    rare_readings: ClassVar[tuple[str, ...]] = ()
    """These explain answers too, but rank lower, and no exercise is said to detect by them."""

    def __init_subclass__(cls) -> None:
        cls.id = cls.__module__.rpartition(".")[2].replace("_", "-")

    def __init__(self, outline: Outline, reading: str) -> None:
        self.outline = outline
        self.quote = outline.quote
        self.reading = reading
        self.sites: list[Site] = []
        self.fired: dict[int, str | None] = {}
        self.shared = Patch()
        """Edits that are needed whichever sites are in use."""
        self.plan()

    def site(
        self, node: ast.expr | ast.stmt | ast.arg, clause: str, doubt: float | None = None
    ) -> Site:
        """`clause` completes "Your answer is what Python would print if"."""
        doubt = self.doubt if doubt is None else doubt
        self.sites.append(Site(self.fired, len(self.sites), node.lineno, clause, doubt))
        return self.sites[-1]

    def plan(self) -> None:
        """Finds the sites and says how to edit each."""
        raise NotImplementedError

    def prepare(self) -> None:
        """Adds the shared edits. It is called only if the model is going to run."""

    def reset(self) -> None:
        """Forgets the last run."""

    def marks(self) -> Iterable[Mark]:
        """What the picture now shows of the belief, beyond names and objects."""
        return ()
