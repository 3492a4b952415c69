import type { Page } from "@playwright/test";

/** The course's first exercise: `prices = [20, 35]`, `sale = prices`, `sale[0] = N`, `print(prices)`. */
export const SALE_PRICE = "sale-price";

/** What it would print if assignment copied. */
export const IF_COPIED = "[20, 35]";

export function printedBy(program: string): string {
  return `[${/sale\[0\] = (\d+)/.exec(program)?.[1]}, 35]`;
}

export async function printedOn(page: Page): Promise<string> {
  return printedBy(await page.getByRole("group", { name: "Program" }).first().innerText());
}
