import { expect, test } from "vitest";
import { fromClassTime, suggestedDueTime, toClassTime } from "./class-time";

test.each([
  ["2027-01-15T23:59", "America/New_York", "2027-01-16T04:59:00.000Z"],
  ["2027-07-15T23:59", "America/New_York", "2027-07-16T03:59:00.000Z"],
  ["2027-07-15T09:00", "Asia/Kathmandu", "2027-07-15T03:15:00.000Z"],
])("%s in %s, there and back", (typed, zone, instant) => {
  expect(fromClassTime(typed, zone, "dueAt").toISOString()).toBe(instant);
  expect(toClassTime(new Date(instant), zone)).toBe(typed);
});

test("a time with an offset is that instant, whatever the class's zone", () => {
  expect(fromClassTime("2027-07-15T09:00:30+02:00", "Asia/Tokyo", "dueAt").toISOString()).toBe(
    "2027-07-15T07:00:30.000Z",
  );
});

test("a time that the clocks skip is refused", () => {
  expect(() => fromClassTime("2027-03-28T02:30", "Europe/Berlin", "dueAt")).toThrow(
    /does not exist. Try 03:30/,
  );
});

test("of a time that comes twice, learners get the better", () => {
  const read = (field: "opensAt" | "dueAt") =>
    fromClassTime("2027-10-31T02:30", "Europe/Berlin", field).toISOString();
  expect([read("opensAt"), read("dueAt")]).toEqual([
    "2027-10-31T00:30:00.000Z",
    "2027-10-31T01:30:00.000Z",
  ]);
});

test.each(["tomorrow", "2027-02-30T10:00", "2027-02-01", "0027-02-01T10:00", "2027-02-01T25:00"])(
  "%s is no time",
  (typed) => {
    expect(() => fromClassTime(typed, "UTC", "dueAt")).toThrow(/Give a date and a time/);
  },
);

test("the suggested due time is on the class's calendar", () => {
  expect(suggestedDueTime("Pacific/Auckland", new Date("2027-03-01T20:00Z"))).toBe(
    "2027-03-09T23:59",
  );
});
