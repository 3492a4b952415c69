import { describe, expect, test } from "vitest";
import { type Engine, EngineCallError, sharedEngine } from "../engine";
import { claimSentence } from "./claims";
import { modelOutcomes } from "./outcomes";
import { hasTies, type History, rank, type Subject } from "./rank";
import { readCases } from "./testing/cases";
import { asText, diagnoser, labelsOf, runsUnder } from "./testing/runs";
import type { Belief, Diagnosis } from "./types";

const engine = sharedEngine();
const everywhere = (id: Belief["id"]): Belief => ({ id, extent: { kind: "everywhere" } });
const outcomesOf = async (source: string, through: Engine = engine) =>
  modelOutcomes(through, source, await engine.run(source));
const sentenceOf = ([best]: Diagnosis) => best && claimSentence(best);

const THREE_ALIASES = `a = [0]
b = a
c = a
d = a
b[0] += 1
c[0] += 10
d[0] += 100
print(a)
`;

describe("the search", () => {
  test.each([
    ["[0]", { kind: "everywhere" }, "`b = a` made a copy (line 2, and likewise on lines 3 and 4)"],
    ["[101]", { kind: "at", site: 1 }, "`c = a` made a copy (line 3)"],
    ["[1]", { kind: "from", line: 3 }, "`c = a` made a copy (line 3, and likewise on line 4)"],
  ])("explains %s by a belief held %o", async (answer, extent, claim) => {
    const diagnosis = (await diagnoser(THREE_ALIASES))(answer);
    expect(diagnosis[0]?.beliefs).toMatchObject([{ id: "assignment-copies", extent }]);
    expect(sentenceOf(diagnosis)).toBe(`Your answer is what Python would print if ${claim}.`);
  });

  test("tries a belief on one line that has several places", async () => {
    const source = "a = [0]\nb, c = a, a\nd = a\nb[0] += 1\nc[0] += 10\nd[0] += 100\nprint(a)\n";
    expect((await diagnoser(source))("[100]")[0]?.beliefs).toMatchObject([
      { id: "assignment-copies", extent: { kind: "on", line: 2 } },
    ]);
  });

  test("names one call of a chain alone only if that call gives the answer", async () => {
    const diagnose = await diagnoser("s = ' ann '\ns.strip().title()\nprint([s])\n");
    const sentences = (answer: string) => diagnose(answer).map((each) => claimSentence(each));
    const strip = "Your answer is what Python would print if `s.strip()` changed the string `s`";
    const claim = `${strip} in place, as if it were a list (line 2`;
    expect(sentences("['ann']")).toContain(`${claim}).`);
    expect(sentences("['Ann']")).toContain(`${claim}, and likewise elsewhere on that line).`);
  });

  test("puts two beliefs together, and names the line of each", async () => {
    const source = "g = [[0]] * 2\ng[0][0] = 1\nprint(g)\nprint(g is list(g))\n";
    const diagnosis = (await diagnoser(source))("[[1], [0]]\nTrue");
    expect(labelsOf(diagnosis)[0]).toBe("is-means-equal+repeat-copies");
    expect(sentenceOf(diagnosis)).toBe(
      "Your answer is what Python would print if `[[0]] * 2` made a separate object for each slot" +
        " (line 1), and if `g is list(g)` compared values, not objects (line 4).",
    );
  });

  test("puts together two ties of which neither shows alone", async () => {
    const source = "def put(v):\n    w.append(v)\nw = []\nn = 1\nput(n)\nn = 2\nprint(w)\n";
    expect(labelsOf((await diagnoser(source))("[2]"))).toEqual([
      "container-tracks-name+parameter-linked",
    ]);
  });

  test("points to the place that matters, where a belief has several", async () => {
    const source = "spare = [0]\nidle = spare\nrow = [1]\nsame = row\nsame[0] = 2\nprint(row)\n";
    expect(sentenceOf((await diagnoser(source))("[1]"))).toContain(
      "`same = row` made a copy (line 4).",
    );
  });

  test("explains what was expected of a program that never ends", async () => {
    const diagnose = await diagnoser("v = [1]\nfor n in v:\n    print(n)\n    v.append(n)\n");
    expect(sentenceOf(diagnose("1"))).toContain("the loop went through `v` as it was at the start");
  });

  test("gives the same outcomes each time, and never Python's own", async () => {
    const outcomes = await outcomesOf(THREE_ALIASES);
    expect(outcomes.length).toBeGreaterThan(3);
    expect(outcomes.map(({ run }) => asText(run))).not.toContain("[111]");
    expect(await outcomesOf(THREE_ALIASES)).toEqual(outcomes);
  });

  test.each(readCases("long-programs"))("explains $title", async ({ source, results }) => {
    const diagnose = await diagnoser(source);
    for (const { label, text } of results) {
      expect(labelsOf(diagnose(text))).toEqual(expect.arrayContaining(label.split(" ")));
    }
  });

  test.each(
    readCases("wrong-answers").flatMap(({ results, ...program }) =>
      results.filter(({ label }) => label === "none").map(({ text }) => ({ ...program, text })),
    ),
  )("does not guess at $title", async ({ source, text }) => {
    expect((await diagnoser(source))(text)).toEqual([]);
  });
});

describe("ranking", () => {
  const PASSED_ALIAS = "def f(v):\n    v[0] = 2\na = [1]\nb = a\nf(b)\nprint(a)\n";

  const STORED_ALIAS = "a = [1]\nb = a\nbox = [b]\na[0] = 2\nprint(box)\n";

  test("breaks a tie by the learner's history, and first by what the exercise teaches", async () => {
    const diagnosis = (await diagnoser(STORED_ALIAS))("[[1]]");
    const first = (...more: [History?, Subject?]) => labelsOf(rank(diagnosis, ...more))[0];
    expect(first()).toBe("assignment-copies");
    expect(first({ "container-copies": 0.6, "assignment-copies": 0.2 })).toBe("container-copies");
    const history = { "assignment-copies": 0.9 };
    expect(first(history, { topic: null, covers: ["holds-objects"] })).toBe("container-copies");
    expect(first(history, { topic: "containers", covers: [] })).toBe("container-copies");
    expect(hasTies(diagnosis, { topic: null, covers: [] })).toBe(true);
    expect(hasTies(diagnosis.slice(0, 2), { topic: "containers", covers: [] })).toBe(false);
  });

  test("lets a sweeping belief win a tie only in an exercise that teaches it", async () => {
    const diagnosis = (await diagnoser(PASSED_ALIAS))("[1]");
    const order = ["assignment-copies", "call-copies"];
    expect(labelsOf(rank(diagnosis, { "call-copies": 0.9 }))).toEqual(order);
    const subject = { topic: "calls", covers: ["arg-mutate"] };
    expect(labelsOf(rank(diagnosis, {}, subject))).toEqual(order.toReversed());
  });

  test("puts a belief held everywhere before one held in part, whatever the history", async () => {
    const source = "a = [1]\nb = a\nb.append(2)\na.append(3)\nprint(a)\n";
    expect(labelsOf((await diagnoser(source))("[1, 3]", { "mutator-returns-copy": 1 }))).toEqual([
      "assignment-copies",
      "mutator-returns-copy",
    ]);
  });

  test("offers no pair where one belief is enough", async () => {
    const outcomes = await outcomesOf(PASSED_ALIAS);
    const sizes = outcomes.flatMap(({ hypotheses }) => hypotheses.map((it) => it.beliefs.length));
    expect(new Set(sizes)).toEqual(new Set([1]));
  });

  test("leaves rare readings out of what an exercise detects", async () => {
    const source = "print([1] in [[1]])\n";
    const run = await engine.run(source);
    expect((await diagnoser(source))("False")[0]?.beliefs).toMatchObject([{ rare: true }]);
    expect(await modelOutcomes(engine, source, run, { everywhereOnly: true })).toEqual([]);
  });
});

describe("a model that gives no result", () => {
  const ALSO = "x = [0]\ng = [x] * 2\ng[0][0] = 1\nprint(g)\n";

  test.each([
    ["loops", "a = [1]\nwhile a:\n    a.remove(1)\n"],
    [
      "loops inside `try`",
      "a = [1]\nwhile a:\n    try:\n        a.remove(1)\n    except BaseException:\n        pass\n",
    ],
    [
      "prints without end",
      "a = [1]\nwhile a:\n    a.remove(1)\n    print('x' * 999, end='' * len(a))\n",
    ],
    ["recurses without end", "def f(a):\n    a.clear()\n    return a and f(a)\nf([1])\n"],
    ["loops inside C", "import itertools\na = [1]\na.clear()\nif a:\n    sum(itertools.count())\n"],
  ])("explains nothing when it %s, and the others still do", async (_, start) => {
    const source = start + ALSO;
    expect(await runsUnder(source, [everywhere("mutator-returns-copy")])).toEqual([null]);
    const ids = (await outcomesOf(source)).flatMap(({ hypotheses }) => labelsOf(hypotheses));
    expect(ids).toContain("repeat-copies");
    expect(ids).not.toContain("mutator-returns-copy");
  });

  test("explains nothing when it fails in its own code, even if the program catches that", async () => {
    // The model looks at the class of what it copies, and this object makes that raise.
    const source = `class Sly:
    @property
    def __class__(self):
        raise KeyError
a = Sly()
try:
    b = a
    print("bound")
except KeyError:
    print("caught")
`;
    expect(await runsUnder(source, [everywhere("assignment-copies")])).toEqual([null]);
    expect((await outcomesOf(source)).map(({ run }) => asText(run))).not.toContain("caught");
  });

  test("leaves no outcomes, and throws nothing, when the models' job is lost", async () => {
    const failing: Engine = { ...engine, call: () => Promise.reject(new EngineCallError("lost")) };
    expect(await outcomesOf(ALSO, failing)).toEqual([]);
  });

  test.each(["a = [\n", "print('x' * 10**6)\n"])("has nothing to say of %j", async (source) => {
    expect(await outcomesOf(source)).toEqual([]);
  });
});
