import fc from "fast-check";
import { expect, test } from "vitest";
import { gradeOf, totalOf } from "./grade";
import { termsFor, type Adjustments, type ClassTerms } from "./terms";

const day = (n: number) => new Date(Date.UTC(2030, 0, n));
const CLASS: ClassTerms = {
  opensAt: day(1),
  dueAt: day(5),
  closesAt: day(7),
  maxAttempts: 2,
  scoring: "BEST",
  latePenalty: 50,
  feedback: "AT_ONCE",
  gradebookPoints: null,
  class: { archivedAt: null, timeZone: "Europe/Berlin" },
};
const PLACE = { sectionIds: [] as string[], extraDays: 0, extraTimePercent: 0, extraAttempts: 0 };
const NONE: Adjustments = { sectionTimes: [], place: null, extension: null, excused: false };
const USUAL = { opensAt: null, dueAt: null, closesAt: null };

test.each([
  [["lecture"], [1, 5, 7]],
  [
    ["lecture", "early"],
    [1, 3, 3],
  ],
  [["late"], [2, 9, 9]],
  [
    ["early", "late"],
    [1, 9, 9],
  ],
])("someone in %j opens, is due and closes on %j", (sectionIds, days) => {
  const sectionTimes = [
    { ...USUAL, sectionId: "early", closesAt: day(3) },
    { ...USUAL, sectionId: "late", opensAt: day(2), dueAt: day(9) },
  ];
  const terms = termsFor(CLASS, { ...NONE, sectionTimes, place: { ...PLACE, sectionIds } });
  expect([terms.opensAt, terms.dueAt, terms.closesAt]).toEqual(days.map(day));
});

test("extra days keep the hour when the clocks change, and a timed quiz gets the percentage", () => {
  const place = { ...PLACE, extraDays: 2, extraTimePercent: 50, extraAttempts: 1 };
  const homework = { ...CLASS, dueAt: new Date("2030-03-30T23:59+01:00"), closesAt: null };
  expect(termsFor(homework, { ...NONE, place })).toMatchObject({
    dueAt: new Date("2030-04-01T23:59+02:00"),
    closesAt: null,
    maxAttempts: 3,
  });
  const quiz = { ...CLASS, dueAt: null, closesAt: new Date("2030-01-01T00:20Z") };
  expect(termsFor(quiz, { ...NONE, place }).closesAt).toEqual(new Date("2030-01-01T00:30Z"));
});

test("an accommodation and an extension only ever give, and it never closes before it is due", () => {
  const time = fc.option(fc.integer({ min: 2, max: 12 }).map(day));
  const extras = fc.record({ extraDays: fc.nat(3), extraTimePercent: fc.nat(100) });
  const extensions = fc.record({ dueAt: time, closesAt: time, extraAttempts: fc.nat(2) });
  const field = fc.constantFrom("dueAt", "closesAt");
  fc.assert(
    fc.property(field, time, extras, extensions, (name, at, extra, extension) => {
      const sectionTimes = [{ ...USUAL, sectionId: "a", [name]: at }];
      const place = { ...PLACE, sectionIds: ["a"] };
      const plain = termsFor(CLASS, { ...NONE, sectionTimes, place });
      const own = termsFor(CLASS, {
        ...NONE,
        sectionTimes,
        extension,
        place: { ...place, ...extra },
      });
      expect(Number(own.dueAt)).toBeGreaterThanOrEqual(Number(plain.dueAt));
      expect(Number(own.closesAt)).toBeGreaterThanOrEqual(Number(plain.closesAt));
      expect(Number(own.closesAt)).toBeGreaterThanOrEqual(Number(own.dueAt));
    }),
    { seed: 19 },
  );
});

test("a total is scaled after it is added up, and an excused one counts for nothing", () => {
  const totalWith = (right: number, excused = false, dropped = false) => {
    const terms = termsFor({ ...CLASS, gradebookPoints: 10 }, { ...NONE, excused });
    const grades = [0, 1, 2].map((place) => {
      const attempts = place < right ? [{ score: 1, createdAt: day(2) }] : [];
      return gradeOf(terms, { item: { points: 1, dropped }, attempts, override: null }, day(3));
    });
    return totalOf(terms, grades);
  };
  expect(totalWith(3)).toMatchObject({ points: 10, possible: 10 });
  expect(totalWith(2)).toMatchObject({ points: 6.67, possibleSoFar: 6.67 });
  expect(totalWith(2, true)).toEqual({
    points: null,
    possible: 10,
    possibleSoFar: 0,
    excused: true,
  });
  expect(totalWith(2, false, true)).toMatchObject({ points: 0, possible: 0 });
});
