import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { sharedEngine } from "../../engine";
import { LIMITS } from "../../limits";
import { unfoldingFaults } from "../../testing/consistency";
import { endOf, unfold } from "../../trace/inside";
import { narratePart } from "../../trace/part-narration";
import { finalState, replay, slotValue } from "../../trace/state";
import type { Part, Trace } from "../../trace/types";
import type { Rewrite } from "../../types";

const engine = sharedEngine();

function writtenAt(source: string, part: Part): string {
  const lines = source.split("\n");
  const index = ([line, column]: Part["at"]) =>
    lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, column);
  return source.slice(index(part.at), index(endOf(part)));
}

/** Every trace in this file must unfold soundly, and have each part stand where it says. */
async function trace(source: string, rewrite?: Rewrite): Promise<Trace> {
  const { trace } = await engine.trace(source, { parts: true, rewrite });
  expect(unfoldingFaults(trace), source).toEqual([]);
  for (const part of partsOf(trace)) expect(writtenAt(source, part)).toBe(part.source);
  return trace;
}

const partsOf = ({ steps }: Trace) => steps.flatMap(({ parts = [] }) => parts);
const SIGNS = { evaluated: "→", stored: "←", deleted: "✗" };
const tell = ({ action, source, text }: Part) => `${source} ${SIGNS[action]} ${text}`;

describe("the parts after the first line", () => {
  test.each([
    ["n = [0, 0]\ni, n[i] = 1, 5", "1, 5 → (1, 5); i ← 1; n → [0, 0]; i → 1; n[i] ← 5"],
    ["a = [0]\nb = a[0] = a[:]", "a → [0]; a[:] → [0]; b ← [0]; a → [0]; a[0] ← [0]"],
    ["t = ([1],)\nt[0] += [2]", "t → ([1],); t[0] → [1]; [2] → [2]; t[0] += [2] → [1, 2]"],
    ["n = 1\nn += 2", "n → 1; n += 2 → 3; n ← 3"],
    ["a = []\nif a and a[0]: pass", "a → []; a and a[0] → []"],
    [
      "a = None\nif not a is None or 0 < 1 < 0: pass",
      /^a → None; a is None → True; not.* → False$/,
    ],
    ["a = 'ab'\nh, *t = a", "a → 'ab'; h ← 'a'; t ← ['b']"],
    ["d = {'k': [1]}\ndel d['k'], d", "d → {'k': [1]}; d['k'] ✗ [1]; d ✗ {}"],
    [
      "a = [0, 2]\n[-n for n in a if n]",
      "a → [0, 2]; n ← 0; n → 0; n ← 2; n → 2; n → 2; -n → -2; [-n for n in a if n] → [-2]",
    ],
    ["é = [1]\n'😀' + str(é)", "é → [1]; str(é) → '[1]'; '😀' + str(é) → '😀[1]'"],
    ["a = [1]\n(a\n  .pop())", "a → [1]; a\n  .pop() → 1"],
    ["pass\nclass A:\n    tags = []", "[] → []; tags ← []; A ← <class>"],
    ["from io import StringIO as S\nwith S() as s: pass", /^S → .*; S\(\) → [^;]*; s ← [^;]*$/],
    ["def f(): return 1\nif f(): pass", "f() → 1"],
    ["a = [1, 2]\nmatch a:\n    case [x, 2] if x: pass", "a → [1, 2]; x ← 1; x → 1"],
    ["a = [0]\nr = any(n for n in a)", /any\(n for n in a\) → False; r ← False$/],
    [
      "def f(a, b):\n    a, b = b, a\nf(1, 2)",
      "b → 2; a → 1; b, a → (2, 1); a ← 2; b ← 1; f(1, 2) → None",
    ],
  ])("%j", async (source, expected) => {
    const parts = partsOf(await trace(source)).filter(({ at: [line] }) => line > 1);
    const told = parts.map(tell).join("; ");
    if (typeof expected === "string") expect(told).toBe(expected);
    else expect(told).toMatch(expected);
  });
});

test.each([
  ["[1]", "a[0] += 1", ["[1]", "[2]", "[3]"]],
  ["[[]]", "a[0].append(0)", ["[[]]", "[[0]]", "[[0, 0]]"]],
  ["[0.5]", "a.append(a.pop() + 1)", ["[0.5]", "[1.5]", "[2.5]"]],
  ["[999]", "a.append(a.pop() + 1 + 1)", ["[999]", "[1001]", "[1003]"]],
])("%s is shown as it is now after %s", async (start, change, expected) => {
  const parts = partsOf(await trace(`a = ${start}\nfor _ in range(3):\n    b = a\n    ${change}`));
  expect(parts.filter(({ source }) => source === "b").map(({ text }) => text)).toEqual(expected);
});

test("a value is the object itself, and a temporary is drawn until it is used", async () => {
  const traced = await trace("v = [[1], [2]]\nv[:][1][0] = 8");
  const [whole, copy, row] = traced.steps[1]?.parts?.map(({ object }) => object) ?? [];
  const end = finalState(traced);
  expect(end.objects.get(whole ?? 0)?.slots?.map(slotValue)[1]).toBe(row);
  expect(end.objects.has(copy ?? 0)).toBe(false);

  const { trace: unfolded, moments } = unfold(traced, 1);
  const stateAt = replay(unfolded);
  const told = moments.flatMap(({ part }, index) => {
    const [step, state] = [unfolded.steps[index], stateAt(index)];
    if (!part || !step) return [];
    const names = [...(state.frames[0]?.names.keys() ?? [])].join(" ");
    return `${names}: ${narratePart(part, step, stateAt(index - 1), state)}`;
  });
  expect(told).toEqual([
    "v: `v` gives the list `[[1], [2]]`.",
    "v <v[:]>: `v[:]` gives a new list `[[1], [2]]` (it holds `v[0]` and `v[1]` themselves, not copies).",
    "v <v[:][1]>: `v[:][1]` gives the list at `v[1]`. This frees a list that nothing holds any more.",
    "v: `8` is stored in `v[:][1][0]`. This mutates the list at `v[1]` into `[8]`.",
  ]);
});

test("a change belongs to the part that made it, not to the expression around it", async () => {
  const parts = partsOf(await trace("a = [1]\nx = a.pop() if a else (4, 5)"));
  const mutating = parts.filter(({ events }) => events?.some(({ event }) => event === "mutated"));
  expect(mutating.map(({ source }) => source)).toEqual(["a.pop()"]);
});

test("under a misconception's rewrite, a part has the believed value", async () => {
  const beliefs = [{ id: "copy-is-alias", extent: { kind: "everywhere" } }];
  const traced = await trace("a = [1]\nb = a[:]", { entry: "models.rewrite", args: { beliefs } });
  const objects = traced.steps[1]?.parts?.map(({ object }) => object);
  expect(new Set(objects)).toEqual(new Set([1]));
});

test("a long comprehension loses its later parts, and the next line keeps its own", async () => {
  const traced = await trace("n = sum([i for i in range(5000)])\nif n > 0: m = n");
  expect(traced).toMatchObject({ cut: false, partsCut: true });
  expect(traced.steps[0]?.parts?.length).toBeLessThanOrEqual(LIMITS.partsOfStep);
  expect(traced.steps[1]?.parts?.map(({ source }) => source)).toEqual(["n", "n > 0", "n", "m"]);
});

/** Wraps every expression in a call that prints its value: the language's own order, by definition. */
const ORACLE = `import ast
def note(text, value):
    print(text, "→", repr(value))
    return value
class Wrap(ast.NodeTransformer):
    def visit(self, node):
        text = isinstance(node, ast.expr) and ast.get_source_segment(source, node)
        if isinstance(node, ast.Call):
            node.args = [self.visit(each) for each in node.args]
            if isinstance(node.func, ast.Attribute): node.func.value = self.visit(node.func.value)
        else: self.generic_visit(node)
        if not text or isinstance(node, (ast.Constant, ast.Slice, ast.Starred)): return node
        if not isinstance(getattr(node, "ctx", ast.Load()), ast.Load): return node
        return ast.Call(ast.Name("note", ast.Load()), [ast.Constant(text), node], [])
exec(compile(ast.fix_missing_locations(Wrap().visit(ast.parse(source))), "", "exec"), {"note": note})`;

const { number, list } = fc.letrec<{ number: string; list: string }>((tie) => {
  const of = (leaves: string[], forms: string[]) =>
    fc.oneof(
      { maxDepth: 3, depthIdentifier: "expression" },
      fc.constantFrom(...leaves),
      ...forms.map((form) =>
        fc
          .tuple(
            ...[...form.matchAll(/[NL]\b/g)].map(([hole]) => tie(hole === "N" ? "number" : "list")),
          )
          .map((fills) => {
            const rest = [...fills];
            return form.replace(/[NL]\b/g, () => rest.shift() ?? "");
          }),
      ),
    );
  return {
    number: of(
      ["i", "j", "k"],
      [
        "(N + N)",
        "len(L)",
        "(N or N)",
        "(N and N)",
        "(N < N < N)",
        "(N if L else N)",
        "(not L)",
      ].concat(["(L is None)", "(N in L)", "L.count(N)", "[N, N][j]", "(N if not N else N)"]),
    ),
    list: of(
      ["a", "b"],
      ["[N]", "L[:N]", "(L or L)", "(L and L)", "[*L, N]", "[N for q in L if N]", "list((N, N))"],
    ),
  };
});

test("generated lines give the values that Python's own order of evaluation gives", async () => {
  const line = fc.oneof(
    number.map((value) => `r = ${value}`),
    fc.tuple(list, number).map((values) => `r, s = ${values.join(", ")}`),
    number.map((test) => `if ${test}: r = i`),
    fc.tuple(list, number).map(([items, value]) => `for r in ${items}[:j]: s = ${value}`),
  );
  const programs = fc.sample(fc.array(line, { minLength: 12, maxLength: 12 }), {
    seed: 7,
    numRuns: 12,
  });
  for (const [index, lines] of programs.entries()) {
    const body = ["i = 0; j = 1; k = 2; a = list(); b = list(range(2))", ...lines];
    const source = index % 2 ? body.join("\n") : `def f():\n    ${body.join("\n    ")}\nf()`;
    const { stdout, error } = await engine.run(`source = ${JSON.stringify(source)}\n${ORACLE}`);
    const evaluated = partsOf(await trace(source)).filter(({ action }) => action === "evaluated");
    expect(error).toBeNull();
    expect(evaluated.map(tell), source).toEqual(stdout.trimEnd().split("\n"));
  }
});
