import fc from "fast-check";
import { expect, test } from "vitest";
import {
  assignedCount,
  assignedVariant,
  isPracticeVariant,
  practiceVariant,
} from "./variant-choice";

const counts = fc.integer({ min: 2, max: 40 });

test("an assignment repeats no variant until it has run out, and uses none of practice's", () => {
  fc.assert(
    fc.property(counts, fc.string(), (count, seed) => {
      const size = assignedCount(count);
      const turns = Array.from({ length: size + 2 }, (_, taken) =>
        assignedVariant(count, seed, taken),
      );
      expect(new Set(turns.slice(0, size)).size).toBe(size);
      expect(turns.slice(size)).toEqual([turns[size - 1], turns[size - 1]]);
      expect(turns.filter((turn) => turn >= count || isPracticeVariant(turn, count))).toEqual([]);
    }),
    { seed: 1 },
  );
});

test("practice goes through all its variants before it repeats one", () => {
  fc.assert(
    fc.property(counts, fc.string(), (count, seed) => {
      const size = count - assignedCount(count);
      const answered: number[] = [];
      while (answered.length < size) answered.push(practiceVariant(count, seed, answered));
      expect(answered.toSorted((a, b) => a - b)).toEqual([...Array(size).keys()]);
    }),
    { seed: 2 },
  );
});

test("neighbours get different programs", () => {
  const variants = Array.from({ length: 30 }, (_, learner) =>
    assignedVariant(12, `item ${learner}`, 0),
  );
  expect(new Set(variants).size).toBe(6);
});

test("an exercise with no variants has its one program everywhere", () => {
  expect([practiceVariant(1, "a", [0]), assignedVariant(1, "a", 3)]).toEqual([0, 0]);
});

test("with a contrast, practice starts at its first value and goes on to the near twin", () => {
  const firsts = [..."abcdefgh"].map((seed) => {
    const first = practiceVariant(12, seed, [], 2);
    expect(practiceVariant(12, seed, [first], 2)).toBe(first + 1);
    return first;
  });
  expect(new Set(firsts)).toEqual(new Set([0, 2, 4]));
});
