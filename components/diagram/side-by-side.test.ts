import { expect, test } from "vitest";
import { findDivergence } from "@/engine/diagnosis/divergence";
import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Divergence } from "@/engine/diagnosis/types";
import { sharedEngine } from "@/engine/engine";
import { finalState } from "@/engine/trace/state";
import { describeAliases } from "./aliases";
import { sideBySide } from "./side-by-side";
import { firstSight } from "./testing/compared";

/** The belief is claimed of the line that ends in `# here`. */
async function diverging(id: MisconceptionId, source: string): Promise<Divergence> {
  const line = source.split("\n").findIndex((text) => text.endsWith("# here")) + 1;
  const found = await findDivergence(sharedEngine(), source, {
    beliefs: [{ id, extent: { kind: "everywhere" } }],
    claims: [{ id, line, clause: "" }],
  });
  expect(found).toMatchObject({ line, shownAt: line });
  return found ?? expect.unreachable();
}

const BUTTONS =
  "fs = []\nfor i in [1, 2]:\n    fs.append(lambda: i)  # here\nprint([f() for f in fs])";

test.each<[MisconceptionId, string, string[], string]>([
  [
    "closure-captures-value",
    BUTTONS,
    ["`fs[0]` keeps its own `i`, which is `1`.", "`fs[1]` keeps its own `i`, which is `2`."],
    "`fs[0]` keeps no value of `i`: it looks the name up when it runs.",
  ],
  [
    "names-linked",
    "a = 1\nb = a  # here\na = 2\nprint(b)",
    ["`a` and `b` are one variable."],
    "`a` and `b` are not tied: assigning to one leaves the other alone.",
  ],
  [
    "parameter-linked",
    "def f(n):\n    n = 0\ndef g(n):\n    f(n)  # here\n    print(n)\ng(1)",
    ["The outer `n` and the local `n` are one variable."],
    "The outer `n` and the local `n` are not tied: assigning to one leaves the other alone.",
  ],
  [
    "copy-is-alias",
    "a = [1, 2]\nb = a[1:]  # here\nb[0] = 0\nprint(a)",
    ["`b` is a view of `a`."],
    "`b` is a new list, with slots of its own.",
  ],
  [
    "container-tracks-name",
    "x = 1\nv = [0, x]  # here\nx = 2\nprint(v)",
    ["`v[1]` follows `x`."],
    "`v[1]` is `1`, and does not follow `x`.",
  ],
  [
    "name-holds-formula",
    "x = 1\ny = x + 1  # here\nx = 5\nprint(y)",
    ["`y` is the formula `x + 1`."],
    "`y` is `2`, and keeps no formula.",
  ],
  [
    "fresh-defaults",
    "def f(v=[]):  # here\n    v.append(1)\n    return v\nf()\nprint(f())",
    ["The default of `v` is `[]`, worked out at each call."],
    "The default of `v` is worked out once, and is `[]`.",
  ],
  [
    "class-attribute-per-instance",
    "class A:\n    def f(self): pass\n    v = []  # here\nA().v.append(1)\nprint(A.v)",
    ["Each instance gets its own copy of `A.v`."],
    "`A.v` stays in the class: an instance gets no copy.",
  ],
  [
    "loop-over-snapshot",
    "v = [1, 2, 3]\nfor x in v:  # here\n    v.remove(x)\nprint(v)",
    ["The loop goes through a copy of `v`.", "`x` is `2`."],
    "The loop goes through `v` itself.",
  ],
  ["immutables-mutate", "a = 1\nb = a\nb += 1  # here\nprint(a)", ["`a` is `2`."], "`a` is `1`."],
  [
    "is-means-equal",
    "a = [1]\nif a is [1]:  # here\n    print(1)",
    ["`a is [1]` is `True`."],
    "`a is [1]` is `False`.",
  ],
  [
    "augmented-skips-store",
    "t = ([],)\nt[0] += [1]  # here\nprint(t)",
    ["The line raises nothing."],
    "The line raises `TypeError`.",
  ],
])("%s is drawn itself", async (id, source, believed, real) => {
  const { differs, facts } = firstSight(await diverging(id, source));
  expect([differs, facts[0], facts[1]?.[0]]).toEqual([true, believed, real]);
});

test.each<[MisconceptionId, string, string[]]>([
  [
    "loop-over-snapshot",
    "v = [1, 2, 3]\nfor x in v:  # here\n    v.remove(x)\nprint(v)",
    ["No name is bound to this list.", "This list is `v`, and has no alias."],
  ],
  [
    "names-linked",
    "a = [1]\nb = a  # here\na = [2]\nprint(b)",
    ["`a` and `b` are one variable.", "One list: `a` and `b`."],
  ],
  [
    "copy-is-alias",
    "a = [1, 2]\nb = a[1:]  # here\nb[0] = 0\nprint(a)",
    ["This list is `a`, and has no alias.", "This list is `b`, and has no alias."],
  ],
])("pointing at what %s draws speaks only of the program's names", async (id, source, said) => {
  const runs = sideBySide(await diverging(id, source));
  const { state } = runs.at(runs.parting).sides[0];
  const cards = [...state.objects.values()].filter(({ shape }) => shape !== "atom");
  expect(cards.map((card) => describeAliases(state, card.id)).sort()).toEqual(said.toSorted());
});

test("both runs can be stepped through from start to end, where one has lines of its own", async () => {
  const source = "a = [1]\nif a is [1]:  # here\n    a.append(2)\nprint(a)";
  const runs = sideBySide(await diverging("is-means-equal", source));
  const moments = Array.from({ length: runs.count }, (_, index) => runs.at(index));
  expect(moments.map(({ line }) => line)).toEqual([1, 2, 3, 4]);
  expect(moments[0]?.sides[0].facts).toEqual([]);
  expect(moments[2]?.sides.map(({ narration }) => narration)).toEqual([
    "Line 3 mutates the list `a` into `[1, 2]`.",
    "This side does not run the line now.",
  ]);
  expect(moments[3]?.sides.map(({ state }) => state.output)).toEqual(["[1, 2]\n", "[1]\n"]);
});

test.each([
  ["a = 1\nb = a  # here\na = 2\ne = ()\nprint(b, e)", "2 ()\n"],
  [
    "a = 1\nb = a\na = 2  # here\nprint(b, [k for k in globals() if k[0] != '_'])",
    "2 ['a', 'b']\n",
  ],
])("what is drawn leaves no sign in the run: %s", async (source, output) => {
  const { pictured } = await diverging("names-linked", source);
  const { frames, objects, output: printed } = finalState(pictured.trace);
  expect(printed).toBe(output);
  expect([...(frames[0]?.names.values() ?? [])].every((id) => objects.has(id))).toBe(true);
  expect(JSON.stringify(pictured.trace)).not.toContain("<marks>");
});
