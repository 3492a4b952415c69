import type { Page } from "@playwright/test";
import { courseExercises } from "@/exercises/course/load";
import { clientOf } from "./support/client";
import { follow, predict } from "./support/controls";
import { expect, test } from "./support/fixtures";
import { IF_COPIED, printedOn, SALE_PRICE } from "./support/sale-price";

const PHONE = { width: 360, height: 740 };

const title = (page: Page) => page.getByRole("heading", { level: 1 });

test("on a phone, feedback keeps the way on in reach and the rest folded", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto(`/practice/${SALE_PRICE}`);
  const printed = await printedOn(page);
  await predict(page, IF_COPIED);
  await expect(page.getByText(/^Your answer is what Python would print/)).toBeInViewport();
  await expect(page.getByText("Only the first line makes a list.")).toBeInViewport({ ratio: 1 });
  const onward = page.getByRole("link", { name: "Try another on this idea" });
  await expect(onward).toBeInViewport();
  await expect(page.getByRole("slider")).toHaveCount(0);

  const refutation = page.getByText("Assignment never copies.");
  await expect(refutation).toBeHidden();
  await page.getByText("The false belief:").first().click();
  await expect(refutation).toBeVisible();
  await expect(onward).toBeInViewport();

  const meaning = page.getByRole("term").filter({ hasText: /^mutate/, visible: true });
  await meaning.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await expect
    .poll(() => page.evaluate(() => Object.keys(sessionStorage).join()))
    .toMatch("mutate");

  const opening = page.context().waitForEvent("page");
  await page.getByRole("link", { name: /^Edit this program/ }).click();
  await expect((await opening).getByRole("main")).toContainText(printed);

  await page.reload();
  await predict(page, "[0]");
  await expect(page.getByRole("heading", { name: "Why" })).toBeVisible();
  await expect(meaning).toHaveCount(0);
});

test("a beginner meets a near twin, placement's result, the lesson and a round", async ({
  learner,
}) => {
  const { page } = learner;
  const client = clientOf(learner);
  const next = () => client.json("GET", "/api/practice/next");
  const withTwin = "wins-and-losses";
  const last = courseExercises().find(
    ({ exercise: { id, topic, kind } }) =>
      topic === "names" && kind === "output" && id !== withTwin && id !== SALE_PRICE,
  );
  expect(await next()).toMatchObject({ exerciseId: SALE_PRICE, lesson: null, reason: "placement" });

  await page.goto(`/practice/${withTwin}`);
  const program = page.getByRole("group", { name: "Program" }).first();
  await expect(program).toContainText("wins = losses = []");
  await predict(page, `[${/wins\.append\((\d+)/.exec(await program.innerText())?.[1]}]`);
  await expect(page.getByRole("link", { name: "Try another on this idea" })).toBeVisible();
  expect(await next()).toMatchObject({ exerciseId: withTwin, reason: "twin" });
  await page.goto("/practice");
  await expect(page.getByText("A near twin")).toBeVisible();
  await expect(program).toContainText("wins, losses = [], []");

  for (const id of [SALE_PRICE, last?.exercise.id]) {
    await page.goto(`/practice/${id}`);
    await predict(page, "[0]");
    await expect(page.getByRole("heading", { name: "Python does something else" })).toBeVisible();
  }
  expect(await next()).toMatchObject({ lesson: "names", round: { number: 1, question: 1 } });
  await page.goto("/practice");
  await expect(title(page)).toHaveText("Your starting point");
  await expect(page.getByText("Due for review tomorrow")).toBeVisible();
  await follow(page, "Read the lesson");
  await follow(page, "On to the exercises");
  await expect(page.getByText("Round 1: question 1 of 5")).toBeVisible();
  await expect(page.getByText("Goal: Get to know “Names and objects”")).toBeVisible();
});
