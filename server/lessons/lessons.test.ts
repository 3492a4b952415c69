import { expect, test } from "vitest";
import { TOPICS } from "@/exercises/course/curriculum";
import { freshDatabase } from "../database/testing/database";
import { shownLesson } from "./lesson";
import { judgePrediction } from "./prediction";

freshDatabase();

const predict = (text: string) => judgePrediction("names", 1, { text, exception: null });

test("a prediction reaches the browser without its output or its explanation", async () => {
  const shown = JSON.stringify(await shownLesson(TOPICS[0]?.lesson ?? ""));
  expect(shown).toContain("snack");
  expect(shown).not.toMatch(/'fig', 'nut'|It never copies/);
});

test("a right prediction is confirmed, a wrong one diagnosed, and a slip reveals nothing", async () => {
  expect(await predict('["fig","nut"]')).toMatchObject({ verdict: "correct", belief: null });
  expect(await predict("['fig']")).toMatchObject({
    verdict: "wrong",
    run: { stdout: "['fig', 'nut']\n" },
    belief: { divergence: { line: 2 } },
  });
  expect(await predict("['fig'")).toEqual({ verdict: "slip", advice: expect.any(String) });
});

test.each([
  ["nowhere", 1],
  ["names", 0],
  ["names", 4],
  ["names", Number.NaN],
])("%s has no prediction numbered %d", async (topic, number) => {
  await expect(judgePrediction(topic, number, null)).rejects.toMatchObject({ status: 404 });
});

test("what is no answer is refused", async () => {
  await expect(judgePrediction("names", 1, { text: 1 })).rejects.toMatchObject({ status: 400 });
});
