import { expect, test } from "vitest";
import { diagnoser, labelsOf } from "./testing/runs";

test.each([
  {
    first: "loop-rereads-source",
    source:
      "v = [1, 2, 3, 4]\nfor i in range(len(v)):\n    if v[i] % 2 == 0:\n        del v[i]\nprint(v)\n",
    answer: "[1, 3]",
  },
  {
    first: "shallow-is-deep",
    source: "d = {1: [2]}\ne = {k: v for k, v in d.items() if v}\ne[1][0] = 3\nprint(d)\n",
    answer: "{1: [2]}",
  },
  {
    first: "return-copies",
    source:
      "def rows():\n    v = [0]\n    yield v\n    v[0] = 1\n    yield v\nprint([r for r in rows()])\n",
    answer: "[[0], [1]]",
  },
  {
    first: "return-copies",
    source:
      "class C:\n    _v = [0]\n    @property\n    def v(self):\n        return self._v\nc = C()\nw = c.v\nw[0] = 1\nprint(c.v)\n",
    answer: "[0]",
  },
  {
    first: "call-copies",
    source: "def f(a, b):\n    a, b = b, a\n    a[0] = 9\np, q = [1], [2]\nf(p, q)\nprint(p, q)\n",
    answer: "[1] [2]",
  },
  {
    first: "parameter-linked",
    source: "def f(v):\n    v = list(set(v))\nw = [2, 2]\nf(w)\nprint(w)\n",
    answer: "[2]",
  },
  {
    first: "copy-is-alias",
    source: "a = [1, 2]\nb = list(a[:])\nb[0] = 9\nprint(a)\n",
    answer: "[9, 2]",
  },
  {
    first: "plus-mutates",
    source: "m = [[1]]\nfor r in m:\n    r += [2]\n    r = r + [3]\nprint(m)\n",
    answer: "[[1, 2, 3]]",
  },
  {
    first: "assignment-copies",
    source: "m = [[]]\nfor r in m[:]:\n    r.append(1)\n    m.append(r)\nprint(m)\n",
    answer: "[[], [1]]",
  },
  {
    first: undefined,
    source:
      "def ids():\n    n = 0\n    while True:\n        n += 1\n        yield n\nprint(next(ids()), next(ids()))\n",
    answer: "1 2",
  },
])("names $first first for $answer", async ({ first, source, answer }) => {
  expect(labelsOf((await diagnoser(source))(answer))[0]).toBe(first);
});

test.each([
  {
    source: "v = [[1]]\nat = v\nat = at[0]\nat = 5\nprint(v)\n",
    answer: "[5]",
    clause: "`at = at[0]` tied `at` to the slot it read, so that replacing one changed both",
  },
  {
    source: "def f(v):\n    v = sorted(v)\nw = [2, 1]\nf(w)\nprint(w)\n",
    answer: "[1, 2]",
    clause: "`sorted(v)` put its result in the object that `v` already named",
  },
  {
    source: "m = map(int, '12')\nprint(len(m))\n",
    answer: "2",
    clause: "`map(int, '12')` gave a list of all its values straight away",
  },
  {
    source: "log = []\ndef f():\n    log.append(1)\nf()\nprint(log)\n",
    answer: "[]",
    clause: "`f` kept its own copy of `log`, as when it was defined",
  },
])("says all that would differ: $clause", async ({ source, answer, clause }) => {
  const claims = (await diagnoser(source))(answer).flatMap(({ claims = [] }) => claims);
  expect(claims.map((claim) => claim.clause)).toContain(clause);
});
