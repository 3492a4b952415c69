import { expect, test } from "vitest";
import { attemptsLeft, isFeedbackVisible, learnerWindow, phaseAt, takesAnswers } from "./window";

const day = (n: number, ms = 0) => new Date(Date.UTC(2027, 0, n) + ms);
const CLASS = { opensAt: day(1), dueAt: day(5), closesAt: day(7), maxAttempts: 2 };
const NONE = { dueAt: null, closesAt: null, extraAttempts: 0 };

test.each([
  [day(1, -1), "upcoming", false],
  [day(1), "open", true],
  [day(5), "open", true],
  [day(5, 1), "late", true],
  [day(7), "late", true],
  [day(7, 1), "closed", false],
])("at %s it is %s", (now, phase, answers) => {
  expect([phaseAt(CLASS, now), takesAnswers(CLASS, now)]).toEqual([phase, answers]);
});

test("a due time extended past the close takes the close with it", () => {
  expect(learnerWindow(CLASS, { ...NONE, dueAt: day(6) })).toMatchObject({
    dueAt: day(6),
    closesAt: day(7),
  });
  expect(learnerWindow(CLASS, { ...NONE, dueAt: day(9) })).toMatchObject({
    dueAt: day(9),
    closesAt: day(9),
  });
});

test("an extension never takes anything away", () => {
  expect(learnerWindow(CLASS, { ...NONE, dueAt: day(3), closesAt: day(4) })).toEqual(CLASS);
  const unlimited = { opensAt: day(1), dueAt: null, closesAt: null, maxAttempts: null };
  expect(learnerWindow(unlimited, { dueAt: day(3), closesAt: day(4), extraAttempts: 1 })).toEqual(
    unlimited,
  );
});

test("extra attempts add to the class's", () => {
  expect(attemptsLeft(learnerWindow(CLASS, { ...NONE, extraAttempts: 3 }), 4)).toBe(1);
  expect(attemptsLeft(CLASS, 4)).toBe(0);
});

test("feedback after closing waits for the learner's own close", () => {
  const extended = learnerWindow(CLASS, { ...NONE, closesAt: day(10) });
  expect(isFeedbackVisible("AFTER_CLOSE", CLASS, day(8))).toBe(true);
  expect(isFeedbackVisible("AFTER_CLOSE", extended, day(8))).toBe(false);
  expect(isFeedbackVisible("AT_ONCE", extended, day(2))).toBe(true);
});
