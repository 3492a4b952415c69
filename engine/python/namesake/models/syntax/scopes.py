"""Which variable a name means."""

import ast
from dataclasses import dataclass, field

type Function = ast.FunctionDef | ast.AsyncFunctionDef | ast.Lambda

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)
COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


@dataclass(eq=False)
class Scope:
    node: ast.AST
    outer: Scope | None
    bound: dict[str, ast.AST] = field(default_factory=dict[str, ast.AST])
    """Each name that is bound here, and the node that first binds it."""
    declared: dict[str, ast.AST] = field(default_factory=dict[str, ast.AST])
    """The `global` or `nonlocal` statement of each name that has one."""

    @property
    def is_class(self) -> bool:
        return isinstance(self.node, ast.ClassDef)

    @property
    def variables(self) -> list[str]:
        return [name for name in self.bound if name not in self.declared]

    @property
    def module(self) -> Scope:
        return self.outer.module if self.outer else self

    def owner(self, name: str) -> Scope | None:
        """The scope whose variable `name` means here. None for a built-in or unknown name."""
        if isinstance(self.declared.get(name), ast.Global):
            return self.module
        if name in self.bound and name not in self.declared:
            return self
        return self.owner_outside(name)

    def owner_outside(self, name: str) -> Scope | None:
        outer = self.outer
        while outer and outer.is_class:
            outer = outer.outer
        return outer and outer.owner(name)

    def is_within(self, other: Scope) -> bool:
        return self is other or (self.outer is not None and self.outer.is_within(other))

    def record(self, node: ast.AST) -> None:
        match node:
            case ast.Name(name, ast.Store() | ast.Del()) | ast.arg(name):
                self.bound.setdefault(name, node)
            case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.ClassDef(name):
                self.bound.setdefault(name, node)
            case ast.ExceptHandler(name=str(name)) | ast.MatchAs(name=str(name)):
                self.bound.setdefault(name, node)
            case ast.MatchStar(str(name)) | ast.MatchMapping(rest=str(name)):
                self.bound.setdefault(name, node)
            case ast.alias(name, alias):
                self.bound.setdefault(alias or name.partition(".")[0], node)
            case ast.Global(names) | ast.Nonlocal(names):
                self.declared.update(dict.fromkeys(names, node))
                for name in names if isinstance(node, ast.Global) else ():
                    self.module.bound.setdefault(name, node)
            case _:
                pass


def parameters(function: Function) -> list[ast.arg]:
    args = function.args
    stars = [star for star in (args.vararg, args.kwarg) if star]
    return [*args.posonlyargs, *args.args, *args.kwonlyargs, *stars]
