import fc from "fast-check";
import type { MisconceptionId } from "../misconceptions";

const PRELUDE = "import copy\na = [3, 1]\nb = [2]\nc = [5, 4]\nn = 7\n";
/** `sum` hands back its start: an alias that no belief is about. */
const START = "a, b = [3, 1], [3, 1]\nc = sum([], a)";
const REPORT = "print(a, b, c, n)";

/**
 * Pieces of program, each with the beliefs whose construct it has. X and Y stand for the names of
 * lists that are never empty, and N for a number. What a piece makes, it also puts to the test.
 */
const PIECES: [code: string, ...constructs: MisconceptionId[]][] = [
  ["X = [N, N]"],
  ["e, f = [N], [N]\ne[0] = 9\nprint(f)", "equal-literals-shared"],
  ["X[0] = N"],
  ["n = n * 2 + N"],
  ["n = len(X) + sum(Y)\nY[0] = N", "name-holds-formula"],
  ["print(X == Y, X is None, N in Y)"],
  ["for i in range(2):\n    X[-1] = i + N"],
  ["d = {'k': [N]}\nd['k'][0] = N\nprint(d)"],
  ["try:\n    print(X[9])\nexcept IndexError:\n    print('none')"],
  ["match X:\n    case [N, *_]:\n        print('starts')\n    case _:\n        print('other')"],
  ["print(f'{X!r:>9}', *Y, sep='-')"],
  ["X = Y", "assignment-moves", "assignment-copies", "names-linked"],
  ["X, Y = Y, X", "swap-in-sequence", "assignment-copies", "names-linked"],
  ["X = Y = [N]", "assignment-copies", "names-linked"],
  ["old = X\nX = [N]\nprint(old)", "assignment-copies", "names-linked"],
  ["X.append(N)", "mutator-returns-copy"],
  ["X.sort()", "mutator-returns-copy"],
  ["print(X.reverse())", "mutator-returns-copy", "mutator-returns-object"],
  ["X += [N]", "augmented-always-rebinds"],
  ["n += N", "immutables-mutate"],
  ["X = X + [N]", "plus-mutates", "copy-is-alias"],
  ["X = Y[:]", "copy-is-alias"],
  ["X = copy.deepcopy(Y)", "copy-is-alias"],
  ["X[:] = [N]", "slice-target-is-copy"],
  ["print(X is Y)", "is-means-equal"],
  ["first = X[0]\nX[0] = N\nprint(first)", "name-tracks-slot", "name-holds-formula"],
  ["box = [X]\nX[0] = N\nX = [N]\nprint(box)", "container-copies", "container-tracks-name"],
  ["m = [[N]]\nk = m.copy()\nk[0][0] = 9\nprint(m)", "shallow-is-deep", "copy-is-alias"],
  ["grid = [[N]] * 2\ngrid[0][0] = 9\nprint(grid)", "repeat-copies"],
  ["t = ([N],)\nt[0][0] = 9\nprint(t)", "tuple-freezes-contents"],
  ["s = 'word'\ns.upper()\nprint(s)", "immutables-mutate", "result-replaces-argument"],
  ["for each in X:\n    each = N", "loop-variable-writes-back"],
  ["for each in X:\n    X[-1] = N\n    print(each)", "loop-over-snapshot"],
  ["g = map(abs, X)\nX[0] = N\nprint(list(g))", "generator-is-eager"],
  ["def put(p):\n    p[0] = N\nput(X)", "call-copies"],
  ["def drop(q):\n    q = N\ndrop(X)", "parameter-linked"],
  ["def local():\n    n = N\nlocal()", "one-scope"],
  [
    "def get():\n    return X\nX = [N]\nget()[0] = 9",
    "closure-captures-value",
    "return-copies",
    "function-is-sealed",
  ],
  ["def count(r=[0]):\n    r[0] = r[0] + 1\n    print(r)\ncount()\ncount()", "fresh-defaults"],
  ["class K:\n    v = [0]\nK().v[0] = N\nprint(K.v)", "class-attribute-per-instance"],
  ["u = w = [N]\ndel u\nprint(w)", "del-destroys-object", "assignment-copies", "names-linked"],
  ["try:\n    X[0], X[99] = N, N\nexcept IndexError:\n    pass", "failed-statement-does-nothing"],
];

export const BELIEFS_IN_PIECES = [...new Set(PIECES.flatMap(([, ...ids]) => ids))];

const list = fc.constantFrom("a", "b", "c");

/** Some constructs are in too many pieces to be named beside each. */
const COMMON: Record<MisconceptionId, RegExp> = {
  "equal-literals-shared": /(?<![\w\])])\[/,
  "name-holds-formula": /= (Y\[:\]|copy\.|m\.copy)/,
};

/** Programs that have many constructs, but not that of one belief. */
export function programsLacking(id: MisconceptionId): fc.Arbitrary<string> {
  const codes = PIECES.filter(([, ...ids]) => !ids.includes(id))
    .map(([code]) => code)
    .filter((code) => !COMMON[id]?.test(code));
  const piece = fc
    .tuple(fc.constantFrom(...codes), list, list, fc.nat(4))
    .map(([code, X, Y, N]) => code.replaceAll(/\b[XYN]\b/g, (hole) => `${{ X, Y }[hole] ?? N}`));
  return fc
    .array(piece, { minLength: 12, maxLength: 20 })
    .map((pieces) => PRELUDE + pieces.map((code) => `${code}\n${REPORT}\n`).join(""));
}

/** A program of the pieces that have the belief's construct. */
export function programWith(id: MisconceptionId): string {
  const codes = PIECES.filter(([, ...ids]) => ids.includes(id)).map(([code]) => code);
  const filled = codes.map((code) =>
    code.replaceAll(/\b[XYN]\b/g, (hole) => ({ X: "a", Y: "b" })[hole] ?? "6"),
  );
  return (
    PRELUDE + filled.map((code) => `${START}\n${code}\n${REPORT}\na[0] = 0\n${REPORT}\n`).join("")
  );
}
