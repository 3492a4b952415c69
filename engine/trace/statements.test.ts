import { expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { narrate } from "./narration";
import { replay } from "./state";
import { statementsOf } from "./statements";

/** The sentences of each visit to one line, without their subject. */
async function toldOf(line: number, source: string): Promise<string[]> {
  const { trace } = await sharedEngine().trace(source);
  const [stateAt, statementAt] = [replay(trace), statementsOf(source, trace)];
  return trace.steps.flatMap((step, index) =>
    step.line === line
      ? narrate(step, stateAt(index - 1), stateAt(index), statementAt(index)).slice(7, -1)
      : [],
  );
}

const ENDS = "ends the loop, as no item is left";
const STOPPED = "is where the program was stopped";
const NUMPY = "import numpy as np\n";
const RESHAPED = `${NUMPY}a = np.arange(4).reshape(2, 2)\nr = a[0]\nr[1] = 9`;

test.each<[number, string, string[]]>([
  [1, "for i in range(1):\n    pass", ["binds `i` to `0`", ENDS]],
  [1, "for c in (\n''):  # none\n\n  pass\nelse:\n  pass", [ENDS]],
  [
    1,
    "for c in 'aa':\n    pass\nx = 1",
    ["binds `c` to `'a'`", "starts a pass of the loop, in which `c` is what it was before", ENDS],
  ],
  [2, "def f():\n  for k in {}:\n    pass\nf()", [`${ENDS}, and returns from \`f\` with \`None\``]],
  [1, "for i in 5:\n    pass", ["raises `TypeError: 'int' object is not iterable`"]],
  [1, "if True:\n    pass", ["tests `True`, which is always true"]],
  [1, "while 0:\n    pass", ["tests `0`, which is never true"]],
  [2, "while True:\n    break", ["leaves the loop"]],
  [2, "for c in 'a':\n    continue", ["skips the rest of this pass of the loop"]],
  [
    3,
    "try:\n  1 / 0\nexcept KeyError:\n  pass\nexcept:\n  pass",
    ["does not catch this kind of exception"],
  ],
  [3, "try:\n  1 / 0\nexcept ArithmeticError:\n  pass", ["catches the exception"]],
  [2, "match 2:\n  case 1:\n    pass\n  case _:\n    pass", ["does not choose this case"]],
  [2, "match 1:\n  case n:\n    pass", ["chooses this case, and binds `n` to `1`"]],
  [
    2,
    "s = 'a#'\ns.strip('#')  # lost",
    ["works out `s.strip('#')` but does not keep the result, so no name or object changes"],
  ],
  [2, "a = [1]\na.sort()", ["runs, and no name or object changes"]],
  [
    2,
    "n = 2\nmatch n:  # which\n  case 1:\n    pass",
    ["works out `n`, to try it against each case in turn"],
  ],
  [
    2,
    "v = [2, 1]\nv = v.sort()",
    [
      "rebinds `v` to `None`, which is what `sort` returns, and frees a list that nothing holds any more",
    ],
  ],
  [2, "d = {}\nx = d.get(1) or d.get(2) and d.get(3)", ["binds `x` to `None`"]],
  [2, "a = 1\na += 0", ["runs, and no name or object changes"]],
  [
    3,
    "class N: pass\nhead = cur = N()\ncur.next = 1",
    ["mutates the N object that `head` and `cur` share by setting `cur.next` to `1`"],
  ],
  [1, NUMPY, ["binds `np` to the module `numpy`"]],
  [3, RESHAPED, ["binds `r` to a view `[0, 1]` that shares memory with `a`"]],
  [
    4,
    RESHAPED,
    ["mutates the buffer that `a` and `r` share (now `a[0, 1]` is `9` and `r[1]` is `9`)"],
  ],
  [2, `${NUMPY}for x in np.fft.fft([1]):\n    pass`, [STOPPED]],
])("line %i of %j", async (line, source, told) => {
  expect(await toldOf(line, source)).toEqual(told);
});

test("a prompt is told before the line that answers it", async () => {
  const source = "name = input('Who?')";
  const { trace } = await sharedEngine().trace(source, { input: "Al\n" });
  const stateAt = replay(trace);
  expect(trace.steps.map((step) => narrate(step, stateAt(-1), stateAt(0)))).toEqual([
    "Line 1 prints `Who?` and reads the typed line `Al`, then binds `name` to `'Al'`.",
  ]);
});
