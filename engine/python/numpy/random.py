"""Random numbers that repeat. They are not NumPy's, not even after `seed`."""

from collections.abc import Callable
from math import prod
from random import Random
from typing import Any

from namesake import variation

from . import _namespace
from ._array import build, copied, ndarray, require_writeable, to_array
from ._assigning import assign
from ._creation import arange
from ._dtypes import FLOAT, INT, DType
from ._indexing import get_item
from ._layout import whole
from ._operators import define
from ._refusal import Builtin, refuse
from ._shaping import to_shape


def _draw(size: Any, one: Callable[[], Any], dtype: DType = FLOAT) -> Any:
    if size is None:
        return one()
    return build([one() for _ in range(prod(to_shape(size)))], to_shape(size), dtype)


def _floats(*numbers: Any) -> list[float]:
    return [float(x) if not to_array(x)._shape else refuse("arrays of bounds") for x in numbers]


class Generator(metaclass=Builtin):
    __slots__ = ("_source",)

    def __init__(self, seed: int | None = None) -> None:
        # An unseeded generator differs from the last, as NumPy's do.
        key = _global._source.random() if seed is None else whole(seed)
        # `check` runs a program in several worlds, and so finds out that it prints these numbers.
        self._source = Random(f"{key} in world {variation.random_world}")

    def random(self, size: Any = None) -> Any:
        return _draw(size, self._source.random)

    def uniform(self, low: float = 0.0, high: float = 1.0, size: Any = None) -> Any:
        return _draw(size, lambda: self._source.uniform(*_floats(low, high)))

    def normal(self, loc: float = 0.0, scale: float = 1.0, size: Any = None) -> Any:
        return _draw(size, lambda: self._source.gauss(*_floats(loc, scale)))

    def standard_normal(self, size: Any = None) -> Any:
        return self.normal(size=size)

    def choice(self, a: Any, size: Any = None, replace: bool = True) -> Any:
        pool = to_array(a) if to_array(a)._shape else arange(a)
        count = 1 if size is None else prod(to_shape(size))
        if pool.ndim > 1 or pool.size < (1 if replace else count):
            refuse("a random choice among rows, or among too few")
        if size is None:
            drawn = get_item(pool, self._source.randrange(pool.size))
            return drawn if to_array(a)._shape else int(drawn)
        draw = self._source.choices if replace else self._source.sample
        return get_item(pool, build(draw(range(pool.size), k=count), to_shape(size), INT))

    def integers(self, low: int, high: int | None = None, size: Any = None) -> Any:
        drawn = _randint(low, high, size, self)
        return INT.type(drawn) if size is None else drawn

    def shuffle(self, x: Any) -> None:
        if type(x) is list:
            return self._source.shuffle(x)
        require_writeable(x, "array")
        return assign(x, get_item(x, self._source.sample(range(len(x)), len(x))))

    def permutation(self, x: Any) -> ndarray:
        made = copied(to_array(x)) if to_array(x)._shape else arange(x)
        self.shuffle(made)
        return made

    def __getattr__(self, name: str) -> Any:
        refuse(f"Generator.{name}")


def _randint(low: int, high: int | None, size: Any, generator: Generator) -> Any:
    choices = range(low) if high is None else range(low, high)
    return _draw(size, lambda: choices[int(generator._source.random() * len(choices))], INT)


def _seed(seed: int | None = None) -> None:
    _global._source = Generator(seed)._source


_SHARED = ("random", "uniform", "normal", "standard_normal", "choice", "shuffle", "permutation")
_global = Generator(0)
_namespace.publish(
    globals(),
    **{name: getattr(_global, name) for name in _SHARED},
    seed=_seed,
    default_rng=lambda seed=None: Generator(seed),
    rand=lambda *shape: _global.random([*map(whole, shape)] or None),
    randn=lambda *shape: _global.normal(size=[*map(whole, shape)] or None),
    randint=lambda low, high=None, size=None: _randint(low, high, size, _global),
)
define(Generator, **{name: vars(Generator)[name] for name in (*_SHARED, "integers")})
