import type { Page } from "@playwright/test";
import { PAGES } from "./permissions/pages";
import { addressIn, createWorld, type Who, type World } from "./permissions/world";
import { inspect } from "./support/axe";
import { predict } from "./support/controls";
import { expect, test } from "./support/fixtures";
import { IF_COPIED, SALE_PRICE } from "./support/sale-price";

test.describe.configure({ mode: "parallel" });
test.use({ reducedMotion: "reduce" });

async function become(page: Page, world: World, who: Who): Promise<void> {
  await page.context().clearCookies();
  const [name, value] = world.as[who].cookie.split("=");
  if (name && value) await page.context().addCookies([{ name, value, url: process.env.E2E_URL }]);
}

const PAGES_IN_A_TEST = 11;
const pages = Object.entries(PAGES);
for (let start = 0; start < pages.length; start += PAGES_IN_A_TEST) {
  const some = pages.slice(start, start + PAGES_IN_A_TEST);
  test(`axe finds nothing from ${some[0]?.[0]} to ${some.at(-1)?.[0]}`, async ({ page }) => {
    test.slow();
    const world = await createWorld();
    for (const [pattern, { allow, prepare }] of some) {
      await become(page, world, allow[0] ?? "visitor");
      await page.goto(addressIn(world, pattern, (await prepare?.(world)) ?? {}));
      await inspect(page, pattern);
    }
  });
}

test("axe finds nothing on a learner's home, a diagnosis, or the pages that refuse", async ({
  page,
}) => {
  await become(page, await createWorld(), "learner");
  for (const [path, title] of [
    ["/", "Up next"],
    ["/no-such-page", "This page was not found"],
    ["/teach", "Your account may not open this page"],
  ] as const) {
    await page.goto(path);
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(title);
    await inspect(page, path);
  }
  await page.goto(`/practice/${SALE_PRICE}`);
  await predict(page, IF_COPIED);
  await expect(page.getByText("As you pictured it")).toBeVisible();
  await inspect(page, "a diagnosis");
});
