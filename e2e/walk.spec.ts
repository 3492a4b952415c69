import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { predict, press } from "./support/controls";
import { expect, test } from "./support/fixtures";

const figure = (page: Page, name: string) => page.getByRole("figure").filter({ hasText: name });

async function expectAccessible(page: Page): Promise<void> {
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`)).toEqual([]);
}

test.use({ viewport: { width: 360, height: 740 } });

test("a kept value is drawn, and both runs can be stepped through to the end", async ({ page }) => {
  await page.goto("/playground");
  await page
    .getByRole("textbox", { name: "Program" })
    .fill("rate = 2\nconvert = lambda x: x * rate\nrate = 3\nprint(convert(10))");
  await press(page, "Predict first");
  await predict(page, "20");
  const [believed, real] = [figure(page, "As you pictured it"), figure(page, "As Python does it")];
  await expect(page.getByText("They part ways at line 2")).toBeVisible();
  await expect(believed.locator("svg text", { hasText: "own rate" })).toBeVisible();
  await expect(real).toContainText("looks the name up when it runs");

  await press(page, "Step by step");
  await expect(believed).toContainText("Line 1 binds rate to 2.");
  await press(page, "Both forward one step");
  await page.keyboard.press("ArrowRight");
  await expect(real).toContainText("Line 3 rebinds rate to 3.");
  await page.getByRole("slider", { name: "Step of both" }).press("End");
  await expect(believed).toContainText("Line 4 prints 20.");
  await expect(real).toContainText("Line 4 prints 30.");
  await expectAccessible(page);
});

test("an answer that no belief explains is walked to its line, by taps", async ({ page }) => {
  await page.goto("/playground");
  await page
    .getByRole("textbox", { name: "Program" })
    .fill("x = 3\ny = x * 2\nz = y + 1\nprint(z)");
  await press(page, "Predict first");
  await predict(page, "61");
  const walk = page.getByRole("region", { name: "Walk through your picture" });
  const found = page.getByText(/part ways at line/);
  await expect(walk).toBeVisible();
  await expectAccessible(page);
  for (let number = 1; ; number++) {
    await expect(walk.getByText(`Question ${number} of`).or(found)).toBeVisible();
    if (await found.isVisible()) break;
    const isAboutX = /what is x/.test(await walk.getByRole("heading").innerText());
    await press(page, isAboutX ? "3" : "Something else");
  }
  await expect(found).toHaveText("You and Python part ways at line 2: y = x * 2");
  await expect(figure(page, "As Python does it")).toContainText("Line 2 binds y to 6.");
});
