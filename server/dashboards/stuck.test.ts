import { expect, it } from "vitest";
import { beliefsAfter } from "../progress/beliefs";
import type { Evidence } from "../progress/evidence";
import { right, wrong } from "../progress/testing/answers";
import { struggleOf } from "./stuck";

const ANSWERS: Record<string, Evidence> = {
  "+": right("other"),
  "?": wrong("other"),
  b: wrong("detecting", ["call-copies"]),
};

it.each<[string, string, number | null | undefined]>([
  ["four of five wrong", "??+??", undefined],
  ["three of five wrong", "?+?+?", null],
  ["three of five, on a belief shown three times", "b+b+b", null],
  ["three of five, on a belief shown four times", "bb+b+b", 4],
  ["two of five, on a belief shown four times", "bb++b+b", null],
  ["three of five, and a belief left behind", "bbbb?+?+?", null],
])("%s", (_, answers, times) => {
  const history = [...answers].flatMap((sign) => ANSWERS[sign] ?? []);
  const moments = history.map((evidence, time) => ({ evidence, time }));
  const struggle = struggleOf(moments, beliefsAfter(history));
  expect(struggle && struggle.belief?.times).toBe(times);
});
