import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** 360 px is also narrower than a laptop's window at 200% zoom. */
const VIEWS = [
  { colorScheme: "light", width: 1280 },
  { colorScheme: "dark", width: 360 },
] as const;

/** Has axe look at the page wide in the light theme, and narrow in the dark one. */
export async function inspect(page: Page, what: string): Promise<void> {
  await expect(page.getByText(/^(Drawing|Loading)…/)).toHaveCount(0);
  await expect.soft(page, what).toHaveTitle(/Namesake/);
  for (const { colorScheme, width } of VIEWS) {
    await page.setViewportSize({ width, height: 800 });
    await page.emulateMedia({ colorScheme });
    await expect.soft
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), `the width of ${what}`)
      .toBeLessThanOrEqual(width);
    const axe = new AxeBuilder({ page }).options({ rules: { "target-size": { enabled: true } } });
    const { violations } = await axe.setLegacyMode().analyze();
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`),
    );
    expect.soft(found, `${what}, ${colorScheme}, ${width} px`).toEqual([]);
  }
}
