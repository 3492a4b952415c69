import fc from "fast-check";

export const NAMES = ["a", "b", "c", "d"];

const PRELUDE = `import copy
class Box:
    def __init__(self, item): self.item = item
    def __repr__(self): return "Box"
def grow(target, item, seen=[]):
    seen.append(item)
    target.append(item)
    target = [target]
    return seen
a = [1, [2]]
b = {"k": a}
c = ([3], "text")
d = Box(a)`;

/**
 * X and Y stand for names, N for a small number. `X + []` raises for a dict, which takes a slice as
 * a key in some versions of Python only.
 */
const STATEMENTS = [
  ...["X = Y", "X = Y = []", "X, Y = Y, X", "X = Y[0]", "X = Y[-1]", "X = Y['k']", "X = Y.item"],
  ...["X = Y[:]", "X = list(Y)", "X = copy.copy(Y)", "X = copy.deepcopy(Y)", "X = [Y] * 2"],
  ...[
    "X.append(Y)",
    "X.append([N])",
    "X[0] = Y",
    "X[: len(X + [])] = [Y, N]",
    "X += [Y]",
    "X[0] += [N]",
  ],
  ...["X['k'] = Y", "X[N] = Y", "X.item = Y", "X.insert(0, N)", "X.reverse()", "X = Y.pop()"],
  ...[
    "X = [N, Y]",
    "X = (Y, N)",
    "X = {'k': Y, N: X}",
    "X = Box(Y)",
    "X = X + [N]",
    "X = N * 1000",
  ],
  ...["X = grow(Y, N)", "grow(X, Y)", "X = (lambda: Y)()", "X[0] = None; X[0] = [N]"],
  ...["del X", "del X[0]", "del X[:]", "X.clear()", "del X['k']", "X = None; X = [N]"],
];

const name = fc.constantFrom(...NAMES);

/** Statements that alias, copy, mutate, rebind, call and delete. Many of them raise. */
export const statements: fc.Arbitrary<string[]> = fc.array(
  fc
    .tuple(fc.constantFrom(...STATEMENTS), name, name, fc.nat(3))
    .map(([form, x, y, n]) =>
      form.replace(/\b[XYN]\b/g, (hole) => ({ X: x, Y: y })[hole] ?? `${n}`),
    ),
  { minLength: 10, maxLength: 30 },
);

/** Runs `report` after each statement, whether or not that raised. */
export function programOf(lines: string[], report: string): string {
  const attempts = lines.map((line) => `try: ${line}\nexcept Exception: pass\n${report}`);
  return [PRELUDE, ...attempts, ""].join("\n");
}
