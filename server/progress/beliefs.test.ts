import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { beliefsAfter, stateOf } from "./beliefs";
import { evidenceOf, type Evidence } from "./evidence";
import { right, wrong } from "./testing/answers";

const A = "assignment-copies";
const B = "call-copies";

const standing = (history: Evidence[], id: typeof A | typeof B = A) =>
  stateOf(beliefsAfter(history), id).standing;

describe("a belief's standing", () => {
  const shown = wrong("one", [A]);
  const held = [shown, wrong("again", [A])];
  const gone = [...held, right("two", [A]), right("three", [A])];
  const lost = wrong("odd", [], { detects: [B] });
  const tied = wrong("tie", [A, B]);

  it.each<[string, Evidence[], string]>([
    ["nothing detects it", [right("one", [B])], "untested"],
    ["a right answer", [right("one", [A])], "clear"],
    ["one answer that only it explains", [shown], "suspected"],
    ["two such answers", held, "held"],
    ["one that the walk confirmed", [wrong("one", [A], { confirmed: [A] })], "held"],
    ["an answer that nothing explains", [wrong("one", [], { detects: [A] })], "untested"],
    ["an answer that two beliefs explain", [tied], "suspected"],
    ["answers that one rival explains as well", [tied, tied, tied, tied], "suspected"],
    ["a tie, and then an answer that only it explains", [tied, shown], "held"],
    ["one odd answer after right ones", [right("a", [A]), right("b", [A]), shown], "suspected"],
    ["two odd answers with a right one between", [shown, right("a", [A]), shown], "suspected"],
    ["a right answer and then two", [right("a", [A]), ...held], "suspected"],
    ["a right answer and then three", [right("a", [A]), ...held, shown], "held"],
    ["two from someone who is lost", [lost, ...held], "suspected"],
    ["two among misses that fit other beliefs", [wrong("b", [B]), ...held], "suspected"],
    ["two beside another belief that is held", [wrong("b", [B]), wrong("c", [B]), ...held], "held"],
    ["four from someone who is lost", [lost, lost, ...held, ...held], "held"],
    ["a doubt and then a right answer", [tied, right("two", [A])], "clear"],
    ["one answer and then right ones", [shown, right("a", [A]), right("b", [A])], "clear"],
    ["one right answer since", [...held, right("two", [A])], "fading"],
    ["right answers on two exercises since", gone, "gone"],
    ["two on the same exercise", [...held, right("two", [A]), right("two", [A])], "fading"],
    ["a retry after seeing the answer", [...held, right("one", [A], { firstTry: false })], "held"],
    ["a wrong retry", [wrong("one", [A], { firstTry: false })], "untested"],
    ["a right guess", [...held, right("two", [A], { aided: true })], "held"],
    ["right answers that do not detect it", [...held, right("a", [B]), right("b", [B])], "held"],
    ["a relapse while fading", [...held, right("two", [A]), shown], "held"],
    ["one relapse once gone", [...gone, shown], "suspected"],
    ["two relapses once gone", [...gone, ...held], "held"],
    ["one right answer after a relapse", [...gone, ...held, right("four", [A])], "fading"],
  ])("after %s", (_, history, expected) => {
    expect(standing(history)).toBe(expected);
  });

  it("follows Bayes's rule", () => {
    // Odds of 3 to 17, times 1.05 / 0.05, are 63 to 17.
    expect(stateOf(beliefsAfter([shown]), A).probability).toBeCloseTo(63 / 80);
  });

  it("counts an answer for the belief that was told, and not for its rival", () => {
    expect(standing([tied], B)).toBe("untested");
    expect(standing([wrong("tie", [B, A])], B)).toBe("suspected");
  });

  it("is never held, fading or gone on one answer that no walk confirmed", () => {
    const other = fc.constantFrom(right("a", [A]), right("b", [A]), wrong("c", [B, A]), lost);
    const others = fc.array(other, { maxLength: 8 });
    fc.assert(
      fc.property(others, others, (before, later) => {
        expect(["suspected", "clear"]).toContain(standing([...before, shown, ...later]));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it("suspects both of two beliefs that explain an answer together", () => {
    const history = [wrong("one", [], { explanations: [[A, B]] })];
    expect([standing(history), standing(history, B)]).toEqual(["suspected", "suspected"]);
  });

  it("ignores misconceptions that this release does not know", () => {
    const row = { ...shown, detects: ["new-one", A], explanations: [`new-one+${B}`, A] };
    expect(evidenceOf(row)).toMatchObject({ detects: [A], explanations: [[A]] });
  });

  it("is gone only after unaided right first answers on two exercises", () => {
    const answer = fc
      .record({
        kind: fc.constantFrom(right, wrong),
        exercise: fc.constantFrom("a", "b", "c"),
        ids: fc.subarray<typeof A | typeof B>([A, B]),
        rest: fc.record({ firstTry: fc.boolean(), aided: fc.boolean() }),
      })
      .map(({ kind, exercise, ids, rest }) => kind(exercise, ids, rest));
    fc.assert(
      fc.property(fc.array(answer, { maxLength: 40, size: "max" }), (later) => {
        const proofs = later.filter(
          (it) => it.correct && it.firstTry && !it.aided && it.detects.includes(A),
        );
        const enough = new Set(proofs.map((it) => it.exerciseId)).size >= 2;
        expect(enough || standing([...held, ...later]) !== "gone").toBe(true);
        expect(beliefsAfter(later)).toEqual(beliefsAfter(later.filter((it) => it.firstTry)));
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
