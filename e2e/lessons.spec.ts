import { follow, press } from "./support/controls";
import { expect, test } from "./support/fixtures";

test("a lesson holds its explanation back until the prediction, and then names the belief", async ({
  page,
}) => {
  await page.goto("/topics/names");
  expect(await page.content()).not.toContain("It never copies");

  const first = page.getByRole("region", { name: "Program 1" });
  await first.getByLabel("What does it print?").fill("['fig']");
  await first.getByRole("button", { name: "Check" }).click();
  await expect(first.getByRole("group", { name: "Python prints" })).toHaveText("['fig', 'nut']");
  await expect(first.getByText("It never copies")).toBeVisible();
  await expect(first.getByRole("figure").first()).toContainText("two separate lists");

  const third = page.getByRole("region", { name: "Program 3" });
  await third.getByRole("button", { name: "Show me" }).click();
  await expect(third.getByText("This program shows that it is false.")).toBeVisible();
  await third.getByText("Step through it").click();
  await third.getByRole("button", { name: "Options" }).click();
  await expect(third.getByLabel("Draw numbers and strings as objects")).toBeChecked();

  const stepper = page.getByRole("region", { name: "Program 4" });
  await stepper.getByRole("button", { name: "Last step" }).click();
  await expect(stepper.getByRole("group", { name: "Printed so far" })).toHaveText(
    "True False True",
  );

  await follow(page, "Start the exercises");
  await expect(page).toHaveURL("/practice/sale-price");
});

test("a misconception's page draws the belief beside Python, and leads to its lesson", async ({
  page,
}) => {
  await page.goto("/misconceptions/shallow-is-deep");
  await expect(page.getByRole("img", { name: "If it were true" })).toBeVisible();
  await expect(page.getByRole("img", { name: "As Python does it" })).toBeVisible();
  await press(page, "At the end");
  await follow(page, "Read the lesson");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Shallow and deep copies");
});
