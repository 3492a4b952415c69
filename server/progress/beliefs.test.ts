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
  const held = wrong("one", [A]);
  const gone = [held, right("two", [A]), right("three", [A])];

  it.each<[string, Evidence[], string]>([
    ["nothing detects it", [right("one", [B])], "untested"],
    ["a right answer", [right("one", [A])], "clear"],
    ["an answer that only it explains", [held], "held"],
    ["an answer that nothing explains", [wrong("one", [], { detects: [A] })], "untested"],
    ["an answer that two beliefs explain", [wrong("one", [A, B])], "suspected"],
    ["one odd answer after right ones", [right("a", [A]), right("b", [A]), held], "suspected"],
    ["a doubt and then a right answer", [wrong("one", [A, B]), right("two", [A])], "clear"],
    ["one right answer since", [held, right("two", [A])], "fading"],
    ["right answers on two exercises since", gone, "gone"],
    ["two on the same exercise", [held, right("two", [A]), right("two", [A])], "fading"],
    ["a retry after seeing the answer", [held, right("one", [A], { firstTry: false })], "held"],
    ["a wrong retry", [wrong("one", [A], { firstTry: false })], "untested"],
    ["a right guess", [held, right("two", [A], { aided: true })], "held"],
    ["right answers that do not detect it", [held, right("a", [B]), right("b", [B])], "held"],
    ["a relapse while fading", [held, right("two", [A]), held], "held"],
    ["a relapse once gone", [...gone, held], "held"],
    ["one right answer after a relapse", [...gone, held, right("four", [A])], "fading"],
  ])("after %s", (_, history, expected) => {
    expect(standing(history)).toBe(expected);
  });

  it("follows Bayes's rule", () => {
    // Odds of 3 to 17, times 1.02 / 0.02, are 9 to 1.
    expect(stateOf(beliefsAfter([held]), A).probability).toBeCloseTo(0.9);
  });

  it("does not suspect the rival of a belief that is already held", () => {
    expect(standing([held, wrong("two", [A, B])], B)).toBe("untested");
  });

  it("suspects both of two beliefs that explain an answer together", () => {
    const history = [wrong("one", [], { explanations: [[A, B]] })];
    expect([standing(history), standing(history, B)]).toEqual(["suspected", "suspected"]);
  });

  it("ignores misconceptions that this release does not know", () => {
    const row = { ...held, detects: ["new-one", A], explanations: [`new-one+${B}`, A] };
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
        expect(enough || standing([held, ...later]) !== "gone").toBe(true);
        expect(beliefsAfter(later)).toEqual(beliefsAfter(later.filter((it) => it.firstTry)));
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
