import { describe, expect, test } from "vitest";
import { sharedEngine } from "../engine";
import { importsNumpy } from "./imports";
import {
  generatedRuns,
  learnersPrograms,
  REAL_PYTHON,
  type RealRun,
  runInNumpy,
} from "./testing/real";

const engine = sharedEngine();
const run = (code: string) => engine.run(`import numpy as np\n${code}`);
const PROGRAMS = Number(process.env.NAMESAKE_NUMPY_PROGRAMS ?? 400);

/** Gives the feature, if the program is refused. What it printed until then must be right. */
async function compare({ source, ...real }: RealRun): Promise<string | null> {
  const { stdout, error, limit, unsupported } = await engine.run(source);
  if (unsupported) expect(stdout, source).toBe(real.stdout.slice(0, stdout.length));
  else {
    const ours = { stdout, error: limit ?? (error && `${error.type}: ${error.message}`) };
    expect(ours, source).toEqual(real);
  }
  return unsupported?.name ?? null;
}

describe(`against ${REAL_PYTHON ? "NumPy itself" : "recorded results of NumPy"}`, () => {
  test("generated programs print, raise and share the same", { timeout: 1_800_000 }, async () => {
    const runs = generatedRuns(PROGRAMS);
    let refused = 0;
    for (const each of runs) if (await compare(each)) refused++;
    console.log(
      `${runs.length} generated programs, ${refused} of them refused part-way, were compared with`,
      REAL_PYTHON ? "NumPy itself." : "recorded results, since NAMESAKE_NUMPY_PYTHON is not set.",
    );
    expect(refused / runs.length).toBeLessThan(0.25);
  });

  test("so do programs like those that people ask about, and few are refused", async () => {
    const refused: string[] = [];
    for (const each of runInNumpy([...learnersPrograms().values()])) {
      const feature = await compare(each);
      if (feature) refused.push(feature);
    }
    expect(refused).toEqual(["numpy.uint8", "numpy.nditer", "numpy.nanmean", "arrays of str"]);
  });
});

test.each([
  ["np.einsum", "numpy.einsum"],
  ["import numpy.ma", "numpy.ma"],
  ["from numpy.linalg import inv", "numpy.linalg.inv"],
  ["np.zeros(2, dtype='float32')", "dtype='float32'"],
  ["np.array([1, None])", "arrays of NoneType"],
  ["np.array([1j])", "arrays of complex"],
  ["np.array([2 ** 63])", "integers beyond int64"],
  ["hasattr(np.ones(1), 'tobytes')", "ndarray.tobytes"],
  ["np.ones(2).sum(where=True)", "this use of ndarray.sum(where=…)"],
  ["np.ones(2).view(int)", "this use of ndarray.view"],
  ["np.arange(2) << 1", "ndarray.__lshift__"],
  ["import pickle; pickle.dumps(np.ones(1))", "ndarray.__reduce_ex__"],
  ["memoryview(np.ones(1))", "ndarray.__buffer__"],
  ["class Mine(np.ndarray): pass", "a subclass of numpy.ndarray"],
  ["print(np.empty(2))", "reading what numpy.empty left unset"],
  ["np.argsort([1, 1])", 'argsort of equal elements without kind="stable"'],
])("%s is refused by name, and no handler sees it", async (code, name) => {
  const result = await run(`try:\n    ${code}\nexcept BaseException:\n    print("caught")`);
  expect(result).toMatchObject({
    stdout: "",
    error: { line: 3 },
    unsupported: { kind: "numpy", name },
  });
});

test("`import *` refuses only what the program goes on to use", async () => {
  const start = "from numpy import *\nmatrix = ones(1)\nprint(matrix)\n";
  expect(await engine.run(start)).toMatchObject({ stdout: "[1.]\n", error: null });
  expect((await engine.run(`${start}kron(1, 2)`)).unsupported?.name).toBe("numpy.kron");
});

test("random numbers repeat after a seed, and differ in another world", async () => {
  const source = `import numpy as np
for seed in (1, 1, 2):
    np.random.seed(seed)
    print(np.random.rand(), np.random.randn(2))`;
  const [first, again, other] = (await engine.run(source)).stdout.split("\n");
  expect(again).toBe(first);
  expect(other).not.toBe(first);
  expect((await engine.run(source, { vary: { randomSeed: 1 } })).stdout).not.toContain(first);
});

test("a program that does not import it has none of it in memory", async () => {
  await run("np.ones(1)");
  const source = `import sys
print([name for name in sys.modules if name.startswith("numpy")])
print(sys.modules["namesake.numpy_loader"]._bytecode.cache_info().currsize)`;
  expect((await engine.run(source)).stdout).toBe("[]\n0\n");
});

test.each([
  ["import numpy as np", true],
  ["import copy, numpy", true],
  ["def f():\n    from numpy.random import rand", true],
  [">>> import numpy", true],
  ["# import numpy\nimport numpyro\nnumpy = 1", false],
])("%j imports NumPy: %s", (source, expected) => expect(importsNumpy(source)).toBe(expected));
