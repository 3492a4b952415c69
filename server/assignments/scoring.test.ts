import fc from "fast-check";
import { expect, test } from "vitest";
import { scoreItem, totalScore } from "./scoring";

const at = (hour: number) => new Date(hour * 3_600_000);
const tried = (score: number, hour: number) => ({ score, createdAt: at(hour) });
const ITEM = { points: 10, dropped: false };
const BEST = { scoring: "BEST", latePenalty: 25, dueAt: at(10) } as const;
const FIRST = { ...BEST, scoring: "FIRST" } as const;

test.each([
  ["no attempt", [], BEST, null, false],
  ["the best", [tried(0, 1), tried(1, 2), tried(0.5, 3)], BEST, 10, false],
  ["the first, in whatever order they come", [tried(1, 2), tried(0.5, 1)], FIRST, 5, false],
  ["a late one", [tried(1, 11)], BEST, 7.5, true],
  ["one on the stroke", [tried(1, 10)], BEST, 10, false],
  ["a timely part over a late whole", [tried(0.8, 1), tried(1, 11)], BEST, 8, false],
  [
    "a regrade, late as its attempt was",
    [{ ...tried(0, 11), regrade: { score: 1 } }],
    BEST,
    7.5,
    true,
  ],
  ["a third, to hundredths", [tried(1 / 3, 1)], BEST, 3.33, false],
])("counts %s", (_, attempts, rules, points, late) => {
  expect(scoreItem(ITEM, attempts, rules)).toEqual({
    points,
    possible: 10,
    late,
    overridden: false,
  });
});

test("an override is final, even at zero", () => {
  expect(scoreItem(ITEM, [tried(1, 11)], BEST, { points: 0 })).toEqual({
    points: 0,
    possible: 10,
    late: false,
    overridden: true,
  });
});

test("a total leaves out what is dropped, and is blank when nothing was done", () => {
  const dropped = scoreItem({ ...ITEM, dropped: true }, [tried(1, 1)], BEST, { points: 9 });
  const blank = scoreItem(ITEM, [], BEST);
  expect(totalScore([dropped, blank, scoreItem(ITEM, [tried(0.5, 1)], BEST)])).toEqual({
    points: 5,
    possible: 20,
  });
  expect(totalScore([blank])).toEqual({ points: null, possible: 10 });
});

test("trying again never lowers a score, which never passes the points", () => {
  const scores = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), {
    minLength: 2,
    maxLength: 15,
  });
  fc.assert(
    fc.property(scores, fc.constantFrom(BEST, FIRST), (all, rules) => {
      const attempts = all.map((score, index) => tried(score, index + 5));
      const after = scoreItem(ITEM, attempts, rules).points;
      expect(after).toBeGreaterThanOrEqual(
        scoreItem(ITEM, attempts.slice(0, -1), rules).points ?? 0,
      );
      expect(after).toBeLessThanOrEqual(10);
    }),
    { seed: 7 },
  );
});
