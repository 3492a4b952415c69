"""
Writes random programs within the subset. Each statement is tried in NumPy itself as it is written,
so that the next can suit the shapes there are, and most statements succeed.
"""

import random
import re
import warnings
from contextlib import redirect_stdout, suppress
from io import StringIO

import numpy as np

# A is an array, B another that mostly broadcasts with it, and V a number or B. The other capitals
# are filled in by the methods of `Writer`.
EXPRESSIONS = """
A ¦ A[KEY] ¦ A[KEY] ¦ A[KEY] ¦ A[BASIC] ¦ A[BASIC] ¦ A[BASIC] ¦ A[BASIC][KEY] ¦ A[A > NUM] ¦ A.T ¦ A.T
A OP V ¦ V OP A ¦ A OP V ¦ A CMP V ¦ NUM CMP A ¦ -A ¦ +A ¦ ~A ¦ abs(A) ¦ A ** 2 ¦ A ** SMALL
SCALAR OP NUM ¦ NUM OP SCALAR ¦ SCALAR CMP SCALAR ¦ SCALAR OP LIST ¦ LIST OP SCALAR ¦ -SCALAR
A == None ¦ SCALAR == 'x' ¦ 'x' * SCALAR ¦ 'x' + SCALAR ¦ SCALAR[0] ¦ [SCALAR, {1: SCALAR}]
round(SCALAR) ¦ round(SCALAR, 1) ¦ int(SCALAR) ¦ f'{SCALAR} {SCALAR:.2f} {A}' ¦ list(range(SCALAR % 3))
np.UNARY(A) ¦ np.BINARY(A, V) ¦ np.sqrt(A) ¦ np.exp(A).round(3) * (abs(A) < 9) ¦ np.log(A).round(3)
A.reshape(SHAPE) ¦ A.reshape(SHAPE) ¦ np.reshape(A, SHAPE) ¦ A.reshape(SHAPE, order='F') ¦ A.T.reshape(-1)
A.ravel() ¦ A.ravel(ORDER) ¦ A.flatten() ¦ A.flatten(ORDER) ¦ A.copy() ¦ A.copy(ORDER) ¦ np.copy(A) ¦ A.view()
A.astype(DTYPE) ¦ A.astype(DTYPE, copy=False) ¦ np.array(A) ¦ np.asarray(A) ¦ np.asarray(A, dtype=DTYPE)
np.array(A, copy=False) ¦ np.array([A, B]) ¦ np.array(LIST, DTYPE) ¦ copy.copy(A) ¦ copy.deepcopy([A, A])[1]
A.transpose(PERMUTATION) ¦ A.squeeze() ¦ np.expand_dims(A, AXIS) ¦ np.flip(A) ¦ np.flip(A, AXIS) ¦ np.fliplr(A)
np.diag(A) ¦ np.split(A, 2)[-1] ¦ np.array_split(A, SMALL + 1, AXIS)[0] ¦ np.split(A, [1, 2])[1]
np.zeros_like(A) ¦ np.ones_like(A, DTYPE) ¦ np.full_like(A, NUM) ¦ np.full(SHAPE, NUM) ¦ np.empty_like(A).shape
A.REDUCTION() ¦ A.REDUCTION(AXIS) ¦ np.REDUCTION(A, axis=AXIS) ¦ A.TOTAL(axis=AXIS, keepdims=True)
(A / 7).sum() ¦ (A / 7).TOTAL(AXIS).tolist() ¦ (A / 7).T[::-1].mean() ¦ np.count_nonzero(A) ¦ str(A.flags)
np.linalg.norm(EXACT) ¦ np.linalg.norm(A, axis=AXIS) ¦ np.linalg.norm(A.ravel(), np.inf) ¦ np.triu(A, INT) ¦ np.tril(A) ¦ np.hsplit(A, 2)[1]
np.sort(A) ¦ np.sort(A, axis=AXIS) ¦ np.argsort(A, kind='stable') ¦ np.unique(A) ¦ np.diff(A) ¦ np.diff(A, SMALL, AXIS)
np.where(A > NUM) ¦ np.where(A)[0] ¦ np.where(A > NUM, A, V) ¦ np.round(A, SMALL) ¦ A.round() ¦ A.clip(NUM, NUM)
np.append(A, V) ¦ np.append(A, B, axis=AXIS) ¦ np.delete(A, INT) ¦ np.delete(A, INT, AXIS) ¦ np.delete(A, [0, INT], AXIS)
np.delete(A, slice(1, None, 2), axis=AXIS) ¦ np.insert(A, INT, NUM) ¦ np.insert(A, INT, NUM, AXIS) ¦ np.insert(A, INT, A[0], 0)
np.concatenate([A, B]) ¦ np.concatenate((A, A), AXIS) ¦ np.STACK([A, B]) ¦ np.stack([A, A], axis=AXIS)
np.roll(A, INT) ¦ np.roll(A, INT, AXIS) ¦ np.repeat(A, 2, AXIS) ¦ np.tile(A, 2) ¦ np.tile(A, (2, 1))
EXACT @ EXACT.T ¦ EXACT.T @ EXACT ¦ np.dot(EXACT, EXACT[-1]) ¦ (A > 1) @ (B > 1) ¦ np.outer(A[0], B[0])
np.array_equal(A, B) ¦ np.allclose(A, B) ¦ np.isclose(A, V) ¦ A.tolist() ¦ list(A) ¦ len(A) ¦ bool(A) ¦ NUM in A
float(A) ¦ sum(A) ¦ max(A) ¦ list(reversed(A)) ¦ A.item() ¦ (A.shape, A.ndim, A.size, A.dtype, A.dtype == DTYPE)
(type(A), type(SCALAR).__name__, isinstance(SCALAR, (int, float))) ¦ {A} ¦ A.append(1) ¦ A.base ¦ A.strides
A.swapaxes(0, AXIS) ¦ np.moveaxis(A, 0, AXIS) ¦ np.rot90(A, INT) ¦ np.atleast_2d(A)
np.ascontiguousarray(A) ¦ np.asfortranarray(A) ¦ A.flat[INT] ¦ A.flat[1::2] ¦ list(A.flat)[:9] ¦ A.take([0, INT]) ¦ np.take(A, [INT, 0], AXIS)
np.argwhere(A > NUM) ¦ np.flatnonzero(A) ¦ np.isin(A, LIST) ¦ A[np.triu_indices(2, SMALL)] ¦ np.unravel_index(A.argmax(), A.shape)
np.pad(A, SMALL, constant_values=NUM) ¦ np.meshgrid(A[:2], B[:3])[SMALL % 2] ¦ np.dstack([A, B]) ¦ np.median(A) ¦ np.trace(A.reshape(len(A), -1))
np.may_share_memory(A, B) ¦ A * SCALE ¦ A * SCALE + B ¦ A / 7 * SCALE ¦ A[np.ix_([0, -1], [0])] ¦ list(np.ndenumerate(A))[:2]
"""
STATEMENTS = """
A[KEY] = NUM ¦ A[KEY] = NUM ¦ A[SAME] = A[SAME] * 2 ¦ A[SAME] = A[SAME][::-1] ¦ A[KEY] = V ¦ A[KEY] = A[KEY]
A[BASIC] = A[BASIC] ¦ A[BASIC][KEY] = NUM ¦ A[KEY][BASIC] = NUM ¦ A[:] = V ¦ A[...] = V ¦ A[A > NUM] = NUM
A[KEY] OP= NUM ¦ A OP= V ¦ A OP= V ¦ A += V ¦ A **= 2 ¦ A[1:] OP= A[:-1] ¦ A[:-1] OP= A[1:] ¦ A += A.T ¦ A -= A[0]
A[0], A[-1] = A[-1], A[0] ¦ A[[0, -1]] = A[[-1, 0]] ¦ A[:2] = A[1], A[0] ¦ A[[0, 1]] = A[1], A[0]
A[::2] = A[:(len(A) + 1) // 2] ¦ A[:(len(A) + 1) // 2] = A[::2] ¦ A[1::2] = A[:len(A) // 2] ¦ A[:] = list(A)[::-1]
A[:len(A) // 2] = A[1::2] ¦ A[::-2] = A[::-1][:(len(A) + 1) // 2] ¦ A[:, 0] = A[0] ¦ A[1] = A[:, -1] ¦ A[1:] = A[:-1] ¦ A[:-1] = A[1:]
np.BINARY(A, V, out=A) ¦ np.BINARY(A, V, B) ¦ np.UNARY(A, out=A[::-1]) ¦ np.clip(A, 0, 5, out=A) ¦ np.round(A, 1, out=A)
A.sort() ¦ A.sort(AXIS) ¦ A.fill(NUM) ¦ A.shape = SHAPE ¦ np.copyto(A, V) ¦ np.fill_diagonal(A, NUM) ¦ del A[0]
A.flat[::2] = V ¦ A.flat[INT] = NUM ¦ A.put([0, -1], V) ¦ np.putmask(A, A > NUM, V) ¦ np.add.at(A, [0, 0, -1], NUM) ¦ A.resize(A.shape[::-1])
A.flags.writeable = False ¦ A.setflags(write=True) ¦ A @= np.eye(A.shape[-1], dtype=int)[::-1]
for row in A: row += 1 ¦ for row in A: row = row * 2 ¦ items = [1]; items += A; print(items)
"""
CHOICES = {
    "OP": "+ + + - - * * / // % & |",
    "CMP": "== != < <= > >=",
    "NUM": "0 1 2 3 5 7 10 99 (-1) (-4) 0.5 2.5 2.0 (-1.75) 0.1 True np.int64(2) np.float64(1.5)",
    "SMALL": "0 1 2 3",
    "INT": "0 0 1 1 2 (-1) (-2) 4",
    "DTYPE": "int float bool np.int64 np.float64 'float64'",
    "ORDER": "'C' 'F' 'K' 'A'",
    "SCALE": "1e-5 1e-3 1e3 1e7 1e9 1e17 1e-120 123456.789 np.nan np.inf 2**61",
    "LIST": "[1,2,3] (1.5,2) [[1],[2]] [] [True,False] [[1,2],[3]] range(3) [np.int64(1),2.5]",
    "UNARY": "negative abs square sign floor ceil isnan logical_not",
    "BINARY": "add subtract multiply divide maximum minimum greater logical_and mod",
    "REDUCTION": "sum prod mean std var min max argmin argmax any all cumsum cumprod",
    "TOTAL": "sum mean max std",
    "STACK": "stack vstack hstack column_stack",
}
NAMES = "abcdefghijklmnopq"
SHAPES = [(3,), (4,), (6,), (2, 2), (2, 3), (3, 2), (3, 3), (3, 4), (4, 4), (1, 3), (2, 3, 2), (2, 2, 4)]
RARE_SHAPES = [(0,), (1,), (0, 3), (3, 1), (40,), (9, 17), (2, 30), (1001,), (40, 30), (2, 1, 3, 2)]


class Writer:
    def __init__(self, seed: int) -> None:
        self.chance = random.Random(seed)
        self.names: dict = {}
        self.lines: list[str] = []
        exec("import copy, numpy as np", self.names)

    def pick(self, *choices):
        return self.chance.choice(choices)

    def arrays(self) -> list[str]:
        return [name for name in NAMES if type(self.names.get(name)) is np.ndarray]

    def constructor(self) -> str:
        shape = self.chance.choice(RARE_SHAPES if self.chance.random() < 0.12 else SHAPES)
        size = int(np.prod(shape))
        numbers = self.pick(range(-3, 20), range(10), [0.5, 1.0, -2.25, 3.1, 10.0, 0.0], [True, False])
        literal = np.reshape(self.chance.choices(numbers, k=size), shape).tolist()
        return self.pick(
            *[f"np.array({literal})"] * (6 if size < 30 else 0),
            *[f"np.arange({size}).reshape({shape})"] * 2,
            f"np.arange(1, {size} * 0.3 + 0.9, 0.3).reshape({shape})",
            f"np.linspace(-1, 2, {size}).reshape({shape})",
            self.pick(f"np.zeros({shape})", f"np.ones({shape}, int)", "np.eye(3)", "np.linspace(0, 1, 4)"),
        )

    def term(self, length: int, basic: bool) -> str:
        def index():
            return self.chance.randrange(-length, length) if length and self.chance.random() < 0.97 else length

        if basic or self.chance.random() < 0.55:
            slices = [":", ":", "1:", ":-1", "::2", "::-1", "1::2", f"{index()}:{index()}", f":{index()}"]
            return str(self.pick(*slices, index(), index(), index(), f"np.int64({index()})"))
        mask = [self.chance.random() < 0.6 for _ in range(min(length, 9))]
        lists = [index(), index()], [index(), index()], [index()], [[index()], [index()]], mask
        return self.pick("%s", "%s", "np.array(%s)") % (self.pick(*lists),)

    def key(self, shape: tuple, basic: bool) -> str:
        terms = [self.term(length, basic) for length in shape[: self.pick(1, 2, 2, 3, 4)]]
        if self.chance.random() < 0.15:
            terms.insert(self.chance.randint(0, len(terms)), self.pick("None", "...", "...", "0"))
        return ", ".join(terms) or "()"

    def shape_for(self, size: int) -> str:
        parts = [n for n in range(1, min(size, 12) + 1) if size % n == 0] or [1]
        first = self.pick(*parts)
        return str(self.pick(-1, -1, (first, -1), (-1, first), (first, size // first), (2, -1, first), (5, 2)))

    def fill(self, template: str) -> str:
        name = self.pick(*self.arrays(), *self.arrays()[-2:])
        a = self.names[name]
        alike = [n for n in self.arrays() if self.names[n].shape == a.shape[a.ndim - self.names[n].ndim :]]
        other = self.pick(*alike * 4, f"{name}[::-1]", f"{name}[0]", f"{name}.T", self.pick(*self.arrays()))
        same = self.key(a.shape, False)
        fillers = {
            "A": lambda: name,
            "B": lambda: other,
            "V": lambda: self.pick(other, other, "NUM", "NUM", "NUM", "LIST"),
            "KEY": lambda: self.key(a.shape, False),
            "BASIC": lambda: self.key(a.shape, True),
            "SAME": lambda: same,
            "SHAPE": lambda: self.shape_for(a.size),
            "AXIS": lambda: str(self.pick(*list(range(a.ndim)) * 6, -1, -1, 3)),
            "PERMUTATION": lambda: str(self.chance.sample(range(a.ndim), a.ndim)),
            "SCALAR": lambda: f"{name}.ravel()[{self.chance.randrange(a.size or 1)}]",
            # The last digit of a product of floats depends on the processor, unless all is exact.
            "EXACT": lambda: f"(np.floor({name} % 9) * NUM)".replace("NUM", self.pick("1", "0.5")),
            **{word: lambda word=word: self.pick(*CHOICES[word].split()) for word in CHOICES},
        }
        pattern = re.compile(rf"(?<!')\b({'|'.join(fillers)})\b")
        while pattern.search(template):
            template = pattern.sub(lambda found: fillers[found[0]](), template)
        return template

    def add(self, line: str) -> None:
        self.lines.append(line)
        with suppress(Exception), redirect_stdout(StringIO()), warnings.catch_warnings(action="ignore"):
            exec(line, self.names)

    def program(self) -> list[str]:
        fresh = iter(NAMES)
        self.add(f"{next(fresh)} = {self.constructor()}")
        for _ in range(self.chance.randint(6, 12)):
            roll = self.chance.random()
            if roll < 0.08 or not self.arrays():
                self.add(f"{next(fresh)} = {self.constructor()}")
            elif roll < 0.7:
                self.add(f"{next(fresh)} = {self.fill(self.pick(*templates(EXPRESSIONS)))}")
            else:
                self.add(self.fill(self.pick(*templates(STATEMENTS))))
        return self.lines


def templates(table: str) -> list[str]:
    return [each.strip() for each in re.split("[¦\n]", table.strip())]


def generate(seed: int) -> list[str]:
    return Writer(seed).program()
